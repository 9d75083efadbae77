"""The lines that the sights of sets 13, 14, 15 and 24 ask for, and the mistakes that are made in them.

A mistake that can show on several lines has one advice on all of them, and so costs one mark.
"""

from collections.abc import Callable

from nautika_lib.almanac.book import HOURLY_RATES
from nautika_lib.homework.problem import Ask, Mistake, Values
from nautika_lib.notation.angles import wrap_180
from nautika_lib.spherical import altitude_azimuth, arccos, cos, sin

Formula = Callable[[Values], float]
"""A line from the lines above it."""

SIGNS = (
    "Check the signs. The old position plus the difference gives the new position. "
    "North and east are plus, and south and west are minus."
)
MILES_AS_LONGITUDE = "Miles to the east or west were used as minutes of longitude. Divide them by cos φ first."
SHA_SUBTRACTED = "The sidereal hour angle was subtracted. Add it to the local hour angle of Aries."
_SOUTH_AS_PLUS = "A south latitude or declination goes into the formula with a minus sign."
_SIDE_OF_AZIMUTH = (
    "The azimuth is on the wrong side of north. "
    "If s is under 180°, ω is ωr taken from 360°. If s is over 180°, ω is ωr itself."
)
_SIDE_IN_THE_EAST = (
    "The bearing is under 180°, so the body is in the east. Its s is the calculator's angle taken from 360°."
)
_SIDE_IN_THE_WEST = (
    "The bearing is over 180°, so the body is in the west. Its s is the calculator's angle: do not take it from 360°."
)
_WRONG_HOUR = "This is one hour out. Enter the almanac with the whole hour of UT that has already begun."
_LONGITUDE = "The longitude was applied the wrong way. Add an east longitude, and subtract a west longitude."
_NO_LONGITUDE = "That is the hour angle at Greenwich. Apply the longitude to get the local hour angle."
_SUNS_INCREMENT = "That increment is from the Sun's column. Aries has its own column."


def _corner(lat: float, opposite: float, side: float, known_angle: float) -> float:
    """The cosine rule with the student's `side`. If no triangle has that side, it is found from the `known_angle`."""
    cosine = (sin(opposite) - sin(lat) * sin(side)) / (cos(lat) * cos(side))
    if abs(cosine) <= 1:
        return arccos(cosine)
    _, corner = altitude_azimuth(lat, opposite, known_angle)
    return abs(wrap_180(corner))


def _altitude(v: Values) -> float:
    return altitude_azimuth(v["lat"], v["dec"], v["s"])[0]


def _from_north(v: Values) -> float:
    return _corner(v["lat"], v["dec"], v["Vr"], v["s"])


def _azimuth(v: Values) -> float:
    from_north = _from_north(v)
    return 360 - from_north if v["s"] < 180 else from_north


def _rough_dec(v: Values) -> float:
    return altitude_azimuth(v["lat"], v["Vp"], v["bearing"])[0]


def _rough_lha(v: Values) -> float:
    from_meridian = _corner(v["lat"], v["Vp"], v["dec_rough"], v["bearing"])
    return 360 - from_meridian if v["bearing"] < 180 else from_meridian


def _rough_sha(v: Values) -> float:
    return (_rough_lha(v) - v["s_aries"]) % 360


def _south_as_plus(formula: Formula, *keys: str) -> Mistake:
    def value(v: Values) -> float | None:
        if any(v[key] >= 0 for key in keys):
            return None
        sizes = {key: abs(v[key]) for key in keys}
        return formula({**v, **sizes})

    return Mistake(_SOUTH_AS_PLUS, value)


def _one_south_as_plus(formula: Formula, dec: str) -> tuple[Mistake, ...]:
    """For a formula with sin φ sin δ, where two minus signs that are both left out cancel."""
    return _south_as_plus(formula, "lat"), _south_as_plus(formula, dec)


def _any_south_as_plus(formula: Formula) -> tuple[Mistake, ...]:
    return *_one_south_as_plus(formula, "dec"), _south_as_plus(formula, "lat", "dec")


def _wrong_side(lha_to_line: Callable[[float, Values], float]) -> tuple[Mistake, ...]:
    def in_the_east(v: Values) -> float | None:
        return lha_to_line(360 - v["s_rough"], v) if v["bearing"] < 180 else None

    def in_the_west(v: Values) -> float | None:
        return lha_to_line(360 - v["s_rough"], v) if v["bearing"] > 180 else None

    return Mistake(_SIDE_IN_THE_EAST, in_the_east), Mistake(_SIDE_IN_THE_WEST, in_the_west)


def _hour_angle_mistakes(local: str, greenwich: str, column: str) -> tuple[Mistake, ...]:
    hourly = HOURLY_RATES[column]
    return (
        Mistake(_LONGITUDE, lambda v: v[greenwich] - v["lon"]),
        Mistake(_NO_LONGITUDE, lambda v: v[greenwich]),
        Mistake(_WRONG_HOUR, lambda v: v[local] + hourly),
        Mistake(_WRONG_HOUR, lambda v: v[local] - hourly),
    )


def _with_suns_increment(v: Values) -> float:
    suns = v["increment"] * HOURLY_RATES["Sun and planets"] / HOURLY_RATES["Aries"]
    return v["s_aries"] - v["increment"] + suns


UT = Ask(
    "UT",
    (
        Mistake("The chronometer correction is added with its own sign.", lambda v: v["UT"] - 2 * v["St"]),
        Mistake("The chronometer correction was left out.", lambda v: v["UT"] - v["St"]),
    ),
    steps=0,
    label="universal time",
)
ROUGH_LOCAL_ARIES = Ask(
    "s_aries", _hour_angle_mistakes("s_aries", "S_aries", "Aries"), label="local hour angle of Aries"
)
LOCAL_ARIES = Ask(
    "s_aries",
    (*ROUGH_LOCAL_ARIES.mistakes, Mistake(_SUNS_INCREMENT, _with_suns_increment)),
    label="local hour angle of Aries",
)
LOCAL_SUN = Ask("s", _hour_angle_mistakes("s", "S", "Sun and planets"), steps=2, label="local hour angle")
LOCAL_STAR = Ask("s", (Mistake(SHA_SUBTRACTED, lambda v: v["s_aries"] - v["SHA"]),), steps=2, label="local hour angle")

COMPUTED = Ask("Vr", _one_south_as_plus(_altitude, "dec"), label="computed altitude")
FROM_NORTH = Ask("omega_r", _any_south_as_plus(_from_north), steps=5, label="angle from north, by the cosine rule")
# The course examples round an azimuth to half a degree, or to a whole one, before plotting it.
DIRECTION = Ask(
    "omega",
    (Mistake(_SIDE_OF_AZIMUTH, lambda v: -v["omega"]), *_any_south_as_plus(_azimuth)),
    steps=5,
    label="azimuth",
)
INTERCEPT = Ask(
    "dV",
    (Mistake("The intercept is true minus computed, Vp − Vr.", lambda v: -v["dV"]),),
    label="intercept, + toward the body",
)

# In tenths of a degree, the rounding of φ, Vp and δ can move δ by 0.15°, and s by 0.45° for a body near the meridian.
ROUGH_DEC = Ask("dec_rough", (_south_as_plus(_rough_dec, "lat"),), steps=90)
ROUGH_LHA = Ask("s_rough", (*_wrong_side(lambda lha, _: lha), *_one_south_as_plus(_rough_lha, "dec_rough")), steps=270)
ROUGH_SHA = Ask(
    "SHA_rough",
    (
        Mistake("sγ was added. The sidereal hour angle is s minus sγ.", lambda v: v["s_rough"] + v["s_aries"]),
        Mistake("That is sγ minus s. The sidereal hour angle is s minus sγ.", lambda v: v["s_aries"] - v["s_rough"]),
    ),
    steps=150,
)
ROUGH_SHA_FROM_DEC = Ask(
    "SHA_rough",
    (
        *_wrong_side(lambda lha, v: lha - v["s_aries"]),
        *ROUGH_SHA.mistakes,
        *_one_south_as_plus(_rough_sha, "dec_rough"),
    ),
    steps=300,
)
"""For a problem that does not ask for the local hour angle, whose mistakes then show here."""
