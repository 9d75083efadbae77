"""The library under the Nautika course: `import nautika_lib as nt`. For teaching, not for navigating a ship.

The names in `__all__` are the public surface; docs/library.md describes them.
"""

from nautika_lib.almanac.book import from_almanac
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.events import meridian_passages, rise_set, twilight
from nautika_lib.almanac.official_time import official_time
from nautika_lib.almanac.timekeeping import universal_time
from nautika_lib.celestial.altitude import true_altitude
from nautika_lib.celestial.crossing import direct_fix
from nautika_lib.celestial.fix import fix
from nautika_lib.celestial.identify import identify
from nautika_lib.celestial.latitude import meridian_latitude, polaris_latitude
from nautika_lib.celestial.planner import plan_sights
from nautika_lib.celestial.sight import Sight, work_sight
from nautika_lib.celestial.sight_log import read_log
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import format_angle, parse_angle
from nautika_lib.notation.times import parse_time
from nautika_lib.reduction.assumed import assumed_position
from nautika_lib.reduction.methods import reduce_sight, reduce_star
from nautika_lib.reduction.napier import right_triangle
from nautika_lib.tables.catalogue import pages_used, table
from nautika_lib.terrestrial.great_circle import composite, great_circle
from nautika_lib.terrestrial.sailings import rhumb_line, sail, traverse
from nautika_lib.version import __version__ as __version__
from nautika_lib.worksheet import Worksheet

__all__ = [
    "NautikaError",
    "Sight",
    "Worksheet",
    "assumed_position",
    "composite",
    "direct_fix",
    "fix",
    "format_angle",
    "from_almanac",
    "great_circle",
    "identify",
    "meridian_latitude",
    "meridian_passages",
    "official_time",
    "pages_used",
    "parse_angle",
    "parse_time",
    "place",
    "plan_sights",
    "polaris_latitude",
    "read_log",
    "reduce_sight",
    "reduce_star",
    "rhumb_line",
    "right_triangle",
    "rise_set",
    "sail",
    "table",
    "traverse",
    "true_altitude",
    "twilight",
    "universal_time",
    "work_sight",
]
