"""Horizon, lights, vertical angles and radar."""

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import ARCMIN, CORRECTION
from nautika_lib.terrestrial.dip import ARCMIN_PER_METRE_AT_A_MILE, dip_arcmin
from nautika_lib.terrestrial.horizon import (
    SEA_HORIZON_FACTOR,
    by_vertical_angle,
    charted_light,
    horizon_nm,
    near_distance_nm,
    rising_distance,
)
from nautika_lib.worksheet import Worksheet

_DIP_ADDED = "Dip added. The angle began below the horizontal, so dip is subtracted."
_ALPHA = Ask("alpha", (Mistake(_DIP_ADDED, lambda v: v["alpha"] - 2 * v["dep"]),))


def _sighting(draw: Draw, top: float, angle: float) -> Givens:
    index = draw.signed("index", 0.5, 2.5, 0.1)
    return {"top": f"{top:g} m", "angle": ARCMIN.write(angle - index), "ki": CORRECTION.write(index)}


def _deal_near(draw: Draw) -> Givens:
    # Beyond 2 M the rows of table 39 are too far apart for a straight line between them.
    top, distance = draw.integer("top", 62, 190), draw.number("distance", 1.0, 1.9, 0.01)
    return {
        **_sighting(draw, top, ARCMIN_PER_METRE_AT_A_MILE * top / distance),
        "eye": f"{2 * draw.integer('eye', 3, 11)} m",
    }


def _deal_far(draw: Draw) -> Givens:
    summit, top = draw.choice(
        "summit", (("Hum on Vis", 587), ("Vidova gora on Brač", 780), ("Sveti Ilija on Pelješac", 961))
    )
    eye, distance = draw.integer("eye", 6, 24), draw.number("distance", 19, 40, 0.01)
    above = ARCMIN_PER_METRE_AT_A_MILE * (top - eye - (distance / SEA_HORIZON_FACTOR) ** 2) / distance
    return {**_sighting(draw, top, above + dip_arcmin(eye)), "eye": f"{eye} m", "summit": summit}


def _by_angle(givens: Givens, sheet: Worksheet) -> object:
    return by_vertical_angle(
        givens["angle"], givens["top"], givens["eye"], givens["ki"], beyond_horizon="summit" in givens, sheet=sheet
    )


PROBLEMS = (
    Problem(
        name="a light rising",
        deal=lambda draw: {"eye": f"{draw.integer('eye', 3, 34)} m", "top": f"{draw.integer('top', 18, 110)} m"},
        statement=(
            "On a clear night in the Adriatic a powerful light, {top} above the sea, just comes over the horizon. "
            "Your eye is at {eye}. How far off is it?"
        ),
        work=lambda g, sheet: rising_distance(g["eye"], g["top"], sheet=sheet),
        asks=(
            Ask("d_eye", steps=5),
            Ask("d_top", steps=5),
            Ask(
                "d",
                (Mistake("Add the two distances, not the two heights.", lambda v: horizon_nm(v["eye"] + v["top"])),),
            ),
        ),
    ),
    Problem(
        name="a charted range",
        deal=lambda draw: {
            "eye": f"{draw.number('eye', 9, 48, 0.1)} m",
            "charted": f"{draw.integer('charted', 13, 26)} M",
        },
        statement=(
            "A chart gives a light's range as {charted}, for a height of eye of 5 m. At what distance will it "
            "rise for your eye, at {eye}?"
        ),
        work=lambda g, sheet: charted_light(g["eye"], g["charted"], sheet=sheet),
        asks=(
            Ask("d_eye", steps=5),
            Ask(
                "gain",
                (Mistake("Subtract the two distances, not the two heights.", lambda v: horizon_nm(v["eye"] - 5)),),
            ),
            Ask(
                "d",
                (
                    Mistake(
                        "The charted range already has the horizon for 5 m in it.", lambda v: v["charted"] + v["d_eye"]
                    ),
                ),
            ),
        ),
    ),
    Problem(
        name="a cliff by vertical angle",
        deal=_deal_near,
        statement=(
            "The top of a cliff is charted as {top} high. From {eye} above the sea your sextant reads {angle} between it "
            "and the waterline below it; ki = {ki}. Find the distance as the book does, with the dip of the shore "
            "and table 12's formula."
        ),
        work=_by_angle,
        asks=(
            Ask("rough"),
            Ask(
                "dep",
                (
                    Mistake(
                        "That is the dip of the open sea. A near shore has its own table.",
                        lambda v: -dip_arcmin(v["eye"]),
                    ),
                ),
                steps=2,
                sign=Sign.OPTIONAL,
            ),
            _ALPHA,
            Ask(
                "d",
                (
                    Mistake(
                        "α′ is measured from the level of your eye, so use Vob − Voka.",
                        lambda v: v["d"] * v["top"] / v["rise"],
                    ),
                ),
                steps=3,
            ),
        ),
    ),
    Problem(
        name="a mountain beyond the horizon",
        deal=_deal_far,
        statement=(
            "{summit}, {top} high, stands over the sea horizon, and its shore is out of sight. From {eye} above the sea your "
            "sextant reads {angle} between summit and horizon; ki = {ki}. Find the distance, by table 13 or its formula."
        ),
        work=_by_angle,
        asks=(
            Ask("rise", steps=0),
            Ask("dep", sign=Sign.OPTIONAL),
            _ALPHA,
            Ask(
                "d",
                (
                    Mistake(
                        "That is table 12's formula, for a flat sea. Here the curve hides the foot.",
                        lambda v: near_distance_nm(v["alpha"], v["rise"]),
                    ),
                ),
                steps=20,
            ),
        ),
    ),
)
