"""Print a problem's answer cell, filled in for the demonstration student: `python tools/answer_cell.py 12 1`."""

import sys

from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT
from nautika_lib.homework.sets import problem_set


def answer_cell(chapter: str, number: int) -> str:
    problem = problem_set(chapter)[number - 1]
    asked = {ask.key for ask in problem.asks}
    rows = []
    for line in problem.solution(problem.variant(DEMONSTRATION_STUDENT)):
        if line.key in asked:
            typed = line.text.replace("′", "'").replace("−", "-")
            rows.append(f'    {line.key}="{typed}",  # {line.meaning}, like {line.unit.example}')
    return "\n".join(["homework.check(", f"    {number},", *rows, ")"])


if __name__ == "__main__":
    print(answer_cell(sys.argv[1], int(sys.argv[2])))
