"""Horizon, lights, vertical angles and radar."""

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign, Values
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import ARCMIN, CORRECTION
from nautika_lib.terrestrial.dip import ARCMIN_PER_METRE_AT_A_MILE, dip_arcmin, shore_dip_arcmin
from nautika_lib.terrestrial.horizon import (
    CHART_EYE_M,
    RADAR_HORIZON_FACTOR,
    SEA_HORIZON_FACTOR,
    by_vertical_angle,
    charted_light,
    far_distance_nm,
    horizon_nm,
    near_distance_nm,
    rising_distance,
)
from nautika_lib.worksheet import Worksheet

_SUMMITS = (("Hum on Vis", 587), ("Vidova gora on Brač", 780), ("Sveti Ilija on Pelješac", 961))


def _deal_light(draw: Draw) -> Givens:
    return {"eye": f"{draw.integer('eye', 3, 34)} m", "top": f"{draw.integer('top', 18, 110)} m"}


def _deal_charted(draw: Draw) -> Givens:
    return {"eye": f"{draw.number('eye', 9, 48, 0.1)} m", "charted": f"{draw.integer('charted', 13, 26)} M"}


def _sighting(draw: Draw, top: float, angle: float) -> Givens:
    index = draw.signed("index", 0.5, 2.5, 0.1)
    return {"top": f"{top:g} m", "angle": ARCMIN.write(angle - index), "ki": CORRECTION.write(index)}


def _deal_near(draw: Draw) -> Givens:
    top = draw.integer("top", 62, 190)
    eye = 2 * draw.integer("eye", 3, 11)
    # Beyond 2 M the rows of table 39 are too far apart for a straight line between them.
    distance = draw.number("distance", 1.0, 1.9, 0.01)
    angle = ARCMIN_PER_METRE_AT_A_MILE * top / distance
    return {**_sighting(draw, top, angle), "eye": f"{eye} m"}


def _deal_far(draw: Draw) -> Givens:
    summit, top = draw.choice("summit", _SUMMITS)
    eye = draw.integer("eye", 6, 24)
    distance = draw.number("distance", 19, 40, 0.01)
    lost_to_the_curve = (distance / SEA_HORIZON_FACTOR) ** 2
    elevation = ARCMIN_PER_METRE_AT_A_MILE * (top - eye - lost_to_the_curve) / distance
    return {**_sighting(draw, top, elevation + dip_arcmin(eye)), "eye": f"{eye} m", "summit": summit}


def _work_near(givens: Givens, sheet: Worksheet) -> object:
    return by_vertical_angle(givens["angle"], givens["top"], givens["eye"], givens["ki"], sheet=sheet)


def _work_far(givens: Givens, sheet: Worksheet) -> object:
    return by_vertical_angle(
        givens["angle"], givens["top"], givens["eye"], givens["ki"], beyond_horizon=True, sheet=sheet
    )


def _horizon(key: str, height: str) -> Ask:
    mistakes = (
        Mistake(
            "The square root is missing. Take the square root of the height, and then multiply.",
            lambda v: SEA_HORIZON_FACTOR * v[height],
        ),
        Mistake(
            "That is the horizon of a radar. For light, use table 11 or its formula.",
            lambda v: horizon_nm(v[height], RADAR_HORIZON_FACTOR),
        ),
    )
    return Ask(key, mistakes, steps=5)


_RISING = (
    _horizon("d_eye", "eye"),
    _horizon("d_top", "top"),
    Ask("d", (Mistake("Add the two distances, not the two heights.", lambda v: horizon_nm(v["eye"] + v["top"])),)),
)
_CHARTED = (
    _horizon("d_eye", "eye"),
    Ask(
        "gain",
        (Mistake("Subtract the two distances, not the two heights.", lambda v: horizon_nm(v["eye"] - CHART_EYE_M)),),
    ),
    Ask(
        "d",
        (
            Mistake(
                "The charted range already includes the horizon for 5 m. Add only what your height gains.",
                lambda v: v["charted"] + v["d_eye"],
            ),
            Mistake(
                "Your eye is higher than 5 m, so you see the light farther away. Add the gain, do not subtract it.",
                lambda v: v["charted"] - abs(v["gain"]),
            ),
        ),
    ),
)


def _less_the_index_correction(values: Values, times: int) -> float | None:
    """None where an unrounded rough distance would change the dip by as much, so that the work may be honest."""
    mistaken = values["alpha"] - times * values["ki"]
    if "rough" not in values:
        return mistaken
    angle = values["angle"] + values["ki"]
    unrounded = angle - shore_dip_arcmin(values["eye"], near_distance_nm(angle, values["top"]))
    return None if abs(mistaken - unrounded) < 2 * ARCMIN.step else mistaken


_IN_DEGREES = "The angle was put into the formula in degrees. The formula needs it in minutes of arc."
_ABOVE_THE_EYE = "The angle α′ begins at the level of your eye, so the height to use is Vob − Voka."
_ELEVATION = Ask(
    "alpha",
    (
        Mistake(
            "The dip was added. The measured angle begins below the horizontal, so subtract the dip.",
            lambda v: v["angle"] + v["ki"] + abs(v["dep"]),
        ),
        Mistake("The dip was left out. Subtract it from the angle.", lambda v: v["angle"] + v["ki"]),
        Mistake(
            "The index correction was applied the wrong way. Add it with its own sign.",
            lambda v: _less_the_index_correction(v, times=2),
        ),
        Mistake(
            "The index correction was left out. Add it with its own sign.",
            lambda v: _less_the_index_correction(v, times=1),
        ),
    ),
)
_CLIFF = (
    Ask("rough", (Mistake(_IN_DEGREES, lambda v: near_distance_nm((v["angle"] + v["ki"]) / 60, v["top"])),)),
    # Near 1 M, a straight line between two rows of table 39 is up to 0.3′ from the curve.
    Ask(
        "dep",
        (
            Mistake(
                "That is the dip of the sea horizon. For a shore that is nearer than the horizon, use table 39.",
                lambda v: -dip_arcmin(v["eye"]),
            ),
        ),
        steps=4,
        sign=Sign.OPTIONAL,
    ),
    _ELEVATION,
    Ask(
        "d",
        (
            Mistake(_ABOVE_THE_EYE, lambda v: near_distance_nm(v["alpha"], v["top"])),
            Mistake(_IN_DEGREES, lambda v: near_distance_nm(v["alpha"] / 60, v["rise"])),
        ),
        steps=3,
    ),
)
_MOUNTAIN = (
    Ask(
        "rise",
        (Mistake(_ABOVE_THE_EYE, lambda v: v["top"]), Mistake(_ABOVE_THE_EYE, lambda v: v["top"] + v["eye"])),
        steps=0,
    ),
    Ask("dep", sign=Sign.OPTIONAL),
    _ELEVATION,
    Ask(
        "d",
        (
            Mistake(
                "That is table 12's formula, which is for a flat sea. Here the curve hides the foot, so use table 13.",
                lambda v: near_distance_nm(v["alpha"], v["rise"]),
            ),
            Mistake(_IN_DEGREES, lambda v: far_distance_nm(v["alpha"] / 60, v["rise"])),
        ),
        steps=20,
    ),
)

PROBLEMS = (
    Problem(
        name="a light rising",
        deal=_deal_light,
        statement=(
            "On a clear night in the Adriatic you see a strong light just as it rises over the horizon. The light is "
            "{top} above the sea, and your eye is {eye} above the sea. How far away is the light? "
            "Use table 11 or its formula."
        ),
        work=lambda givens, sheet: rising_distance(givens["eye"], givens["top"], sheet=sheet),
        asks=_RISING,
        by_calculator=False,
    ),
    Problem(
        name="a charted range",
        deal=_deal_charted,
        statement=(
            "A chart gives a light's range as {charted}, for a height of eye of 5 m. Your eye is {eye} above the sea. "
            "At what distance will you see the light rise over the horizon? Use table 11 or its formula."
        ),
        work=lambda givens, sheet: charted_light(givens["eye"], givens["charted"], sheet=sheet),
        asks=_CHARTED,
        by_calculator=False,
    ),
    Problem(
        name="a cliff by vertical angle",
        deal=_deal_near,
        statement=(
            "The top of a cliff is {top} above the sea, and your eye is {eye} above the sea. You measure the angle "
            "between the top and the waterline below it. The sextant reads {angle}, and ki = {ki}. Find the distance "
            "of the cliff. Take the dip of the shore from table 39, and then use the formula of table 12."
        ),
        work=_work_near,
        asks=_CLIFF,
        by_calculator=False,
    ),
    Problem(
        name="a mountain beyond the horizon",
        deal=_deal_far,
        statement=(
            "The mountain {summit} is {top} high. You can see its summit, but its shore is beyond the horizon. Your eye "
            "is {eye} above the sea. You measure the angle between the summit and the sea horizon. The sextant reads "
            "{angle}, and ki = {ki}. Find the distance of the summit. Use table 13 or its formula."
        ),
        work=_work_far,
        asks=_MOUNTAIN,
        by_calculator=False,
    ),
)
