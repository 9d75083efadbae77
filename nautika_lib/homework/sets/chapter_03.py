"""The Mercator chart and the rhumb line."""

from nautika_lib.homework import passages
from nautika_lib.homework.passages import BETWEEN, OCEANS, ends, passage, place_in
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign
from nautika_lib.homework.situations import TENTH
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import LATITUDE, number
from nautika_lib.spherical import arctan2, cos, tan
from nautika_lib.terrestrial.ellipsoid import BESSEL, ELLIPSOIDS
from nautika_lib.terrestrial.sailings import meridional_lines, rhumb_line, sail
from nautika_lib.worksheet import Worksheet


def _parts(index: int) -> Ask:
    key, lat = f"parts{index}", f"lat{index}"
    sphere = Mistake(
        "That is for a sphere. Table 5 allows for the flattening.",
        lambda v: ELLIPSOIDS["sphere"].meridional_parts(v[lat]),
    )
    return Ask(key, (sphere,), steps=2, sign=Sign.OPTIONAL)


_PARTS = (
    _parts(1),
    _parts(2),
    Ask("dparts", (Mistake("A difference is the second minus the first.", lambda v: -v["dparts"]),), steps=2),
)
_INVERSE = (
    Ask("dlon", steps=0),
    *_PARTS,
    Ask(
        "K_acute",
        (Mistake("Δλ goes with ΔφM, not with Δφ.", lambda v: arctan2(abs(v["dlon"]), abs(v["dlat"]))),),
        steps=5,
    ),
    passages.COURSE,
    Ask(
        "D",
        (Mistake("ΔφM is stretched. The distance comes from Δφ.", lambda v: abs(v["dparts"]) / cos(v["K_acute"])),),
        steps=10,
    ),
)
_BY_MERCATOR = f"Find the rhumb line's course and distance {BETWEEN}, in {{waters}}."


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
    return sheet.line("height", "h", height, number(1, " mm"), "height of the chart", "u ΔφM", result=True)


def _deal_over_the_line(draw: Draw) -> Givens:
    """Between open water north and south of the equator, on opposite sides of the 180th meridian."""
    boxes = draw.choice(
        "route", (((12, 16, -166, -161), (-8, -4, 166, 171)), ((15, 18, 169, 176), (-9, -6, -170, -165)))
    )
    start, end = boxes if draw.integer("southward", 0, 1) else boxes[::-1]
    return {"waters": "the Pacific", **place_in(draw, start, 1), **place_in(draw, end, 2)}


PROBLEMS = (
    Problem(
        name="the height of a chart",
        deal=_deal_chart,
        statement=(
            "You are drawing a Mercator chart of part of the Adriatic, from {lat1} to {lat2}, with {unit} for each minute "
            "of longitude. How high must it be?"
        ),
        work=_work_chart,
        asks=(
            *_PARTS,
            Ask(
                "height",
                (
                    Mistake(
                        "Minutes of latitude are stretched: use ΔφM.",
                        lambda v: 60 * v["unit"] * (v["lat2"] - v["lat1"]),
                    ),
                ),
                steps=2,
            ),
        ),
    ),
    Problem(
        name="course and distance by Mercator",
        deal=lambda draw: passage(draw, OCEANS, 650, 1600),
        statement=_BY_MERCATOR,
        work=lambda givens, sheet: rhumb_line(*ends(givens), sheet=sheet),
        asks=_INVERSE,
    ),
    Problem(
        name="arrival by Mercator",
        deal=lambda draw: passage(draw, OCEANS, 650, 1600),
        statement="In {waters} a ship leaves {lat1} {lon1} and holds K = {K} for D = {D}. Find its position by Mercator sailing.",
        work=lambda givens, sheet: sail(ends(givens)[0], givens["K"], givens["D"], sheet=sheet),
        asks=(
            Ask("dlat", steps=2),
            passages.LATITUDE_OF_ARRIVAL,
            *_PARTS,
            Ask(
                "dlon",
                (Mistake("That is the departure. Δλ comes from ΔφM.", lambda v: v["dlat"] * tan(v["K"])),),
                steps=3,
            ),
            passages.LONGITUDE_OF_ARRIVAL,
        ),
    ),
    Problem(
        name="over the equator and the date line",
        deal=_deal_over_the_line,
        statement=_BY_MERCATOR,
        work=lambda givens, sheet: rhumb_line(*ends(givens), sheet=sheet),
        asks=(Ask("dlat", steps=0), *_INVERSE),
    ),
)
