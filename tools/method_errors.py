"""The errors of the short tables, for docs/accuracy.md: `python tools/method_errors.py`."""

from nautika_lib.reduction.sweep import STAR_WAYS, WAYS
from nautika_lib.tables.method_errors import errors_by_altitude

if __name__ == "__main__":
    print(errors_by_altitude(*WAYS, *STAR_WAYS, bands=(5, 60, 80, 90), count=1_000_000))
