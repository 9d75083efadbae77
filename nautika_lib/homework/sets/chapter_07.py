"""Tides and soundings."""

from collections.abc import Callable

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import TIME_OF_DAY
from nautika_lib.terrestrial.tides import HEIGHT, Turn, height_at, reduce_sounding, time_for_depth


def _deal(lows: tuple[float, float], ranges: tuple[float, float], rising: bool) -> Callable[[Draw], Givens]:
    def deal(draw: Draw) -> Givens:
        low, rise = draw.number("low", *lows, 0.01), draw.number("range", *ranges, 0.01)
        start, duration = 60 * draw.integer("start", 0, 1439), 60 * draw.integer("duration", 335, 410)
        # Away from half tide, where the curve and a straight line agree.
        share = 0.5 + draw.signed("share", 0.14, 0.32, 0.01)
        draught = draw.number("draught", 5, 9, 0.1)
        heights = (low, low + rise) if rising else (low + rise, low)
        return {
            "t1": TIME_OF_DAY.write(start),
            "t2": TIME_OF_DAY.write(start + duration),
            "t": TIME_OF_DAY.write(start + share * duration),
            **{f"h{index}": HEIGHT.write(height) for index, height in enumerate(heights, start=1)},
            "draught": f"{draught:.1f} m",
            "sounding": f"{draw.number('sounding', 4, 19, 0.1):.1f} m",
            "charted": f"{draught + 0.8 - low - share * rise:.1f} m",
        }

    return deal


def _turns(givens: Givens) -> tuple[Turn, Turn]:
    return (givens["t1"], givens["h1"]), (givens["t2"], givens["h2"])


_TO_THE_HEIGHT = (
    Ask("duration", steps=0),
    Ask("range", steps=0),
    Ask(
        "interval",
        (Mistake("Count from the nearer of the two turns.", lambda v: v["duration"] - v["interval"]),),
        steps=0,
    ),
    Ask(
        "step",
        (
            Mistake(
                "That is a straight line. The tide starts and ends slowly.",
                lambda v: v["range"] * v["interval"] / v["duration"],
            ),
        ),
        steps=3,
        sign=Sign.IGNORED,
    ),
    Ask(
        "h",
        (
            Mistake(
                "Δh was applied to the wrong turn: add it to low water, or take it from high, whichever is nearer.",
                lambda v: v["h1"] + v["h2"] - v["h"],
            ),
        ),
    ),
)
_RISING, _FALLING = (
    "low water at {t1}, {h1}, and high water at {t2}, {h2}",
    "high water at {t1}, {h1}, and low water at {t2}, {h2}",
)

PROBLEMS = (
    Problem(
        name="a rising tide",
        deal=_deal((0.02, 0.35), (0.6, 1.15), rising=True),
        statement=f"For a port in the Gulf of Trieste the tide tables give {_RISING}. Find the height of the tide at {{t}}.",
        work=lambda g, sheet: height_at(g["t"], *_turns(g), sheet=sheet),
        asks=_TO_THE_HEIGHT,
    ),
    Problem(
        name="a falling tide",
        deal=_deal((0.4, 2.2), (4, 9), rising=False),
        statement=f"For a port in Brittany the tide tables give {_FALLING}. Find the height of the tide at {{t}}.",
        work=lambda g, sheet: height_at(g["t"], *_turns(g), sheet=sheet),
        asks=_TO_THE_HEIGHT,
    ),
    Problem(
        name="reducing a sounding",
        deal=_deal((0.5, 1.8), (3.5, 7.5), rising=False),
        statement=(
            f"Off Patagonia the tide tables give {_FALLING}. At {{t}} your echo sounder shows {{sounding}} under "
            f"the keel, and you draw {{draught}}. What depth should the chart show there?"
        ),
        work=lambda g, sheet: reduce_sounding(g["sounding"], g["draught"], g["t"], *_turns(g), sheet=sheet),
        asks=(
            *_TO_THE_HEIGHT[2:],
            Ask("depth", steps=0),
            Ask(
                "H",
                (
                    Mistake(
                        "The tide is on top of the charted depth, so it comes off the sounding.",
                        lambda v: v["depth"] + v["h"],
                    ),
                ),
                steps=5,
            ),
        ),
    ),
    Problem(
        name="crossing a bar",
        deal=_deal((0.4, 1.4), (3, 5.5), rising=True),
        statement=(
            f"A river bar in north-west Australia is charted at {{charted}}. You draw {{draught}} and want 0.8 m "
            f"under the keel. The tide tables give {_RISING}. What is the earliest time to cross?"
        ),
        work=lambda g, sheet: time_for_depth(g["charted"], g["draught"], 0.8, *_turns(g), sheet=sheet),
        asks=(
            Ask(
                "h",
                (Mistake("The clearance under the keel was left out.", lambda v: v["h"] - v["clearance"]),),
                steps=0,
            ),
            Ask("duration", steps=0),
            Ask(
                "share",
                (Mistake("Only the part above low water is a share of the range.", lambda v: v["h"] / v["range"]),),
                steps=5,
            ),
            Ask(
                "interval",
                (
                    Mistake(
                        "That is a straight line. The tide starts and ends slowly.",
                        lambda v: v["share"] * v["duration"],
                    ),
                ),
                steps=3,
            ),
            Ask("t"),
        ),
    ),
)
