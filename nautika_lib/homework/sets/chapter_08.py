"""Napier's rules."""

from collections.abc import Callable, Mapping
from math import hypot

from nautika_lib.calculator import Calculator, using
from nautika_lib.errors import NautikaError
from nautika_lib.homework import slips
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values
from nautika_lib.homework.situations import TENTH
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle
from nautika_lib.notation.numbers import plain
from nautika_lib.notation.units import ANGLE, LATITUDE
from nautika_lib.reduction.napier import LEGS, right_triangle, solve_for
from nautika_lib.spherical import arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Worksheet

_FLAT = "That is the answer for a flat triangle. On the sphere the sides go into sines and cosines too."
_COMPLEMENT = (
    "Check the complements on your circle. For the sine of the middle part, A, B and c stand there as 90° − A, "
    "90° − B and 90° − c, and the legs a and b stand as they are."
)
_NEIGHBOURS = "The right angle is not a part, so b has the neighbours a and A. A rule for neighbours takes tangents."
_SIDES = "The sides are the complements 90° − φ and 90° − δ. They are not φ and δ themselves."
_SUPPLEMENT = "The second angle that has the same sine is 180° less the first one."
_ANGLES_OF_90 = Mistake(
    "B is not 90° − A. The angles of a spherical triangle add up to more than 180°.", lambda v: 90 - v["A"]
)
_RADIANS = Calculator(key_in=plain, read_off=plain)


def _solved(key: str, known: Mapping[str, float]) -> float | None:
    """None where the calculator would show an error."""
    try:
        return float(solve_for(key, known))
    except NautikaError:
        return None


def _with_complements_reversed(
    key: str, given: tuple[str, str], parts: tuple[str, ...]
) -> Callable[[Values], float | None]:
    """Each of these `parts` is complemented if it should not be, and left as it is if it should."""

    def value(v: Values) -> float | None:
        known = {part: 90 - v[part] if part in parts else v[part] for part in given}
        found = _solved(key, known)
        if found is not None and key in parts:
            return 90 - found
        return found

    return value


def _all_complements(given: tuple[str, str], wanted: tuple[str, ...]) -> Misreading:
    return Misreading(_COMPLEMENT, {key: _with_complements_reversed(key, given, LEGS) for key in wanted})


def _no_complements(given: tuple[str, str], wanted: tuple[str, ...]) -> Misreading:
    return Misreading(_COMPLEMENT, {key: _with_complements_reversed(key, given, ("c", "A", "B")) for key in wanted})


def _in_radians(key: str, given: tuple[str, str]) -> Mistake:
    """As the display shows it: without the 180° for a negative angle, and even if another part gave an error."""

    def value(v: Values) -> float | None:
        with using(_RADIANS):
            found = _solved(key, {part: v[part] for part in given})
        if found is not None and found > 90:
            return found - 180
        return found

    return Mistake(slips.IN_RADIANS, value)


def _part(key: str, given: tuple[str, str], label: str, *mistakes: Mistake) -> Ask:
    """A part that is found from the two `given` ones."""
    complement = Mistake(_COMPLEMENT, lambda v: abs(90 - v[key]))
    return Ask(key, (*mistakes, complement, _in_radians(key, given)), steps=2, label=label)


def _obtuse(key: str) -> tuple[Mistake, Mistake]:
    quadrant = "The tangent is negative, so this part is between 90° and 180°. Add 180° to the calculator's answer."
    return Mistake(quadrant, lambda v: 180 - v[key]), Mistake(quadrant, lambda v: v[key] - 180)


def _from_sine(ratio: float) -> float | None:
    return arcsin(ratio) if abs(ratio) <= 1 else None


def _in_summer(key: str, label: str) -> Ask:
    mistakes = (Mistake(_SUPPLEMENT, lambda v: 90 + v[key]), Mistake(_SUPPLEMENT, lambda v: 180 + v[key]))
    return Ask(f"{key}_2", mistakes, steps=2, label=label)


def _solve(givens: Givens, sheet: Worksheet) -> object:
    return right_triangle(a=givens.get("a"), b=givens.get("b"), c=givens.get("c"), A=givens.get("A"), sheet=sheet)


def _parts(draw: Draw, **ranges: tuple[float, float]) -> Givens:
    return {part: ANGLE.write(draw.number(part, low, high, TENTH)) for part, (low, high) in ranges.items()}


def _deal_prime_vertical(draw: Draw) -> Givens:
    lat = draw.number("lat", 35, 55, TENTH)
    dec = draw.number("dec", 9, 23.4, TENTH)
    return {"lat": LATITUDE.write(lat), "dec": LATITUDE.write(dec)}


def _work_prime_vertical(givens: Givens, sheet: Worksheet) -> object:
    lat = sheet.line("lat", "φ", parse_angle(givens["lat"]), LATITUDE, "latitude", "given")
    dec = sheet.line("dec", "δ", parse_angle(givens["dec"]), LATITUDE, "declination", "given")
    solved = right_triangle(b=90 - lat, c=90 - dec, sheet=sheet.part("C is the zenith, A the pole and B the Sun"))
    return sheet.part("The answer").line("V", "V", 90 - solved.a, ANGLE, "altitude", "90° − a", result=True)


PROBLEMS = (
    Problem(
        name="right triangle from its legs",
        deal=lambda draw: _parts(draw, a=(22, 42), b=(30, 62)),
        statement=(
            "A port A lies on the equator. An island B lies b = {b} of longitude east of it, in latitude a = {a} N. "
            "Find the great-circle distance c, as an arc, and the triangle's angles at A and at B."
        ),
        work=_solve,
        asks=(
            _part(
                "c",
                ("a", "b"),
                "great-circle distance from A to B",
                Mistake(_FLAT, lambda v: hypot(v["a"], v["b"])),
            ),
            _part(
                "A",
                ("a", "b"),
                "angle at the port",
                Mistake(_FLAT, lambda v: arctan2(v["a"], v["b"])),
                Mistake(_NEIGHBOURS, lambda v: _from_sine(sin(v["b"]) / cos(v["a"]))),
            ),
            _part(
                "B",
                ("a", "b"),
                "angle at the island",
                _ANGLES_OF_90,
                Mistake(_FLAT, lambda v: arctan2(v["b"], v["a"])),
            ),
        ),
        misreadings=(
            _all_complements(given=("a", "b"), wanted=("c", "A", "B")),
            _no_complements(given=("a", "b"), wanted=("c", "A", "B")),
        ),
    ),
    Problem(
        name="right triangle with an obtuse hypotenuse",
        deal=lambda draw: _parts(draw, c=(104, 140), A=(20, 42)),
        statement=(
            "A great circle leaves the equator at A, making an angle A = {A} with it, and runs on for c = {c} to B. "
            "Find B's latitude a, the difference of longitude b, and the triangle's angle at B, between BA and the meridian "
            "from B down to the equator."
        ),
        work=_solve,
        asks=(
            _part(
                "a",
                ("c", "A"),
                "latitude of B",
                Mistake("A leg is on the same side of 90° as its opposite angle.", lambda v: 180 - v["a"]),
                Mistake(_FLAT, lambda v: v["c"] * sin(v["A"])),
            ),
            _part(
                "b",
                ("c", "A"),
                "difference of longitude from A to B",
                *_obtuse("b"),
                Mistake(_FLAT, lambda v: v["c"] * cos(v["A"])),
            ),
            _part("B", ("c", "A"), "angle at B", *_obtuse("B"), _ANGLES_OF_90),
        ),
        misreadings=(
            _all_complements(given=("c", "A"), wanted=("a", "b", "B")),
            _no_complements(given=("c", "A"), wanted=("a", "b", "B")),
        ),
    ),
    Problem(
        name="the ambiguous case",
        deal=lambda draw: {**_parts(draw, a=(5, 19)), "A": "23°26.3′"},
        statement=(
            "The Sun's path crosses the equator at the March equinox, at an angle A = {A}. Today the Sun's declination "
            "is a = {a} N. How far has it come along the equator (b) and along its path (c)? Give both answers, the "
            "one in spring first."
        ),
        work=_solve,
        asks=(
            _part(
                "b",
                ("a", "A"),
                "arc along the equator, in spring",
                Mistake(_NEIGHBOURS, lambda v: arcsin(cos(v["a"]) * sin(v["A"]))),
                Mistake(_NEIGHBOURS, lambda v: arcsin(sin(v["a"]) * cos(v["A"]) / sin(v["A"]))),
            ),
            _part("c", ("a", "A"), "arc along the Sun's path, in spring"),
            _in_summer("b", "arc along the equator, in summer"),
            _in_summer("c", "arc along the Sun's path, in summer"),
        ),
        misreadings=(_no_complements(given=("a", "A"), wanted=("b", "c")),),
    ),
    Problem(
        name="the Sun on the prime vertical",
        deal=_deal_prime_vertical,
        statement=(
            "In latitude φ = {lat} you want the Sun, whose declination is δ = {dec}, to bear exactly west. On the sky, the "
            "pole A, the Sun B and the point over your head C then make a triangle with its right angle at C. Its sides are "
            "b = 90° − φ and c = 90° − δ. Find the side a, the angle A (which tells the time), and the Sun's "
            "altitude V = 90° − a."
        ),
        work=_work_prime_vertical,
        asks=(
            Ask("b", (Mistake(_SIDES, lambda v: v["lat"]),), label="side from the pole to the point overhead"),
            Ask("c", (Mistake(_SIDES, lambda v: v["dec"]),), label="side from the pole to the Sun"),
            _part("a", ("b", "c"), "side from the point overhead to the Sun"),
            _part("A", ("b", "c"), "angle at the pole"),
            Ask(
                "V",
                (Mistake("That is the side a. The altitude is its complement, 90° − a.", lambda v: v["a"]),),
                steps=2,
                label="altitude of the Sun",
            ),
        ),
        misreadings=(_all_complements(given=("b", "c"), wanted=("a", "A")),),
    ),
)
