"""What each student is told: a page of their own, and the same pages as a zip that Moodle takes."""

import io
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator

from nautika_lib.classroom.documents import document, file_stem, tag
from nautika_lib.classroom.graded import Graded
from nautika_lib.classroom.marked import Marked
from nautika_lib.classroom.scheme import Column
from nautika_lib.homework.display import Marking

_RULE = "A line earns its mark if it is right, or if it follows from your own lines above it."


def _section(graded: Graded, column: Column, file: Marked) -> list[str]:
    parts = [tag("h2", f"Set {graded.title(column)}: {file.earned:g} of {file.possible} marks")]
    counted = graded.counted[file.key][column]
    if counted is not file:
        parts.append(
            tag("p", f"You handed this homework in more than once. The one with {counted.earned:g} marks counts.")
        )
    parts += [tag("p", note) for note in file.notes]
    for problem in file.problems:
        parts.append(tag("h3", f"Problem {problem.number}"))
        parts.append(tag("p", problem.statement))
        parts.append(Marking(problem.marks)._repr_html_())
        if problem.solution_html:
            parts.append(tag("h4", "The worked solution, with your numbers"))
            parts.append(problem.solution_html)
    return parts


def _page(graded: Graded, key: str, files: Iterable[tuple[Column, Marked]]) -> str:
    student = graded.student(key)
    parts = [tag("h1", student), tag("p", _RULE)]
    for column, file in files:
        parts += _section(graded, column, file)
    return document(f"Feedback for {student}", "\n".join(parts))


def pages(graded: Graded) -> Iterator[tuple[str, str]]:
    for key, files in graded.counted.items():
        stem = file_stem(graded.student(key).id.casefold())
        yield f"feedback/{stem}.html", _page(graded, key, files.items())


def for_moodle(graded: Graded) -> bytes | None:
    """A page for each upload, in a folder of the upload's name; None if no file came from Moodle."""
    uploads: dict[tuple[str, str], dict[Column, Marked]] = defaultdict(dict)
    # The counted file comes last, and otherwise the best, so that it is the one that stays.
    for file in sorted(graded.files, key=lambda file: (not file.trouble, file.earned)):
        if file.sender and file.column and file.is_its_senders:
            uploads[file.sender.folder, file.key][file.column] = file
    if not uploads:
        return None
    by_folder = {folder: _page(graded, key, sorted(files.items())) for (folder, key), files in sorted(uploads.items())}
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for folder, page in by_folder.items():
            archive.writestr(f"{folder}/feedback.html", page.encode(errors="replace"))
    return data.getvalue()
