"""One call for every way of reducing a sight."""

import numpy as np

from nautika_lib.almanac.bodies import star_name
from nautika_lib.almanac.timescale import Moment, as_ut1
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_hour_angle, as_latitude, format_angle
from nautika_lib.notation.names import choose, spellings
from nautika_lib.notation.numbers import Numbers, NumbersOrText
from nautika_lib.notation.units import HOUR_ANGLE, LATITUDE
from nautika_lib.reduction import nao, nt3, nt3_stars, prz
from nautika_lib.reduction.assumed import is_whole
from nautika_lib.reduction.exact import Reduction, above_the_horizon, exact_lines, given_lines
from nautika_lib.worksheet import Worksheet

_METHODS = spellings({"exact": "", "prz": "prw,pr", "nao": "", "nt3": ""})
_TITLES = {"exact": "Altitude and azimuth", "prz": "PRZ", "nao": "NAO", "nt3": "NT-3"}


def reduce_sight(
    lat: NumbersOrText,
    dec: NumbersOrText,
    lha: NumbersOrText,
    method: str = "exact",
    *,
    interpolate: bool = False,
    sheet: Worksheet | None = None,
) -> Reduction:
    """The altitude and azimuth of a body at declination `dec` and local hour angle `lha`, seen from `lat`.

    "prz", "nao" and "nt3" work from their tables as a person does, and so have those tables' errors.
    """
    method = choose(method, _METHODS, "method")
    if interpolate and method not in ("prz", "nt3"):
        raise NautikaError(f"Only prz and nt3 can be worked with interpolation. Leave it out for {method}.")
    sheet = sheet or Worksheet(_TITLES[method], rounded=method != "exact")
    phi, delta, s = given_lines(sheet, lat, dec, lha)
    if method == "exact":
        return exact_lines(sheet, phi, delta, s)
    if method == "prz":
        return above_the_horizon(prz.lines(sheet, phi, delta, s, interpolate))
    if method == "nt3":
        return above_the_horizon(nt3.lines(sheet, phi, delta, s, interpolate))
    return _by_nao(sheet, phi, delta, s)


def _by_nao(sheet: Worksheet, lat: Numbers, dec: Numbers, lha: Numbers) -> Reduction:
    """The NAO working, within the limits that those tables have."""
    if not is_whole(lat, lha):
        raise NautikaError(
            "The NAO tables work only from an assumed position: latitude and hour angle must be whole degrees. "
            "Choose one with assumed_position(lat, lon, gha), or use method='prz'."
        )
    reduced = above_the_horizon(nao.lines(sheet, lat, dec, lha))
    if np.any(reduced.altitude > nao.HIGHEST_ALTITUDE):
        highest = format_angle(float(np.max(reduced.altitude)), decimals=0)
        raise NautikaError(
            f"The NAO tables are for altitudes up to 80°, and this is about {highest}. Use method='prz'."
        )
    return reduced


def reduce_star(
    lat: NumbersOrText,
    star: str,
    lha_aries: NumbersOrText,
    date: Moment,
    *,
    monthly: bool = False,
    interpolate: bool = False,
    sheet: Worksheet | None = None,
) -> Reduction:
    """NT-3 for a star, from the year's star table. With `monthly`, the month's SHA correction is added first."""
    name = star_name(star)
    day = as_ut1(date)
    sheet = sheet or Worksheet(f"NT-3, {name}", rounded=True)
    phi = sheet.line("lat", "φ", as_latitude(lat), LATITUDE, "latitude", "given")
    aries = sheet.line("s_aries", "sγ", as_hour_angle(lha_aries), HOUR_ANGLE, "local hour angle of Aries", "given")
    return above_the_horizon(nt3_stars.lines(sheet, phi, name, aries, day, monthly, interpolate))
