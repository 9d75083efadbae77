"""What the lecturer is told: what needs attention, each student's grades, and what the class found hard."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from statistics import median

from nautika_lib.classroom import decisions
from nautika_lib.classroom.documents import BYTE_ORDER_MARK, as_csv, document, table, tag
from nautika_lib.classroom.graded import Graded
from nautika_lib.classroom.marked import Marked, Trouble
from nautika_lib.classroom.scheme import Column
from nautika_lib.homework.marking import Mark, Verdict

_COMMONEST = 15
_HEADS = ("who", "file", "outcome", "why")
_HOW_TO_SETTLE = (
    "To settle a file, open attention.csv and fill in its row: accept or ignore under decision, or the right ID, or "
    "marks of your own. Then grade again into a new folder, with --settle and that file."
)


@dataclass(frozen=True)
class Matter:
    who: str
    path: str
    outcome: str
    why: str
    decision: decisions.Decision | None = None

    @property
    def cells(self) -> tuple[str, ...]:
        return self.who, self.path, self.outcome, self.why


def _matter(graded: Graded, file: Marked, outcome: str) -> Matter:
    who = file.sender.name if file.sender else str(graded.students.get(file.key) or file.student_id)
    reasons = [f"{file.trouble.value}: {file.explanation}"] if file.trouble else []
    return Matter(who, file.path, outcome, " ".join((*reasons, *file.remarks, *file.notes)), file.decision)


def attention(graded: Graded, about_the_worksheet: Iterable[tuple[str, str]] = ()) -> list[Matter]:
    """What has no grade comes first."""
    graded_senders = {file.sender for file in graded.files if file.sender and not file.trouble}
    without_a_grade = []
    others = []
    for file in graded.files:
        if file.trouble and (file.sender in graded_senders or file.trouble is Trouble.DUPLICATE):
            others.append(_matter(graded, file, "another file was graded"))
        elif file.trouble:
            without_a_grade.append(_matter(graded, file, "not graded"))
        elif file.decision:
            others.append(_matter(graded, file, "graded as you decided"))
        elif file.notes or file.remarks:
            others.append(_matter(graded, file, "graded"))
    worksheet = [Matter(who, "", "see the worksheet", why) for who, why in about_the_worksheet]
    missing = [
        Matter(str(student), "", "no grade", f"Nothing counted for set {graded.title(column)}.")
        for student, column in graded.missing
    ]
    return without_a_grade + worksheet + others + missing


def _grades_table(graded: Graded, out_of: float) -> str:
    columns = graded.columns
    heads = ["name", "ID"]
    heads += [f"set {graded.title(column)}, of {graded.possible[column]} marks" for column in columns]
    if len(columns) > 1:
        heads.append(f"total, of {sum(graded.possible.values())} marks")
    heads.append(f"grade, out of {out_of:g}")
    rows = []
    for key in dict.fromkeys([*graded.students, *graded.counted]):
        student = graded.student(key)
        files = graded.counted.get(key, {})
        row: list[object] = [student.name, student.id]
        row += [f"{files[column].earned:g}" if column in files else "–" for column in columns]
        is_final = bool(files) and graded.is_complete(key, columns)
        if len(columns) > 1:
            row.append(f"{graded.marks(key, columns)[0]:g}" if is_final else "–")
        row.append(f"{graded.grade(key, columns, out_of):g}" if is_final else "–")
        rows.append(row)
    return table(heads, rows)


def _set_report(graded: Graded, column: Column, files: list[Marked]) -> list[str]:
    lines: dict[tuple[int, str], list[Mark]] = defaultdict(list)
    for file in files:
        for problem in file.problems:
            for mark in problem.marks:
                lines[problem.number, f"{mark.symbol}: {mark.label}"].append(mark)
    verdicts = {line: Counter(mark.verdict for mark in marks) for line, marks in lines.items()}
    hardest = sorted(verdicts, key=lambda line: (-verdicts[line][Verdict.WRONG], -verdicts[line][Verdict.BLANK]))
    mistakes = Counter((*line, mark.advice) for line, marks in lines.items() for mark in marks if mark.names_a_mistake)
    commonest = [(count, *mistake) for mistake, count in mistakes.most_common(_COMMONEST)]
    counts = [(*line, *(verdicts[line][verdict] for verdict in Verdict)) for line in hardest]
    middle = median(100 * file.earned / file.possible for file in files)
    return [
        tag("h2", f"Set {graded.title(column)}: {len(files)} graded, median {middle:.0f} %"),
        tag("h3", "The commonest mistakes"),
        table(("students", "problem", "line", "mistake"), commonest),
        tag("h3", "Each line, the most often wrong first"),
        table(("problem", "line", *(verdict.value for verdict in Verdict)), counts),
    ]


def _report(graded: Graded, matters: Sequence[Matter], out_of: float) -> str:
    terms = dict.fromkeys(task.term for task in graded.scheme.tasks) or [graded.scheme.term]
    parts = [tag("h1", f"Class report {', '.join(terms)}"), tag("h2", "For your attention")]
    if matters:
        parts += [table(_HEADS, [matter.cells for matter in matters]), tag("p", _HOW_TO_SETTLE)]
    else:
        parts.append(tag("p", "Nothing."))
    for column in graded.columns:
        counted = [files[column] for files in graded.counted.values() if column in files]
        if counted:
            parts += _set_report(graded, column, counted)
    if graded.counted:
        parts += [tag("h2", "Grades"), _grades_table(graded, out_of)]
    return document("Class report", "\n".join(parts))


def files(graded: Graded, matters: Sequence[Matter], out_of: float) -> Iterator[tuple[str, str]]:
    rows: list[Sequence[object]] = [_HEADS + decisions.HEADS]
    undecided = ("",) * len(decisions.HEADS)
    rows += [(*matter.cells, *(matter.decision.cells if matter.decision else undecided)) for matter in matters]
    yield "attention.csv", BYTE_ORDER_MARK + as_csv(rows)
    yield "report.html", _report(graded, matters, out_of)
