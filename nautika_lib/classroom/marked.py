"""A handed-in file with its marks, or with the reason why it is held."""

from dataclasses import dataclass, field
from enum import Enum

from nautika_lib.classroom.collect import Sender
from nautika_lib.classroom.decisions import Decision
from nautika_lib.classroom.scheme import Column, Task
from nautika_lib.homework.marking import Mark
from nautika_lib.homework.variants import student_key


class Trouble(Enum):
    UNREADABLE = "Unreadable file"
    WRONG_FILE = "Wrong file"
    WRONG_SET = "Wrong set"
    MISSING_ID = "Missing ID"
    SEVERAL_IDS = "Several IDs"
    UNKNOWN_ID = "Unknown ID"
    UNUSABLE_ID = "Unusable ID"
    SHARED_ID = "Shared ID"
    NO_ADDRESS = "No email address"
    CHANGED_TERM = "Changed term label"
    OTHER_NUMBERS = "Other numbers"
    OTHER_PROBLEMS = "Other problems"
    FAULTY_PROBLEM = "Faulty problem"
    DUPLICATE = "Duplicate"
    IGNORED = "Ignored"


@dataclass(frozen=True)
class Comparable:
    """A line as bare numbers, for finding whose numbers an answer fits."""

    typed: float
    """NaN if it is blank or unreadable."""
    right: float
    tolerance: float
    period: float


@dataclass(frozen=True)
class MarkedProblem:
    number: int
    statement: str
    marks: tuple[Mark, ...]
    lines: tuple[Comparable, ...]
    solution_html: str = ""


@dataclass
class Marked:
    path: str
    sender: Sender | None
    decision: Decision | None = None
    path_in_download: str = ""
    is_for_another: bool = False
    """Whether it was uploaded by somebody other than the student whose grade it is."""
    task: Task | None = None
    student_id: str = ""
    lists_its_problems: bool = False
    problems: list[MarkedProblem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """For the student and the lecturer."""
    remarks: list[str] = field(default_factory=list)
    """For the lecturer alone."""
    trouble: Trouble | None = None
    """Why it gets no grade."""
    explanation: str = ""

    def hold(self, trouble: Trouble, explanation: str) -> None:
        self.trouble = trouble
        self.explanation = explanation

    def query(self, trouble: Trouble, explanation: str) -> None:
        """Hold it for a reason that the lecturer can overrule."""
        if self.is_accepted:
            self.remarks.append(f"{trouble.value}: {explanation}")
        else:
            self.hold(trouble, f"{explanation} As it stands, it earns {self.earned:g} of {self.possible}.")

    @property
    def is_accepted(self) -> bool:
        return self.decision is not None and self.decision.accepted

    @property
    def is_its_senders(self) -> bool:
        """Whether nothing is in doubt about it, even if a better one was counted."""
        return self.trouble in (None, Trouble.DUPLICATE) and not self.is_for_another

    @property
    def key(self) -> str:
        return student_key(self.student_id)

    @property
    def column(self) -> Column | None:
        return self.task.column if self.task else None

    @property
    def earned(self) -> float:
        if self.decision and self.decision.marks is not None:
            return self.decision.marks
        return sum(mark.earned for problem in self.problems for mark in problem.marks)

    @property
    def possible(self) -> int:
        return self.task.possible if self.task else 0
