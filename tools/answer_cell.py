"""Print a problem's answer cell, filled in for the demonstration student: `python tools/answer_cell.py 12 1`."""

import sys

from nautika_lib.homework.exercises import answer_cell
from nautika_lib.homework.sets import problem_set

if __name__ == "__main__":
    number = int(sys.argv[2])
    print(answer_cell(problem_set(sys.argv[1])[number - 1], number, filled=True))
