"""The files for Moodle's gradebook. An empty cell would delete a grade there, and a zero would replace one."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from nautika_lib.classroom.documents import as_csv, file_stem
from nautika_lib.classroom.graded import Graded
from nautika_lib.classroom.scheme import Column


def _table(graded: Graded, keys: Iterable[str], items: Mapping[str, Sequence[Column]], out_of: float) -> str:
    who = "Email address" if graded.by_email else "ID number"
    rows: list[Sequence[object]] = [(who, *(f"Nautika {title}" for title in items))]
    for key in keys:
        student = graded.student(key)
        grades = [graded.grade(key, columns, out_of) for columns in items.values()]
        rows.append((student.email if graded.by_email else student.id, *grades))
    return as_csv(rows)


def with_every_grade(graded: Graded) -> list[str]:
    return [key for key, files in graded.counted.items() if len(files) == len(graded.columns)]


def files(graded: Graded, out_of: float) -> Iterator[tuple[str, str]]:
    """Each file has only the students who have a grade for every one of its columns."""
    columns = graded.columns
    items = {graded.title(column): [column] for column in columns}
    if len(columns) <= 1:
        yield "grades.csv", _table(graded, graded.counted, items, out_of)
        return
    total = {"total": columns}
    yield "grades.csv", _table(graded, with_every_grade(graded), items | total, out_of)
    for title, [column] in items.items():
        keys = [key for key, counted in graded.counted.items() if column in counted]
        stem = file_stem(title.replace(" ", "-").replace(".", "-"))
        yield f"grades-set-{stem}.csv", _table(graded, keys, {title: [column]}, out_of)
    complete = [key for key in graded.counted if graded.is_complete(key, columns)]
    yield "grades-total.csv", _table(graded, complete, total, out_of)
