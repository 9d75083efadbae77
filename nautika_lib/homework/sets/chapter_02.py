"""The course triangle and mid-latitude sailing."""

import math
from dataclasses import replace

from nautika_lib.homework import passages, slips
from nautika_lib.homework.passages import BETWEEN, OCEANS, ends, minus_left_out, passage, place_in, place_of_departure
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values, tagged
from nautika_lib.homework.situations import WATERS
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.numbers import Numbers
from nautika_lib.spherical import arctan2, cos, sin
from nautika_lib.terrestrial.sailings import course_in_quadrant, rhumb_line, sail, traverse
from nautika_lib.worksheet import Worksheet

_SWAPPED = (
    "Sine and cosine are swapped. The course is measured from the meridian, so Δφ takes the cosine and R the sine."
)
_NOT_THE_MIDDLE = "Your value fits the latitude of one end of the run. Take the cosine of the middle latitude φs."
_NOT_A_SIDE = "Δλ is not a side of the course triangle. Use the departure R."

# With table 3 the sign comes from a sketch, and with a calculator from the course.
# Table 3 is added up from as many as four rounded entries, and table 4 from five.
_NORTHING = Ask(
    "dlat",
    (
        Mistake(_SWAPPED, lambda v: math.copysign(v["D"] * sin(v["K"]), v["dlat"])),
        Mistake(_SWAPPED, lambda v: v["D"] * sin(v["K"])),
        minus_left_out("dlat"),
    ),
    steps=2,
)
_DEPARTURE = Ask(
    "R",
    (
        Mistake(_SWAPPED, lambda v: math.copysign(v["D"] * cos(v["K"]), v["R"])),
        Mistake(_SWAPPED, lambda v: v["D"] * cos(v["K"])),
        minus_left_out("R"),
    ),
    steps=2,
)
_MIDDLE_LATITUDE = Ask(
    "lat_mid",
    (
        Mistake(
            "That is half of the difference. The middle latitude is half of the sum of the two latitudes.",
            lambda v: (v["lat2"] - v["lat1"]) / 2,
        ),
    ),
)


def _in_radians(rounding_arcmin: float) -> Mistake:
    """φs may end in half a tenth. In radians it matters whether the student rounded that up, down or not at all."""

    def dlon(values: Values) -> float:
        middle = (values["lat1"] + values["lat2"]) / 2 + rounding_arcmin / 60
        return values["R"] / math.cos(middle)

    return Mistake(slips.IN_RADIANS, dlon)


_LONGITUDE = Ask(
    "dlon",
    (
        Mistake("That is the departure, in miles. Divide it by cos φs to get minutes of longitude.", lambda v: v["R"]),
        Mistake(
            "Divide by cos φs, do not multiply: there are more minutes of longitude than miles.",
            lambda v: v["R"] * cos(v["lat_mid"]),
        ),
        minus_left_out("dlon"),
    ),
    steps=4,
)
# Where φs is not asked, we cannot see how the student rounded it.
_LONGITUDE_AFTER_A_SHORT_RUN = replace(
    _LONGITUDE, mistakes=(*_LONGITUDE.mistakes, _in_radians(-0.05), _in_radians(0), _in_radians(+0.05))
)
# On a short run the latitude of either end is as good as the middle one.
_LONGITUDE_AFTER_A_DAY = replace(
    _LONGITUDE,
    mistakes=(
        *_LONGITUDE.mistakes,
        Mistake(_NOT_THE_MIDDLE, lambda v: v["R"] / cos(v["lat1"])),
        Mistake(_NOT_THE_MIDDLE, lambda v: v["R"] / cos(v["lat2"])),
    ),
)


def _course_by_tangent(values: Values, numerator: str, denominator: str) -> Numbers:
    acute = arctan2(abs(values[numerator]), abs(values[denominator]))
    return course_in_quadrant(acute, values["dlat"], values["R"])


_COURSE_AND_DISTANCE = (
    *passages.DIFFERENCES,
    _MIDDLE_LATITUDE,
    Ask(
        "R",
        (
            Mistake(
                "Multiply by cos φs, do not divide: there are fewer miles than minutes of longitude.",
                lambda v: v["dlon"] / cos(v["lat_mid"]),
            ),
            Mistake(_NOT_THE_MIDDLE, lambda v: v["dlon"] * cos(v["lat1"])),
            Mistake(_NOT_THE_MIDDLE, lambda v: v["dlon"] * cos(v["lat2"])),
        ),
        steps=4,
    ),
    replace(
        passages.COURSE,
        mistakes=(
            *passages.IN_ANOTHER_QUADRANT,
            Mistake(
                "The fraction for the tangent is upside down. Divide R by Δφ.",
                lambda v: _course_by_tangent(v, "dlat", "R"),
            ),
            Mistake(_NOT_A_SIDE, lambda v: _course_by_tangent(v, "dlon", "dlat")),
        ),
    ),
    Ask("D", (Mistake(_NOT_A_SIDE, lambda v: math.hypot(v["dlat"], v["dlon"])),), steps=10),
)


def _sum_of_the_legs(key: str) -> Ask:
    def without_signs(values: Values) -> float:
        total = sum(abs(values[f"{key}_{leg}"]) for leg in "123")
        return math.copysign(total, values[key])

    advice = "The legs were added without their signs. Legs with opposite signs must be subtracted."
    return Ask(key, (Mistake(advice, without_signs),))


def _sail(givens: Givens, sheet: Worksheet) -> object:
    return sail(place_of_departure(givens), givens["K"], givens["D"], "mid-latitude", sheet=sheet)


def _deal_traverse(draw: Draw) -> Givens:
    """Three tacks against a wind from the south-east or the north-west, too short to leave the open Ionian Sea."""
    wind = draw.choice("wind", (135, 315))
    givens = dict(place_in(draw, WATERS["the Ionian Sea"], 1))
    for leg, side in enumerate((1, -1, 1), start=1):
        course = wind + side * draw.integer(f"off the wind {leg}", 53, 68)
        givens[f"K{leg}"] = f"{course % 360:03}°"
        givens[f"D{leg}"] = f"{draw.number(f'distance {leg}', 9, 28, 0.1):.1f} M"
    return givens


def _work_traverse(givens: Givens, sheet: Worksheet) -> object:
    legs = [(givens[f"K{leg}"], givens[f"D{leg}"]) for leg in "123"]
    return traverse(place_of_departure(givens), legs, sheet=sheet)


_FROM_A_COURSE = (
    "A ship in {waters} starts from {lat1} {lon1}. It runs D = {D} on the course K = {K}. "
    "Find its new position by mid-latitude sailing."
)

PROBLEMS = (
    Problem(
        name="a short run",
        deal=lambda draw: passage(draw, ("the southern Adriatic",), 25, 60),
        statement=_FROM_A_COURSE,
        work=_sail,
        asks=(
            _NORTHING,
            _DEPARTURE,
            passages.LATITUDE_OF_ARRIVAL,
            _LONGITUDE_AFTER_A_SHORT_RUN,
            passages.LONGITUDE_OF_ARRIVAL,
        ),
    ),
    Problem(
        name="a day's run",
        deal=lambda draw: passage(draw, OCEANS, 200, 420),
        statement=_FROM_A_COURSE,
        work=_sail,
        asks=(
            _NORTHING,
            _DEPARTURE,
            passages.LATITUDE_OF_ARRIVAL,
            _MIDDLE_LATITUDE,
            _LONGITUDE_AFTER_A_DAY,
            passages.LONGITUDE_OF_ARRIVAL,
        ),
    ),
    Problem(
        name="course and distance by middle latitude",
        deal=lambda draw: passage(draw, OCEANS, 120, 400),
        statement=f"A ship in {{waters}} must go {BETWEEN}. Find the course and the distance by mid-latitude sailing.",
        work=lambda givens, sheet: rhumb_line(*ends(givens), "mid-latitude", sheet=sheet),
        asks=_COURSE_AND_DISTANCE,
    ),
    Problem(
        name="a traverse",
        deal=_deal_traverse,
        statement=(
            "A yacht in the Ionian Sea starts from {lat1} {lon1}. It sails three legs. "
            "The first is {D1} on the course {K1}. The second is {D2} on {K2}. The third is {D3} on {K3}. "
            "Find Δφ and R for each leg, and add them. Then find the yacht's new position."
        ),
        work=_work_traverse,
        asks=(
            *tagged("1", _NORTHING, _DEPARTURE, whose="first leg"),
            *tagged("2", _NORTHING, _DEPARTURE, whose="second leg"),
            *tagged("3", _NORTHING, _DEPARTURE, whose="third leg"),
            _sum_of_the_legs("dlat"),
            _sum_of_the_legs("R"),
            passages.LATITUDE_OF_ARRIVAL,
            _LONGITUDE_AFTER_A_SHORT_RUN,
            passages.LONGITUDE_OF_ARRIVAL,
        ),
    ),
)
