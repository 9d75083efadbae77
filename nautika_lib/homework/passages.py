"""What the sailing problems share: two places in the same open water, and the slips of the course triangle."""

from nautika_lib.homework.problem import Ask, Givens, Mistake
from nautika_lib.homework.situations import TENTH, WATERS
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import LATITUDE, LONGITUDE
from nautika_lib.terrestrial.sailings import rhumb_line

OCEANS = ("the North Atlantic", "the South Atlantic", "the Indian Ocean", "the North Pacific", "the South Pacific")
Box = tuple[float, float, float, float]


def place_in(draw: Draw, box: Box, index: int) -> Givens:
    south, north, west, east = box
    return {
        f"lat{index}": LATITUDE.write(draw.number(f"lat{index}", south, north, TENTH)),
        f"lon{index}": LONGITUDE.write(draw.number(f"lon{index}", west, east, TENTH)),
    }


def ends(givens: Givens) -> tuple[tuple[str, str], tuple[str, str]]:
    return (givens["lat1"], givens["lon1"]), (givens["lat2"], givens["lon2"])


def passage(draw: Draw, waters: tuple[str, ...], shortest: float, longest: float) -> Givens | None:
    """Both ends, with a whole course and a distance that lead from the first to near the second."""
    name = draw.choice("waters", waters)
    givens = {"waters": name, **place_in(draw, WATERS[name], 1), **place_in(draw, WATERS[name], 2)}
    line = rhumb_line(*ends(givens))
    # Clear of the cardinal points, and of 45°, where a sine and a cosine could be confused unnoticed.
    oblique = 7 < abs(line.course % 90 - 45) < 27
    usable = oblique and shortest < line.distance_nm < longest
    return {**givens, "K": f"{line.course:03.0f}°", "D": f"{line.distance_nm:.1f} M"} if usable else None


BETWEEN = "from {lat1} {lon1} to {lat2} {lon2}"
DIFFERENCES = (Ask("dlat", steps=0), Ask("dlon", steps=0))
COURSE = Ask(
    "K",
    (
        Mistake(
            "That is only the angle from the meridian. Sketch the direction to find its quadrant.",
            lambda v: v["K_acute"],
        ),
        Mistake("That is the course back again: differences are arrival minus departure.", lambda v: v["K"] + 180),
    ),
    steps=5,
)
LATITUDE_OF_ARRIVAL = Ask(
    "lat2", (Mistake("Add Δφ with its sign, south being minus.", lambda v: v["lat1"] - v["dlat"] / 60),)
)
LONGITUDE_OF_ARRIVAL = Ask(
    "lon2", (Mistake("Add Δλ with its sign, west being minus.", lambda v: v["lon1"] - v["dlon"] / 60),)
)
