"""The rows of the tables that go with a problem's statement."""

from nautika_lib.tables.catalogue import pages_used
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet


def table_extracts(solution: Worksheet) -> tuple[Page, ...]:
    return pages_used(solution, rows=4, marked=False).pages
