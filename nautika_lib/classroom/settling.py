"""Settling whose work each marked file is, and which of them count."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from itertools import combinations

from nautika_lib.classroom.class_list import Student
from nautika_lib.classroom.collect import Sender
from nautika_lib.classroom.copies import remark_on_copies
from nautika_lib.classroom.documents import looks_like_a_formula
from nautika_lib.classroom.graded import Graded
from nautika_lib.classroom.mark_file import Orders
from nautika_lib.classroom.marked import Marked, Trouble
from nautika_lib.classroom.people import Names, is_anonymous, same_name, words_of
from nautika_lib.classroom.scheme import Column
from nautika_lib.errors import NautikaError
from nautika_lib.homework.notebook import DEMONSTRATION_STUDENT


def _standing(files: Iterable[Marked]) -> list[Marked]:
    return [file for file in files if not file.trouble]


def _check_decisions(files: list[Marked], orders: Orders) -> None:
    by_path: dict[str, dict[str, Marked]] = defaultdict(dict)
    for file in files:
        by_path[file.path][file.path] = file
        by_path[file.path_in_download][file.path] = file
    for path, decision in orders.decisions.items():
        if path not in by_path:
            raise NautikaError(
                f"{decision.where}, column file: there is no file {path}. Name the same downloads as before."
            )
        if len(by_path[path]) > 1:
            choices = " or ".join(by_path[path])
            raise NautikaError(f"{decision.where}, column file: several downloads have this file. Write {choices}.")
        [file] = by_path[path].values()
        if file.decision and file.decision.cells != decision.cells:
            raise NautikaError(f"{decision.where}: this file has another decision in {file.decision.where}. Keep one.")
        if file.task and file.earned > file.possible:
            raise NautikaError(f"{decision.where}, column marks: this homework has only {file.possible} marks.")
        if decision.accepted and file.trouble:
            file.remarks.append("To count it, give its ID and its set, and its marks if it cannot be marked.")


def _check_problems(files: list[Marked]) -> None:
    """Without an assignment, only the other notebooks can show that one has had its list of problems changed."""
    counts = Counter(file.column for file in files if file.column)
    commonest_first = sorted(counts, key=lambda column: (-counts[column], -len(column.numbers)))
    for file in files:
        own = file.column
        if not own or not file.lists_its_problems:
            continue
        usual = next(each for each in commonest_first if each.set == own.set and set(each.numbers) & set(own.numbers))
        if usual != own:
            file.query(
                Trouble.OTHER_PROBLEMS,
                f"it holds {list(own.numbers)}, and others hold {list(usual.numbers)}. Give the assignment with --assignment.",
            )


def _check_sender(file: Marked, sender: Sender, listed: Student, namesakes: set[Student]) -> None:
    is_a_stranger = not is_anonymous(sender.name) and not words_of(sender.name) & words_of(listed.name)
    if listed in namesakes:
        if len(namesakes) > 1:
            file.remarks.append(
                f"Several students have this name. The file has the ID of {listed}; check that it is the uploader's."
            )
    elif namesakes and file.decision and file.decision.student_id:
        file.is_for_another = True
        file.remarks.append(f"It counts for {listed}. The uploader, {sender.name}, gets no feedback on it.")
    elif namesakes and file.is_accepted:
        # Accepted as it stands, it would take the place of a classmate's own work.
        whose = f"{file.student_id} belongs to {listed.name}. To count it, say in the column ID whose grade it is."
        file.hold(Trouble.SHARED_ID, whose)
    elif namesakes or is_a_stranger:
        file.query(Trouble.SHARED_ID, f"{file.student_id} belongs to {listed.name}.")
    elif not is_anonymous(sender.name):
        file.remarks.append(f"The class list has this ID as {listed.name}.")


def _check_identity(file: Marked, students: Mapping[str, Student], names: Names) -> None:
    listed = students.get(file.key)
    if looks_like_a_formula(listed.id if listed else file.student_id) or not file.student_id.isprintable():
        file.hold(Trouble.UNUSABLE_ID, f"{file.student_id!r}.")
        return
    if listed is None:
        if students or file.key == DEMONSTRATION_STUDENT:
            file.query(Trouble.UNKNOWN_ID, f"{file.student_id} is not in the class.")
        return
    if listed.name and file.sender:
        _check_sender(file, file.sender, listed, names.called(file.sender.name))
    typed = "".join(file.student_id.split())
    if typed.startswith("0") and len(typed) > len(listed.id):
        file.remarks.append(
            f"Typed as {file.student_id}, listed as {listed.id}. If the list has lost its zeros, Moodle will not know the ID."
        )


def _check_senders(files: list[Marked]) -> None:
    keys = defaultdict(set)
    own_files = [file for file in files if not file.is_for_another]
    for file in own_files:
        keys[file.sender].add(file.key)
    for file in own_files:
        if file.sender and len(keys[file.sender]) > 1:
            file.query(Trouble.SEVERAL_IDS, f"this sender's files have {', '.join(sorted(keys[file.sender]))}.")


def _check_addresses(files: list[Marked], students: Mapping[str, Student]) -> None:
    uses = Counter(student.email.casefold() for student in students.values())
    for file in files:
        address = students[file.key].email.casefold() if file.key in students else ""
        if not address or uses[address] > 1:
            worth = f"It earns {file.earned:g} of {file.possible}."
            file.hold(Trouble.NO_ADDRESS, f"the class list gives this student no email address of their own. {worth}")


def _one_person(first: Sender, second: Sender, names: Names) -> bool:
    """For two senders who use the same ID."""
    if first == second:
        return True
    in_one_download = first.download == second.download
    if is_anonymous(first.name) or is_anonymous(second.name):
        return not in_one_download
    if not same_name(first.name, second.name):
        return False
    # Two downloads may have been unpacked into one folder. Only the class list can tell that from two namesakes.
    return not in_one_download or len(names.called(first.name)) <= 1


def _check_sharing(files: list[Marked], owner: Student | None, names: Names) -> None:
    """Of the files with one ID, for one grade."""
    senders = list(dict.fromkeys(file.sender for file in files if file.sender))
    if all(_one_person(first, second, names) for first, second in combinations(senders, 2)):
        return
    own = [file.sender for file in files if file.sender and file.is_accepted]
    if not own and owner:
        own = [sender for sender in senders if same_name(owner.name, sender.name)]
    if not all(_one_person(first, second, names) for first, second in combinations(own, 2)):
        own = []
    for file in files:
        if file.sender not in own:
            users = ", ".join(sender.name for sender in senders)
            file.query(Trouble.SHARED_ID, f"{file.student_id} was used by {users}.")


def _best(files: list[Marked]) -> Marked:
    """One that the lecturer gave marks to by hand, or else the one that earns most."""

    def merit(file: Marked) -> tuple[bool, float]:
        return file.decision is not None and file.decision.marks is not None, file.earned

    best = max(files, key=merit)
    for file in files:
        if file is not best:
            file.hold(
                Trouble.DUPLICATE, f"it earns {file.earned:g}, and {best.path} was counted, with {best.earned:g}."
            )
            if not file.sender:
                file.remarks.append("Two people may also have used this ID.")
    return best


def settle(marked: Iterable[Marked], orders: Orders, students: Mapping[str, Student], *, by_email: bool) -> Graded:
    files = list(marked)
    names = Names(students.values())
    _check_decisions(files, orders)
    remark_on_copies(_standing(files), students)
    if not orders.scheme.tasks:
        _check_problems(_standing(files))
    for file in _standing(files):
        _check_identity(file, students, names)
    _check_senders(_standing(files))
    if by_email:
        _check_addresses(_standing(files), students)
    groups: dict[tuple[str, Column], list[Marked]] = defaultdict(list)
    for file in _standing(files):
        if file.column:
            groups[file.key, file.column].append(file)
    counted: dict[str, dict[Column, Marked]] = {}
    for (key, column), group in sorted(groups.items()):
        _check_sharing([file for file in group if not file.is_for_another], students.get(key), names)
        if _standing(group):
            counted.setdefault(key, {})[column] = _best(_standing(group))
    return Graded(orders.scheme, students, files, counted, by_email)
