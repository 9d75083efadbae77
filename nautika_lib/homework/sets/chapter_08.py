"""Napier's rules, and the cosine rule."""

from collections.abc import Callable, Mapping
from math import hypot

from nautika_lib.calculator import Calculator, using
from nautika_lib.errors import NautikaError
from nautika_lib.homework import slips
from nautika_lib.homework.passages import place_in
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values
from nautika_lib.homework.situations import TENTH
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle
from nautika_lib.notation.numbers import plain
from nautika_lib.notation.units import ANGLE, LATITUDE, LONGITUDE
from nautika_lib.reduction.napier import CIRCLE, LEGS, right_triangle, solve_for
from nautika_lib.reduction.oblique import two_sides_and_angle
from nautika_lib.spherical import arccos, arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Worksheet

_FLAT = "That is the answer for a flat triangle. On the sphere the sides go into sines and cosines too."
_COMPLEMENT = (
    "Check the complements on your circle. Both forms of Napier's rule are right, but do not mix them. "
    "The English form has 90° − A, 90° − B and 90° − c, and takes the sine of the middle part. "
    "The continental form has 90° − a and 90° − b, and takes the cosine of the middle part."
)
_NEIGHBOURS = (
    "The right angle is not on the circle, so the parts adjacent to b are a and A. "
    "Adjacent parts take tangents in the English form, and cotangents in the continental form."
)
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


def _forms_mixed(given: tuple[str, str], wanted: tuple[str, ...]) -> Misreading:
    """The circle of one form of the rule, read with the sentence of the other."""
    return Misreading(_COMPLEMENT, {key: _with_complements_reversed(key, given, CIRCLE) for key in wanted})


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


# Open water east of Hawaii, and west of Vancouver Island.
_OFF_HAWAII = (19, 22, -153.5, -151)
_OFF_VANCOUVER = (46.5, 48.5, -129, -126)


def _deal_oblique(draw: Draw) -> Givens:
    return {"waters": "the North Pacific", **place_in(draw, _OFF_HAWAII, 1), **place_in(draw, _OFF_VANCOUVER, 2)}


def _work_oblique(givens: Givens, sheet: Worksheet) -> object:
    lat1 = sheet.given("lat1", "φ₁", givens["lat1"], LATITUDE, "latitude of the tug B")
    lon1 = sheet.given("lon1", "λ₁", givens["lon1"], LONGITUDE, "longitude of the tug B")
    lat2 = sheet.given("lat2", "φ₂", givens["lat2"], LATITUDE, "latitude of the ship C")
    lon2 = sheet.given("lon2", "λ₂", givens["lon2"], LONGITUDE, "longitude of the ship C")
    triangle = sheet.part("A is the north pole, so b = 90° − φ₂, c = 90° − φ₁ and A = λ₂ − λ₁")
    return two_sides_and_angle(b=90 - lat2, c=90 - lat1, A=lon2 - lon1, sheet=triangle)


def _side_with_a_minus(v: Values) -> float:
    return arccos(cos(v["b"]) * cos(v["c"]) - sin(v["b"]) * sin(v["c"]) * cos(v["A"]))


def _side_with_functions_swapped(v: Values) -> float:
    return arccos(sin(v["b"]) * sin(v["c"]) + cos(v["b"]) * cos(v["c"]) * cos(v["A"]))


_FROM_THE_POLE = "A side from the pole is 90° minus the latitude. It is not the latitude itself."
_OBLIQUE = (
    Ask("b", (Mistake(_FROM_THE_POLE, lambda v: v["lat2"]),), label="side from the pole to the ship C"),
    Ask("c", (Mistake(_FROM_THE_POLE, lambda v: v["lat1"]),), label="side from the pole to the tug B"),
    Ask("A", label="angle at the pole"),
    Ask(
        "a",
        (
            Mistake("On the sphere, the two products of the cosine rule are added.", _side_with_a_minus),
            Mistake(
                "The sines and cosines are swapped. The rule is cos a = cos b cos c + sin b sin c cos A.",
                _side_with_functions_swapped,
            ),
            Mistake(
                "cos a = cos b cos c is only for a right triangle. Add the product sin b sin c cos A.",
                lambda v: arccos(cos(v["b"]) * cos(v["c"])),
            ),
        ),
        steps=2,
        label="side from the tug to the ship",
    ),
    Ask("B", steps=5, label="angle at the tug"),
    Ask(
        "C",
        (
            Mistake(
                "This angle is over 90°, because its cosine is negative. The sine rule cannot show that. "
                "Use the cosine rule, and keep the minus.",
                lambda v: 180 - v["C"] if v["C"] > 90 else None,
            ),
            Mistake(
                "C is not 180° − A − B. The angles of a spherical triangle add up to more than 180°.",
                lambda v: 180 - v["A"] - v["B"],
            ),
        ),
        steps=5,
        label="angle at the ship",
    ),
)

PROBLEMS = (
    Problem(
        name="right triangle from its legs",
        deal=lambda draw: _parts(draw, a=(22, 42), b=(30, 62)),
        statement=(
            "A port A lies on the equator. An island B lies in latitude a = {a} N, and b = {b} of longitude east of "
            "the port. The island's meridian meets the equator at C, at a right angle. "
            "Find the great-circle distance c from A to B, in degrees and minutes. Then find the angles A and B."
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
            _forms_mixed(given=("a", "b"), wanted=("c", "A", "B")),
        ),
    ),
    Problem(
        name="right triangle with an obtuse hypotenuse",
        deal=lambda draw: _parts(draw, c=(104, 140), A=(20, 42)),
        statement=(
            "A great circle leaves the equator at the point A. Its angle with the equator is A = {A}. "
            "The point B lies c = {c} along this great circle. The meridian of B meets the equator at C, at a right "
            "angle. Find the latitude a of B, the difference of longitude b from A to B, and the triangle's angle at B."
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
            "In March the Sun's path crosses the equator of the sky, at an angle A = {A}. Today the Sun is "
            "a = {a} north of that equator. How far has it come since the crossing? Find the arc b along the equator, "
            "and the arc c along the Sun's path. Two triangles fit. Give the one for spring first, and then the one "
            "for summer."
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
            "You are in latitude φ = {lat}, and you see the Sun exactly in the west. Its declination is δ = {dec}. "
            "Three points of the sky make a triangle: the pole A, the Sun B, and the point C over your head. "
            "The angle at C is 90°. First find the sides b = 90° − φ and c = 90° − δ. Then find the side a and the "
            "angle A. Last, find the Sun's altitude, its angle above the horizon: V = 90° − a."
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
    Problem(
        name="an oblique triangle",
        deal=_deal_oblique,
        statement=(
            "In {waters}, a tug B is in {lat1} {lon1}, and a ship C is in {lat2} {lon2}. With the north pole A they "
            "make a triangle that has no right angle. First find the sides b and c, which run from the pole to C and "
            "to B. The angle A is the difference of longitude. Then find the side a and the angles B and C. "
            "Give every part in degrees and minutes."
        ),
        work=_work_oblique,
        asks=_OBLIQUE,
    ),
)
