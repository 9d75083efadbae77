"""An extract of a page in the arrangement of Pub. 229."""

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.numbers import NumbersOrText
from nautika_lib.notation.units import ANGLE, CORRECTION
from nautika_lib.reduction import pub229
from nautika_lib.tables.page import Head, Page

_COLUMNS = ("Hc", "d", "Z")
_ROWS_AROUND = 2
_SAME_NAME = "Pub. 229. LHA {west}°, {east}°. Latitude same name as declination"
_CONTRARY_NAME = "Pub. 229. LHA {west}°, {east}°. Latitude contrary name to declination"
_NOTES = (
    "North latitude: Zn = Z if LHA is over 180°, and otherwise 360° − Z.",
    "South latitude: Zn = 180° − Z if LHA is over 180°, and otherwise 180° + Z.",
    "Calculated for this course. A blank is below the horizon.",
)


def page_of_pub_229(lat: NumbersOrText, dec: NumbersOrText, lha: NumbersOrText) -> Page:
    """The rows and the latitudes around one sight, with its entry marked."""
    sight = pub229.by_pub_229(lat, dec, lha)
    if np.ndim(sight.altitude):
        raise NautikaError("A page is for one sight. Give one latitude, one declination and one hour angle.")
    sheet = sight.worksheet
    same_name = bool(pub229.has_same_name(sheet["lat"].value, sheet["dec"].value))
    west = round(abs(wrap_180(sheet["s"].value)))
    own_lat = round(abs(sheet["lat"].value))
    own_row = round(sheet["row"].value)
    latitudes = _around(own_lat, 1, 90)
    declinations = _around(own_row, _ROWS_AROUND, pub229.LAST_ROW)

    rows = []
    for declination in declinations:
        texts = [f"{declination}°"]
        for latitude in latitudes:
            texts += _texts(pub229.printed(latitude, declination, west, same_name))
        rows.append(tuple(texts))

    first_marked = 1 + len(_COLUMNS) * latitudes.index(own_lat)
    marked_row = declinations.index(own_row)
    marks = frozenset((marked_row, first_marked + step) for step in range(len(_COLUMNS)))
    title = _SAME_NAME if same_name else _CONTRARY_NAME
    return Page(title.format(west=west, east=360 - west), _heads(latitudes), tuple(rows), marks, notes=_NOTES)


def _around(middle: int, each_side: int, last: int) -> range:
    return range(max(middle - each_side, 0), min(middle + each_side, last) + 1)


def _texts(entry: pub229.Printed) -> list[str]:
    if entry.hc < 0:
        return ["", "", ""]
    return [ANGLE.write(entry.hc), CORRECTION.write(entry.d_arcmin), pub229.AZIMUTH_ANGLE.write(entry.z)]


def _heads(latitudes: range) -> tuple[tuple[Head, ...], ...]:
    upper = [Head("Lat")]
    lower = [Head("Dec")]
    for latitude in latitudes:
        upper.append(Head(f"{latitude}°", len(_COLUMNS)))
        lower += [Head(symbol) for symbol in _COLUMNS]
    return tuple(upper), tuple(lower)
