"""Napier's rules."""

from dataclasses import replace
from math import hypot

from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.situations import TENTH
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle
from nautika_lib.notation.units import ANGLE, LATITUDE
from nautika_lib.reduction.napier import right_triangle
from nautika_lib.spherical import arcsin, arctan2, sin, tan
from nautika_lib.worksheet import Worksheet

_FLAT = "That is the answer for a flat triangle. On the sphere the sides go into sines and cosines too."
_COMPLEMENT = "A complement was missed: A, B and c stand on the circle as 90° − A, 90° − B and 90° − c."
_SINE_FOR_TANGENT = Mistake(
    "b, a and A are neighbours on the circle, so that rule takes tangents.", lambda v: arcsin(sin(v["a"]) / tan(v["A"]))
)


def _part(key: str, *mistakes: Mistake) -> Ask:
    return Ask(key, (*mistakes, Mistake(_COMPLEMENT, lambda v: abs(90 - v[key]))), steps=2)


def _obtuse(key: str) -> Ask:
    advice = "Wrong quadrant: where the cosine or tangent is negative, the part is between 90° and 180°."
    return _part(
        key,
        Mistake(advice, lambda v: 180 - v[key]),
        Mistake("Add 180° to the calculator's negative angle.", lambda v: v[key] - 180),
    )


def _solve(givens: Givens, sheet: Worksheet) -> object:
    return right_triangle(**{part: givens[part] for part in "abcAB" if part in givens}, sheet=sheet)


def _parts(draw: Draw, **ranges: tuple[float, float]) -> Givens:
    return {part: ANGLE.write(draw.number(part, *span, TENTH)) for part, span in ranges.items()}


def _deal_prime_vertical(draw: Draw) -> Givens:
    lat = draw.number("lat", 35, 55, TENTH)
    return {"lat": LATITUDE.write(lat), "dec": LATITUDE.write(draw.number("dec", 9, 23.4, TENTH))}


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
            _part("c", Mistake(_FLAT, lambda v: hypot(v["a"], v["b"]))),
            _part("A", Mistake(_FLAT, lambda v: arctan2(v["a"], v["b"]))),
            _part("B", Mistake("The angles of a spherical triangle add up to more than 180°.", lambda v: 90 - v["A"])),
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
            _part("a", Mistake("A leg is on the same side of 90° as its opposite angle.", lambda v: 180 - v["a"])),
            _obtuse("b"),
            _obtuse("B"),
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
            replace(_part("b", _SINE_FOR_TANGENT), label="along the equator, in spring"),
            replace(_part("c"), label="along the path, in spring"),
            *tagged(
                "2",
                Ask("b", steps=2, label="along the equator, in summer"),
                Ask("c", steps=2, label="along the path, in summer"),
            ),
        ),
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
            Ask("b", (Mistake("The side from pole to zenith is 90° − φ.", lambda v: v["lat"]),)),
            Ask("c", (Mistake("The side from pole to body is 90° − δ.", lambda v: v["dec"]),)),
            _part("a"),
            _part("A"),
            Ask(
                "V", (Mistake("a is the zenith distance. The altitude is its complement.", lambda v: v["a"]),), steps=2
            ),
        ),
    ),
)
