"""What a homework notebook stores about itself, for the grader."""

import hashlib
import json
from collections.abc import Sequence

from nautika_lib.homework.problem import Givens

FORMAT_VERSION = 2
"""Of a homework notebook, and so of a submission."""
RECORD_TYPE = "application/vnd.nautika.answers+json"


def digest(givens: Givens) -> str:
    """Tells whether the grader deals the numbers that the student saw."""
    return hashlib.sha256(json.dumps(dict(givens), sort_keys=True).encode()).hexdigest()[:16]


def notebook_metadata(set_name: str, numbers: Sequence[int]) -> dict[str, object]:
    return {"format": FORMAT_VERSION, "set": set_name, "problems": list(numbers)}
