"""The Mercator chart and the rhumb line."""

from dataclasses import replace

from nautika_lib.homework import passages, slips
from nautika_lib.homework.passages import BETWEEN, OCEANS, Box, ends, passage, place_in, place_of_departure
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign
from nautika_lib.homework.situations import TENTH
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import LATITUDE, number
from nautika_lib.spherical import arctan2, cos, sin, tan
from nautika_lib.terrestrial.ellipsoid import BESSEL, SPHERE
from nautika_lib.terrestrial.sailings import meridional_lines, rhumb_line, sail
from nautika_lib.worksheet import Worksheet

_WHICH_PARTS = "Take the meridional parts from table 5, which is for the ellipsoid. Do not use those for a sphere."
_ON_A_SPHERE = (
    "These are the meridional parts of a sphere, which some books use. The Earth is flattened, and sea charts allow "
    "for that, so their parts are smaller. This problem asks for those of table 5."
)
_STRETCHED = "ΔφM is stretched, so it gives only the angle. Find the distance from Δφ."
# Open water north of the equator and south of it, on opposite sides of the 180th meridian.
_PACIFIC_ROUTES: tuple[tuple[Box, Box], ...] = (
    ((12, 16, -166, -161), (-8, -4, 166, 171)),
    ((15, 18, 169, 176), (-9, -6, -170, -165)),
)


def _parts(key: str, lat: str) -> Ask:
    mistakes = (
        Mistake(_ON_A_SPHERE, lambda v: SPHERE.meridional_parts(v[lat])),
        Mistake(slips.IN_DECIMALS, lambda v: BESSEL.meridional_parts(slips.minutes_as_decimals(v[lat]))),
    )
    return Ask(key, mistakes, steps=2, sign=Sign.OPTIONAL)


_PARTS = (_parts("parts1", "lat1"), _parts("parts2", "lat2"))
_DIFFERENCE_OF_PARTS = Ask("dparts", (passages.backward("dparts"),), steps=2)
_PARTS_OVER_THE_EQUATOR = replace(
    _DIFFERENCE_OF_PARTS, mistakes=(*_DIFFERENCE_OF_PARTS.mistakes, *passages.across_the_equator("parts1", "parts2"))
)
_ANGLE = Ask(
    "K_acute",
    (
        Mistake(
            "You divided Δλ by Δφ. On the Mercator chart the side along the meridian is ΔφM, so divide by that.",
            lambda v: arctan2(abs(v["dlon"]), abs(v["dlat"])),
        ),
        Mistake("The fraction for the tangent is upside down. Divide Δλ by ΔφM.", lambda v: 90 - v["K_acute"]),
    ),
    steps=5,
)
_COURSE = replace(passages.COURSE, mistakes=passages.IN_ANOTHER_QUADRANT)
_DISTANCE = Ask(
    "D",
    (
        Mistake(_STRETCHED, lambda v: abs(v["dparts"] / cos(v["K_acute"]))),
        Mistake(
            "Divide Δφ by cos K′, do not multiply: the distance is the longest side.",
            lambda v: abs(v["dlat"] * cos(v["K_acute"])),
        ),
    ),
    steps=10,
)
_ARRIVAL = (
    Ask(
        "dlat",
        (
            Mistake(
                "The course is measured from the meridian, so Δφ takes the cosine, not the sine.",
                lambda v: v["D"] * sin(v["K"]),
            ),
            passages.minus_left_out("dlat"),
        ),
        steps=2,
    ),
    passages.LATITUDE_OF_ARRIVAL,
    *_PARTS,
    _DIFFERENCE_OF_PARTS,
    Ask(
        "dlon",
        (
            Mistake("That is the departure. Multiply tan K by ΔφM, not by Δφ.", lambda v: v["dlat"] * tan(v["K"])),
            Mistake("Multiply ΔφM by tan K, do not divide.", lambda v: v["dparts"] / tan(v["K"])),
            passages.minus_left_out("dlon"),
        ),
        steps=3,
    ),
    passages.LONGITUDE_OF_ARRIVAL,
)
_HEIGHT = Ask(
    "height",
    (
        Mistake(
            "The chart stretches the minutes of latitude, so multiply by ΔφM, not by Δφ.",
            lambda v: 60 * v["unit"] * (v["lat2"] - v["lat1"]),
        ),
    ),
    steps=2,
)


def _deal_chart(draw: Draw) -> Givens:
    south = draw.number("south", 40.5, 43.5, TENTH)
    north = south + draw.number("height", 0.9, 2, TENTH)
    return {
        "lat1": LATITUDE.write(south),
        "lat2": LATITUDE.write(north),
        "unit": f"{draw.number('unit', 1.5, 4, 0.1):.1f} mm",
    }


def _work_chart(givens: Givens, sheet: Worksheet) -> object:
    south = sheet.given("lat1", "φ₁", givens["lat1"], LATITUDE, "southern edge")
    north = sheet.given("lat2", "φ₂", givens["lat2"], LATITUDE, "northern edge")
    unit = sheet.given("unit", "u", givens["unit"], number(1, " mm"), "a minute of longitude on the paper")
    height = unit * meridional_lines(sheet, south, north, BESSEL)
    millimetres = number(1, " mm", like=987.6)
    return sheet.line("height", "h", height, millimetres, "height of the chart", "u ΔφM", result=True)


def _deal_over_the_line(draw: Draw) -> Givens:
    northern, southern = draw.choice("route", _PACIFIC_ROUTES)
    if draw.integer("southward", 0, 1):
        return {"waters": "the Pacific", **place_in(draw, northern, 1), **place_in(draw, southern, 2)}
    return {"waters": "the Pacific", **place_in(draw, southern, 1), **place_in(draw, northern, 2)}


_BY_MERCATOR = (
    f"A ship in {{waters}} must follow the rhumb line {BETWEEN}. "
    f"Find the course and the distance by Mercator sailing. {_WHICH_PARTS}"
)

PROBLEMS = (
    Problem(
        name="the height of a chart",
        deal=_deal_chart,
        statement=(
            "You are drawing a Mercator chart of part of the Adriatic. Its lower edge is φ₁ = {lat1}, and its upper "
            "edge is φ₂ = {lat2}. One minute of longitude is {unit} on the paper. "
            f"How high is the chart, in millimetres? {_WHICH_PARTS}"
        ),
        work=_work_chart,
        asks=(*_PARTS, _DIFFERENCE_OF_PARTS, _HEIGHT),
        by_calculator=False,
    ),
    Problem(
        name="course and distance by Mercator",
        deal=lambda draw: passage(draw, OCEANS, 650, 1600),
        statement=_BY_MERCATOR,
        work=lambda givens, sheet: rhumb_line(*ends(givens), sheet=sheet),
        asks=(passages.DIFFERENCE_OF_LONGITUDE, *_PARTS, _DIFFERENCE_OF_PARTS, _ANGLE, _COURSE, _DISTANCE),
    ),
    Problem(
        name="arrival by Mercator",
        deal=lambda draw: passage(draw, OCEANS, 650, 1600),
        statement=(
            "A ship in {waters} starts from {lat1} {lon1}. It runs D = {D} on the course K = {K}. "
            f"Find its new position by Mercator sailing. {_WHICH_PARTS}"
        ),
        work=lambda givens, sheet: sail(place_of_departure(givens), givens["K"], givens["D"], sheet=sheet),
        asks=_ARRIVAL,
    ),
    Problem(
        name="over the equator and the date line",
        deal=_deal_over_the_line,
        statement=_BY_MERCATOR,
        work=lambda givens, sheet: rhumb_line(*ends(givens), sheet=sheet),
        asks=(
            passages.LATITUDE_OVER_THE_EQUATOR,
            passages.LONGITUDE_OVER_THE_DATE_LINE,
            *_PARTS,
            _PARTS_OVER_THE_EQUATOR,
            _ANGLE,
            _COURSE,
            _DISTANCE,
        ),
    ),
)
