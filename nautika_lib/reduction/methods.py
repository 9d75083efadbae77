"""One call for every way of reducing a sight."""

from nautika_lib.notation.angles import as_hour_angle, as_latitude
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import HOUR_ANGLE, LATITUDE
from nautika_lib.reduction.exact import Reduction, exact_lines
from nautika_lib.worksheet import Worksheet

_METHODS = spellings({"exact": ""})


def reduce_sight(
    lat: Numbers, dec: Numbers, lha: Numbers, method: str = "exact", *, sheet: Worksheet | None = None
) -> Reduction:
    """The altitude and azimuth of a body at declination `dec` and local hour angle `lha`, seen from `lat`."""
    choose(method, _METHODS, "method")
    sheet = sheet or Worksheet("Altitude and azimuth")
    lat = sheet.line("lat", "φ", as_latitude(lat), LATITUDE, "latitude", "given")
    dec = sheet.line("dec", "δ", as_latitude(dec, "declination"), LATITUDE, "declination", "given")
    lha = sheet.line("s", "s", as_hour_angle(lha), HOUR_ANGLE, "local hour angle", "given")
    return exact_lines(sheet, lat, dec, lha)
