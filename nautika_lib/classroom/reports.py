"""What `nautika grade` writes: the grades for Moodle, each student's feedback, and the report on the class."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from statistics import median

from nautika_lib.classroom.documents import as_csv, document, file_stem, table, tag
from nautika_lib.classroom.grading import Graded
from nautika_lib.classroom.marked import Marked
from nautika_lib.homework.display import Marking
from nautika_lib.homework.marking import Mark, Verdict
from nautika_lib.homework.variants import student_key

_COMMONEST = 15


def _per_cent(file: Marked) -> float:
    return round(100 * file.earned / file.possible, 1)


def attention(graded: Graded) -> list[tuple[str, str, str, str]]:
    """Who, which file, what became of it, and why."""

    def who(file: Marked) -> str:
        listed = graded.assignment.students.get(student_key(file.student_id))
        return file.sender or str(listed or file.student_id)

    accounts = {file.account for file in graded.files if file.account and not file.held}
    rows = [
        (
            who(file),
            file.path,
            "another file was graded" if file.account in accounts else "not graded",
            " ".join((file.held, *file.notes)),
        )
        for file in graded.files
        if file.held
    ]
    rows += [
        (who(file), file.path, "graded", " ".join(file.notes)) for file in graded.files if file.notes and not file.held
    ]
    return rows + [
        (str(student), "", "no grade", f"Nothing counted for set {name}.") for student, name in graded.missing
    ]


def _grades(graded: Graded) -> str:
    heads = ("Email address" if graded.by_email else "ID number", *(f"Nautika {name}" for name in graded.sets))
    rows: list[tuple[object, ...]] = [heads]
    for key, sets in graded.counted.items():
        student, grades = graded.student(key), (_per_cent(sets[name]) if name in sets else "" for name in graded.sets)
        rows.append((student.email if graded.by_email else student.id, *grades))
    return as_csv(rows)


def _feedback(graded: Graded, key: str) -> str:
    body = [tag("h1", graded.student(key))]
    for name, file in graded.counted[key].items():
        body += [
            tag("h2", f"Set {name}: {file.earned} of {file.possible} marks"),
            *(tag("p", note) for note in file.notes),
        ]
        for number, problem in enumerate(file.problems, 1):
            body += [tag("h3", f"Problem {number}"), tag("p", problem.statement), Marking(problem.marks)._repr_html_()]
    return document(f"Feedback for {graded.student(key)}", "\n".join(body))


def _set_report(name: str, files: list[Marked]) -> str:
    lines: dict[tuple[int, str], list[Mark]] = defaultdict(list)
    for file in files:
        for number, problem in enumerate(file.problems, 1):
            for mark in problem.marks:
                lines[number, mark.key].append(mark)
    verdicts = {line: Counter(mark.verdict for mark in marks) for line, marks in lines.items()}
    hardest = sorted(verdicts, key=lambda line: (-verdicts[line][Verdict.WRONG], -verdicts[line][Verdict.BLANK]))
    mistakes = Counter((*line, mark.advice) for line, marks in lines.items() for mark in marks if mark.names_a_mistake)
    return "\n".join(
        (
            tag("h2", f"Set {name}: {len(files)} graded, median {median(map(_per_cent, files)):.0f} %"),
            tag("h3", "The commonest mistakes"),
            table(
                ("students", "problem", "line", "mistake"),
                ((count, *which) for which, count in mistakes.most_common(_COMMONEST)),
            ),
            tag("h3", "Each line, the most often wrong first"),
            table(
                ("problem", "line", *(each.value for each in Verdict)),
                ((*line, *(verdicts[line][each] for each in Verdict)) for line in hardest),
            ),
        )
    )


def files(graded: Graded) -> Iterator[tuple[str, str]]:
    yield "grades.csv", _grades(graded)
    heads, rows = ("who", "file", "outcome", "why"), attention(graded)
    yield "attention.csv", "\ufeff" + as_csv([heads, *rows])
    body = [
        tag("h1", f"Class report {graded.assignment.term}"),
        tag("h2", "For your attention"),
        table(heads, rows) if rows else tag("p", "Nothing."),
    ]
    for name in graded.sets:
        if counted := [sets[name] for sets in graded.counted.values() if name in sets]:
            body.append(_set_report(name, counted))
    yield "report.html", document("Class report", "\n".join(body))
    for key in graded.counted:
        yield f"feedback/{file_stem(graded.student(key).id.casefold())}.html", _feedback(graded, key)
