"""The course triangle and mid-latitude sailing."""

from math import copysign

from nautika_lib.homework import passages
from nautika_lib.homework.passages import BETWEEN, OCEANS, ends, passage, place_in
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.situations import WATERS
from nautika_lib.homework.variants import Draw
from nautika_lib.spherical import cos, sin
from nautika_lib.terrestrial.sailings import rhumb_line, sail, traverse
from nautika_lib.worksheet import Worksheet

_SWAPPED = "Sine and cosine swapped: the course is measured from the meridian, so Δφ takes the cosine."
# Table 3 is added up from as many as four rounded entries, and table 4 from five.
_NORTHING = Ask("dlat", (Mistake(_SWAPPED, lambda v: copysign(v["D"] * sin(v["K"]), v["dlat"])),), steps=2)
_DEPARTURE = Ask("R", (Mistake(_SWAPPED, lambda v: copysign(v["D"] * cos(v["K"]), v["R"])),), steps=2)
_LONGITUDE = Ask(
    "dlon",
    (
        Mistake(
            "That is the departure. Miles become minutes of longitude only after dividing by cos φs.", lambda v: v["R"]
        ),
        Mistake(
            "Divide by cos φs, do not multiply: there are more minutes of longitude than miles.",
            lambda v: v["R"] * cos(v["lat_mid"]),
        ),
    ),
    steps=4,
)
_TO_THE_ARRIVAL = (passages.LATITUDE_OF_ARRIVAL, Ask("lat_mid"), _LONGITUDE, passages.LONGITUDE_OF_ARRIVAL)
_FROM_A_COURSE = (
    "In {waters} a ship leaves {lat1} {lon1} and steers K = {K} for D = {D}. Find its position by mid-latitude sailing."
)


def _sail(givens: Givens, sheet: Worksheet) -> object:
    return sail(ends(givens)[0], givens["K"], givens["D"], "mid-latitude", sheet=sheet)


def _deal_traverse(draw: Draw) -> Givens:
    """Three tacks against a wind from the south-east or the north-west, too short to leave the open Ionian Sea."""
    wind = draw.choice("wind", (135, 315))
    givens = dict(place_in(draw, WATERS["the Ionian Sea"], 1))
    for leg, side in enumerate((1, -1, 1), start=1):
        givens[f"K{leg}"] = f"{(wind + side * draw.integer(f'off the wind {leg}', 53, 68)) % 360:03}°"
        givens[f"D{leg}"] = f"{draw.number(f'distance {leg}', 9, 28, 0.1):.1f} M"
    return givens


PROBLEMS = (
    Problem(
        name="a short run",
        deal=lambda draw: passage(draw, ("the southern Adriatic",), 25, 60),
        statement=_FROM_A_COURSE,
        work=_sail,
        asks=(_NORTHING, _DEPARTURE, *_TO_THE_ARRIVAL[:1], *_TO_THE_ARRIVAL[2:]),
    ),
    Problem(
        name="a day's run",
        deal=lambda draw: passage(draw, OCEANS, 200, 420),
        statement=_FROM_A_COURSE,
        work=_sail,
        asks=(_NORTHING, _DEPARTURE, *_TO_THE_ARRIVAL),
    ),
    Problem(
        name="course and distance by middle latitude",
        deal=lambda draw: passage(draw, OCEANS, 120, 400),
        statement=f"In {{waters}}, find the course and distance {BETWEEN} by mid-latitude sailing.",
        work=lambda givens, sheet: rhumb_line(*ends(givens), "mid-latitude", sheet=sheet),
        asks=(
            *passages.DIFFERENCES,
            Ask("lat_mid"),
            Ask(
                "R",
                (
                    Mistake(
                        "Multiply by cos φs: there are fewer miles than minutes of longitude.",
                        lambda v: v["dlon"] / cos(v["lat_mid"]),
                    ),
                ),
                steps=4,
            ),
            passages.COURSE,
            Ask(
                "D",
                (
                    Mistake(
                        "Δλ is not a side of the triangle. Use the departure.",
                        lambda v: (v["dlat"] ** 2 + v["dlon"] ** 2) ** 0.5,
                    ),
                ),
                steps=10,
            ),
        ),
    ),
    Problem(
        name="a traverse",
        deal=_deal_traverse,
        statement=(
            "A yacht in the Ionian Sea leaves {lat1} {lon1} and beats to windward: {K1} for {D1}, then {K2} for {D2}, "
            "then {K3} for {D3}. Where is it?"
        ),
        work=lambda g, sheet: traverse(
            (g["lat1"], g["lon1"]), [(g[f"K{leg}"], g[f"D{leg}"]) for leg in "123"], sheet=sheet
        ),
        asks=(
            *(ask for leg in "123" for ask in tagged(leg, _NORTHING, _DEPARTURE)),
            Ask("dlat"),
            Ask("R"),
            passages.LATITUDE_OF_ARRIVAL,
            _LONGITUDE,
            passages.LONGITUDE_OF_ARRIVAL,
        ),
    ),
)
