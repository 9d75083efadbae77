"""What the sailing problems share: two places in the same open water, and the slips of the course triangle."""

from nautika_lib.homework import slips
from nautika_lib.homework.problem import Ask, Givens, Mistake, Values
from nautika_lib.homework.situations import TENTH, WATERS
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.units import LATITUDE, LONGITUDE
from nautika_lib.terrestrial.sailings import rhumb_line

OCEANS = ("the North Atlantic", "the South Atlantic", "the Indian Ocean", "the North Pacific", "the South Pacific")
Box = tuple[float, float, float, float]
"""The southern, northern, western and eastern edge of some open water."""
BETWEEN = "from {lat1} {lon1} to {lat2} {lon2}"


def place_in(draw: Draw, box: Box, index: int) -> Givens:
    south, north, west, east = box
    return {
        f"lat{index}": LATITUDE.write(draw.number(f"lat{index}", south, north, TENTH)),
        f"lon{index}": LONGITUDE.write(draw.number(f"lon{index}", west, east, TENTH)),
    }


def place_of_departure(givens: Givens) -> tuple[str, str]:
    return givens["lat1"], givens["lon1"]


def ends(givens: Givens) -> tuple[tuple[str, str], tuple[str, str]]:
    return place_of_departure(givens), (givens["lat2"], givens["lon2"])


def passage(draw: Draw, waters: tuple[str, ...], shortest: float, longest: float) -> Givens | None:
    """Both ends, with a whole course and a distance that lead from the first to near the second."""
    name = draw.choice("waters", waters)
    givens = {"waters": name, **place_in(draw, WATERS[name], 1), **place_in(draw, WATERS[name], 2)}
    line = rhumb_line(*ends(givens))
    # Clear of the cardinal points, and of 45°, where a sine and a cosine could be confused unnoticed.
    from_the_diagonal = abs(line.course % 90 - 45)
    if not 7 < from_the_diagonal < 27:
        return None
    if not shortest < line.distance_nm < longest:
        return None
    return {**givens, "K": f"{line.course:03.0f}°", "D": f"{line.distance_nm:.1f} M"}


# A difference of latitude, of longitude or of meridional parts.

BACKWARD = "The sign is wrong. A difference is the end minus the start, with south and west as minus."
ACROSS_THE_EQUATOR = "The two places are on opposite sides of the equator, so add the two sizes. Do not subtract them."
LONG_WAY_ROUND = "That is the long way round the world. If Δλ is more than 180°, add or subtract 360°."
_HUNDRED_MINUTES = "A degree is 60 minutes, not 100. Multiply the whole degrees by 60, and then add the minutes."
_NO_MINUS = "The ship moves south or west here, so this line needs a minus, or the letter S or W."


def backward(key: str) -> Mistake:
    return Mistake(BACKWARD, lambda v: -v[key])


def minus_left_out(key: str) -> Mistake:
    return Mistake(_NO_MINUS, lambda v: -v[key] if v[key] < 0 else None)


def across_the_equator(first: str, second: str, scale: float = 1) -> tuple[Mistake, ...]:
    """The sizes of two lines subtracted, either way round. `scale` turns their unit into that of the difference."""

    def subtracted(values: Values, sign: int) -> float | None:
        if values[first] * values[second] >= 0:
            return None
        return sign * scale * (abs(values[second]) - abs(values[first]))

    return (
        Mistake(ACROSS_THE_EQUATOR, lambda v: subtracted(v, +1)),
        Mistake(ACROSS_THE_EQUATOR, lambda v: subtracted(v, -1)),
    )


def _difference_mistakes(key: str, first: str, second: str) -> tuple[Mistake, ...]:
    def by_hundreds(values: Values) -> float:
        """4°34′ written as 434′."""
        return 100 * slips.minutes_as_decimals(values[key] / 60)

    def from_decimals(values: Values) -> float:
        keyed_first = slips.minutes_as_decimals(values[first])
        keyed_second = slips.minutes_as_decimals(values[second])
        return 60 * wrap_180(keyed_second - keyed_first)

    return backward(key), Mistake(_HUNDRED_MINUTES, by_hundreds), Mistake(slips.IN_DECIMALS, from_decimals)


def _the_long_way(values: Values) -> float | None:
    bare = values["lon2"] - values["lon1"]
    return 60 * bare if abs(bare) > 180 else None


def _names_ignored(values: Values, sign: int) -> float | None:
    if abs(values["lon2"] - values["lon1"]) <= 180:
        return None
    return sign * 60 * (abs(values["lon2"]) - abs(values["lon1"]))


_ONE_EAST_ONE_WEST = "One longitude is east and the other is west. Write the west one with a minus before you subtract."
_DLAT_MISTAKES = _difference_mistakes("dlat", "lat1", "lat2")
_DLON_MISTAKES = _difference_mistakes("dlon", "lon1", "lon2")

DIFFERENCE_OF_LATITUDE = Ask("dlat", _DLAT_MISTAKES, steps=0)
DIFFERENCE_OF_LONGITUDE = Ask("dlon", _DLON_MISTAKES, steps=0)
DIFFERENCES = (DIFFERENCE_OF_LATITUDE, DIFFERENCE_OF_LONGITUDE)
LATITUDE_OVER_THE_EQUATOR = Ask("dlat", (*_DLAT_MISTAKES, *across_the_equator("lat1", "lat2", scale=60)), steps=0)
LONGITUDE_OVER_THE_DATE_LINE = Ask(
    "dlon",
    (
        *_DLON_MISTAKES,
        Mistake(LONG_WAY_ROUND, _the_long_way),
        Mistake(_ONE_EAST_ONE_WEST, lambda v: _names_ignored(v, +1)),
        Mistake(_ONE_EAST_ONE_WEST, lambda v: _names_ignored(v, -1)),
    ),
    steps=0,
)

# The course, from its angle with the meridian.

_WRONG_QUADRANT = "The course is in the wrong quadrant. Sketch the direction from the signs of Δφ and Δλ."
COURSE = Ask(
    "K",
    (
        Mistake(
            "That is only the angle from the meridian. Sketch the direction to find its quadrant.",
            lambda v: v["K_acute"],
        ),
        Mistake("That is the course back again: a difference is the end minus the start.", lambda v: v["K"] + 180),
    ),
    steps=5,
)
IN_ANOTHER_QUADRANT = (
    *COURSE.mistakes,
    Mistake(_WRONG_QUADRANT, lambda v: 180 - v["K"]),
    Mistake(_WRONG_QUADRANT, lambda v: 360 - v["K"]),
)

# The position of arrival.

_APPLIED_BACKWARD = "The difference was applied the wrong way. Write south and west as minus, and then add."
LATITUDE_OF_ARRIVAL = Ask("lat2", (Mistake(_APPLIED_BACKWARD, lambda v: v["lat1"] - v["dlat"] / 60),))
LONGITUDE_OF_ARRIVAL = Ask("lon2", (Mistake(_APPLIED_BACKWARD, lambda v: v["lon1"] - v["dlon"] / 60),))
