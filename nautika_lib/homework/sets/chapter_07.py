"""Tides and soundings."""

import math
from collections.abc import Callable

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign, Values
from nautika_lib.homework.slips import IN_RADIANS, minutes_as_decimals
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.units import TIME_OF_DAY
from nautika_lib.spherical import arcsin, sin
from nautika_lib.terrestrial.tides import (
    DAY_S,
    HEIGHT,
    Turn,
    height_at,
    reduce_sounding,
    share_of_duration,
    share_of_range,
    time_for_depth,
)

_CLEARANCE_M = 0.8
_HOUR_S = 3600


def _deal(lows: tuple[float, float], ranges: tuple[float, float], rising: bool) -> Callable[[Draw], Givens]:
    def deal(draw: Draw) -> Givens:
        low = draw.number("low", *lows, 0.01)
        rise = draw.number("range", *ranges, 0.01)
        high = low + rise
        start = 60 * draw.integer("start", 0, 1439)
        duration = 60 * draw.integer("duration", 335, 410)
        # Away from half tide, where the curve and a straight line agree.
        share = 0.5 + draw.signed("share", 0.14, 0.32, 0.01)
        draught = draw.number("draught", 5, 9, 0.1)
        charted = draught + _CLEARANCE_M - low - share * rise
        return {
            "t1": TIME_OF_DAY.write(start),
            "t2": TIME_OF_DAY.write(start + duration),
            "t": TIME_OF_DAY.write(start + share * duration),
            "h1": HEIGHT.write(low if rising else high),
            "h2": HEIGHT.write(high if rising else low),
            "draught": f"{draught:.1f} m",
            "sounding": f"{draw.number('sounding', 4, 19, 0.1):.1f} m",
            "charted": f"{charted:.1f} m",
        }

    return deal


def _turns(givens: Givens) -> tuple[Turn, Turn]:
    first = (givens["t1"], givens["h1"])
    second = (givens["t2"], givens["h2"])
    return first, second


def _duration_without_midnight(v: Values) -> float | None:
    return v["t1"] - v["t2"] if v["t2"] < v["t1"] else None


def _keyed_as_decimals(seconds: float) -> float:
    """2h 22m taken for 2.22 hours."""
    return _HOUR_S * minutes_as_decimals(seconds / _HOUR_S)


def _step_with_minutes_as_decimals(v: Values) -> Numbers:
    share_of_time = _keyed_as_decimals(v["interval"]) / _keyed_as_decimals(v["duration"])
    return v["range"] * share_of_range(share_of_time)


def _step_without_the_square(v: Values) -> float:
    return v["range"] * sin(90 * v["interval"] / v["duration"])


def _step_in_radians(v: Values) -> float:
    """With the share of the time cut to two decimals, as a student may do. In radians that gives another sine."""
    share_of_time = round_to(v["interval"] / v["duration"], 0.01)
    return v["range"] * math.sin(90 * share_of_time) ** 2


def _is_nearer_low_water(v: Values) -> bool:
    since_first = (v["t"] - v["t1"]) % DAY_S
    first_is_nearer = since_first <= v["duration"] / 2
    first_is_low = v["h1"] < v["h2"]
    return first_is_nearer == first_is_low


def _below_low_water(v: Values) -> float | None:
    return v["h"] - 2 * v["step"] if _is_nearer_low_water(v) else None


def _above_high_water(v: Values) -> float | None:
    return None if _is_nearer_low_water(v) else v["h"] + 2 * v["step"]


_STRAIGHT_LINE = "You used a straight line. The tide starts and ends slowly, so use the formula with the sine."
_HOURS_AS_DECIMALS = "Minutes read as decimals: 1h 30m is 90 minutes, not 1.30 hours. Work in minutes."

_DURATION = Ask(
    "duration",
    (Mistake("The second turn is on the next day. Add 24 hours to its time.", _duration_without_midnight),),
    steps=0,
    label="duration of the tide, from one turn to the next",
)
_RANGE = Ask("range", steps=0)
_INTERVAL = Ask(
    "interval",
    (
        Mistake(
            "You counted from the farther turn. Count from the nearer one.", lambda v: v["duration"] - v["interval"]
        ),
    ),
    steps=0,
)
_HEIGHT = Ask(
    "h",
    (
        Mistake(
            "You applied Δh to the farther turn. Apply it to the turn that you counted Δt from.",
            lambda v: v["h1"] + v["h2"] - v["h"],
        ),
        Mistake("The nearer turn is low water, and the tide is above that. Add Δh.", _below_low_water),
        Mistake("The nearer turn is high water, and the tide is below that. Subtract Δh.", _above_high_water),
    ),
)


_IN_THE_CURVE = (
    Mistake(_STRAIGHT_LINE, lambda v: v["range"] * v["interval"] / v["duration"]),
    Mistake("The sine must be squared before you multiply by the range.", _step_without_the_square),
    Mistake(IN_RADIANS, _step_in_radians),
)
# On a small tide, the rule of twelfths and the table's nearest entry are honest, and can be 3 cm out.
_SMALL_STEP = Ask("step", _IN_THE_CURVE, steps=3, sign=Sign.IGNORED)
# A student may cut Δt / ΔT to two decimals. On a range of 9 m that moves Δh by up to 7 cm.
_LARGE_STEP = Ask(
    "step", (*_IN_THE_CURVE, Mistake(_HOURS_AS_DECIMALS, _step_with_minutes_as_decimals)), steps=7, sign=Sign.IGNORED
)


def _interval_without_the_root(v: Values) -> float:
    return v["duration"] * arcsin(v["share"]) / 90


def _interval_with_minutes_as_decimals(v: Values) -> Numbers:
    return _keyed_as_decimals(v["duration"]) * share_of_duration(v["share"])


def _interval_with_decimals_as_minutes(v: Values) -> float:
    fraction, hours = math.modf(v["interval"] / _HOUR_S)
    minutes = 100 * fraction
    return _HOUR_S * hours + 60 * minutes


_RISING = "The tide tables give low water at {t1}, {h1}, and high water at {t2}, {h2}."
_FALLING = "The tide tables give high water at {t1}, {h1}, and low water at {t2}, {h2}."
_WITH_CARE = (
    "Use the formula, or interpolate in table 27. The rule of twelfths is not exact enough for this large tide."
)

PROBLEMS = (
    Problem(
        name="a rising tide",
        deal=_deal(lows=(0.02, 0.35), ranges=(0.6, 1.15), rising=True),
        statement=f"You are in a port in the Gulf of Trieste. {_RISING} Find the height of the tide at {{t}}.",
        work=lambda g, sheet: height_at(g["t"], *_turns(g), sheet=sheet),
        asks=(_DURATION, _RANGE, _INTERVAL, _SMALL_STEP, _HEIGHT),
    ),
    Problem(
        name="a falling tide",
        deal=_deal(lows=(0.4, 2.2), ranges=(4, 9), rising=False),
        statement=f"You are in a port in Brittany. {_FALLING} Find the height of the tide at {{t}}. {_WITH_CARE}",
        work=lambda g, sheet: height_at(g["t"], *_turns(g), sheet=sheet),
        asks=(_DURATION, _RANGE, _INTERVAL, _LARGE_STEP, _HEIGHT),
    ),
    Problem(
        name="reducing a sounding",
        deal=_deal(lows=(0.5, 1.8), ranges=(3.5, 7.5), rising=False),
        statement=(
            f"You are near Patagonia. Your draught is {{draught}}. {_FALLING} At {{t}} your echo sounder shows "
            f"{{sounding}} under the keel. What depth should the chart show there? {_WITH_CARE}"
        ),
        work=lambda g, sheet: reduce_sounding(g["sounding"], g["draught"], g["t"], *_turns(g), sheet=sheet),
        asks=(
            _INTERVAL,
            _LARGE_STEP,
            _HEIGHT,
            Ask(
                "depth",
                (
                    Mistake("The sounder measures from the keel. Add the draught.", lambda v: v["sounding"]),
                    Mistake(
                        "You subtracted the draught. The surface is above the keel, so add it.",
                        lambda v: v["sounding"] - v["draught"],
                    ),
                ),
                steps=0,
            ),
            Ask(
                "H",
                (
                    Mistake(
                        "You added the tide. The chart shows the depth without the tide, so subtract it.",
                        lambda v: v["depth"] + v["h"],
                    ),
                ),
                steps=5,
            ),
        ),
    ),
    Problem(
        name="crossing a bar",
        deal=_deal(lows=(0.4, 1.4), ranges=(3, 5.5), rising=True),
        statement=(
            "The chart shows a depth of {charted} on a bar in north-west Australia. Your draught is {draught}, and you "
            f"want {_CLEARANCE_M} m under the keel. {_RISING} What is the earliest time to cross? Use the formula."
        ),
        work=lambda g, sheet: time_for_depth(g["charted"], g["draught"], _CLEARANCE_M, *_turns(g), sheet=sheet),
        asks=(
            Ask(
                "h",
                (
                    Mistake("You left out the clearance under the keel. Add it.", lambda v: v["h"] - v["clearance"]),
                    Mistake(
                        "This is the whole depth that you need. Subtract the depth on the chart.",
                        lambda v: v["draught"] + v["clearance"],
                    ),
                ),
                steps=0,
            ),
            _DURATION,
            Ask(
                "share",
                (
                    Mistake(
                        "Subtract the height of low water from h before you divide by the range.",
                        lambda v: v["h"] / v["range"],
                    ),
                    Mistake("You counted down from high water. Count up from low water.", lambda v: 1 - v["share"]),
                ),
                steps=5,
                label="share of the range that the tide must rise from low water",
            ),
            Ask(
                "interval",
                (
                    Mistake(_STRAIGHT_LINE, lambda v: v["share"] * v["duration"]),
                    Mistake("Take the square root of the share before the arc sine.", _interval_without_the_root),
                    Mistake(_HOURS_AS_DECIMALS, _interval_with_minutes_as_decimals),
                    Mistake(
                        "Decimals read as minutes: multiply the calculator's fraction of an hour by 60.",
                        _interval_with_decimals_as_minutes,
                    ),
                ),
                steps=3,
                label="time from low water until the tide is high enough",
            ),
            Ask(
                "t",
                (
                    Mistake(
                        "You counted back from high water. Add Δt to the time of low water.",
                        lambda v: v["t2"] - v["interval"],
                    ),
                ),
                label="earliest time to cross",
            ),
        ),
    ),
)
