"""Lines of position that are each worked from their own assumed position, and where they cross."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nautika_lib.celestial.crossing import Crossing, least_squares
from nautika_lib.celestial.sight import LineOfPosition, intercept_line
from nautika_lib.notation.angles import as_latitude, as_longitude, wrap_180
from nautika_lib.notation.units import ANGLE, LATITUDE, LONGITUDE
from nautika_lib.reduction.assumed import assumed_position
from nautika_lib.reduction.methods import reduce_sight
from nautika_lib.spherical import cos, sin
from nautika_lib.worksheet import Worked, Worksheet


class AssumedLine(NamedTuple):
    """A line of position, with the position that its intercept is measured from."""

    body: str
    lat: float
    lon: float
    azimuth: float
    intercept_arcmin: float


@dataclass(frozen=True, repr=False)
class AssumedSight(Worked):
    line: AssumedLine


def work_from_assumed(
    body: str,
    lat: float | str,
    lon: float | str,
    *,
    gha: float | str,
    dec: float | str,
    true_altitude: float | str,
    method: str = "prz",
    sheet: Worksheet | None = None,
) -> AssumedSight:
    """From the dead reckoning `lat`, `lon` to an assumed position, and to the intercept from it (chapters 17 and 18)."""
    sheet = sheet or Worksheet(rounded=True)
    chosen = assumed_position(lat, lon, gha, sheet=sheet.part(f"{body}: assumed position"))
    computed = reduce_sight(chosen.lat, dec, chosen.lha, method, sheet=sheet.part("The triangle"))
    part = sheet.part(f"{body}: intercept")
    measured = part.given("Vp", "Vp", true_altitude, ANGLE, "true altitude")
    intercept = intercept_line(part, measured, float(computed.altitude))
    line = AssumedLine(body, float(chosen.lat), float(chosen.lon), float(computed.azimuth), intercept)
    return AssumedSight(line, worksheet=sheet)


def intercept_point(line: AssumedLine, sheet: Worksheet) -> tuple[float, float]:
    """The end of the intercept: the point of the line that is nearest to the assumed position."""
    north_nm = line.intercept_arcmin * cos(line.azimuth)
    lat = line.lat + north_nm / 60
    lat = sheet.line("lat_r", "φr", lat, LATITUDE, "latitude of the intercept point", "φi + ΔV cos ω", result=True)

    east_nm = line.intercept_arcmin * sin(line.azimuth)
    lon = wrap_180(line.lon + east_nm / cos(line.lat) / 60)
    formula = "λi + ΔV sin ω / cos φi"
    lon = sheet.line("lon_r", "λr", lon, LONGITUDE, "longitude of the intercept point", formula, result=True)
    return lat, lon


def measured_from(line: AssumedLine, lat: float, lon: float) -> LineOfPosition:
    """The same line, with its intercept measured from another position on the plotting sheet."""
    north_nm = 60 * (line.lat - lat)
    east_nm = 60 * wrap_180(line.lon - lon) * cos(lat)
    toward_nm = north_nm * cos(line.azimuth) + east_nm * sin(line.azimuth)
    return LineOfPosition(line.body, line.azimuth, line.intercept_arcmin + toward_nm)


def plotted_fix(
    lines: Sequence[AssumedLine], lat: float | str, lon: float | str, *, sheet: Worksheet | None = None
) -> Crossing:
    """Where the lines cross on a plotting sheet around `lat`, `lon`. With three or more, the point that fits best."""
    sheet = sheet or Worksheet("The fix", rounded=True)
    centre_lat = float(as_latitude(lat))
    centre_lon = float(as_longitude(lon))
    best = least_squares([measured_from(line, centre_lat, centre_lon) for line in lines])

    source = "from the plotting sheet"
    lat_fix = centre_lat + best.north_nm / 60
    lat_fix = sheet.line("lat_fix", "φp", lat_fix, LATITUDE, "latitude of the fix", source, result=True)
    lon_fix = wrap_180(centre_lon + best.east_nm / cos(centre_lat) / 60)
    lon_fix = sheet.line("lon_fix", "λp", lon_fix, LONGITUDE, "longitude of the fix", source, result=True)
    return Crossing(lat_fix, lon_fix, worksheet=sheet)
