"""Napier's rules (1614): a right spherical triangle from any two of its parts. Chapter 08 derives them.

The right angle is C. The legs are a and b, the angles opposite them A and B, and the hypotenuse is c.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle, parse_angle
from nautika_lib.notation.numbers import Numbers, NumbersOrText
from nautika_lib.notation.units import ANGLE
from nautika_lib.spherical import arccos, arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Worked, Worksheet

CIRCLE = ("a", "B", "c", "A", "b")
"""The five parts in their order round the triangle. The three that do not touch C count as their complements."""
LEGS = ("a", "b")
_MEANINGS = {
    "a": "leg opposite A",
    "b": "leg opposite B",
    "c": "hypotenuse",
    "A": "angle opposite a",
    "B": "angle opposite b",
}
_OPPOSITE = {"a": "A", "A": "a", "b": "B", "B": "b"}
_CO_FUNCTION = {"sin": "cos", "cos": "sin", "tan": "cot"}
# A part is often a latitude or a longitude, and gets written with its letter.
PART = replace(ANGLE, read=parse_angle)
_TINY = 1e-12


@dataclass(frozen=True)
class Rule:
    """sin(middle) is the product of the tangents of the adjacent parts, or of the cosines of the opposite ones.

    That is the English form. The continental form takes the complement of every part, and so gives the same formula.
    """

    middle: str
    adjacent: bool

    @property
    def others(self) -> tuple[str, str]:
        at = CIRCLE.index(self.middle)
        steps = 1 if self.adjacent else 2
        return CIRCLE[(at - steps) % 5], CIRCLE[(at + steps) % 5]

    def function_of(self, part: str) -> str:
        """The function that the rule takes of the part itself, once the complement is written out."""
        if part == self.middle:
            function = "sin"
        elif self.adjacent:
            function = "tan"
        else:
            function = "cos"
        return function if part in LEGS else _CO_FUNCTION[function]

    def __str__(self) -> str:
        first, second = self.others
        return f"{self._term(self.middle)} = {self._term(first)} {self._term(second)}"

    def _term(self, part: str) -> str:
        return f"{self.function_of(part)} {part}"


RULES = tuple(Rule(middle, adjacent) for middle in CIRCLE for adjacent in (True, False))


def rule_joining(*parts: str) -> Rule:
    """The one rule that has these three parts in it."""
    return next(rule for rule in RULES if {rule.middle, *rule.others} == set(parts))


@dataclass(frozen=True, repr=False)
class RightTriangle(Worked):
    a: Numbers
    b: Numbers
    c: Numbers
    A: Numbers
    B: Numbers
    other: "RightTriangle | None" = None
    """The second triangle that fits a leg and its opposite angle."""


def right_triangle(
    *,
    a: NumbersOrText | None = None,
    b: NumbersOrText | None = None,
    c: NumbersOrText | None = None,
    A: NumbersOrText | None = None,
    B: NumbersOrText | None = None,
    sheet: Worksheet | None = None,
) -> RightTriangle:
    """Each missing part is found from the two that are given, so that one slip does not spoil the others."""
    sheet = sheet or Worksheet("Right spherical triangle, C = 90°")
    known = _given_lines(sheet, {"a": a, "b": b, "c": c, "A": A, "B": B})
    ambiguous = set(known) in ({"a", "A"}, {"b", "B"})
    if ambiguous:
        _check_same_side_of_90(*known.values())

    found = {}
    for name in _MEANINGS:
        if name not in known:
            found[name] = _found_line(sheet, name, known, ambiguous)
    if not ambiguous:
        return _triangle(known | found, sheet)

    second = sheet.part("The second triangle", "2")
    supplements = {}
    for name, value in found.items():
        supplements[name] = second.line(name, name, 180 - value, PART, _MEANINGS[name], "the supplement", result=True)
    return _triangle(known | found, sheet, other=_triangle(known | supplements, sheet))


def _triangle(parts: Mapping[str, Numbers], sheet: Worksheet, other: RightTriangle | None = None) -> RightTriangle:
    return RightTriangle(parts["a"], parts["b"], parts["c"], parts["A"], parts["B"], other, worksheet=sheet)


def given_part(sheet: Worksheet, name: str, value: NumbersOrText, meaning: str) -> Numbers:
    """Read a side or an angle of any spherical triangle, and write it on the sheet."""
    angle = as_angle(value, f"part {name}", "")
    if np.any((angle <= 0) | (angle >= 180)):
        raise NautikaError(f"The part {name} must lie between 0° and 180°.")
    return sheet.line(name, name, angle, PART, meaning, "given")


def _given_lines(sheet: Worksheet, parts: Mapping[str, NumbersOrText | None]) -> dict[str, Numbers]:
    given = {name: value for name, value in parts.items() if value is not None}
    if len(given) != 2:
        raise NautikaError(f"Give exactly two of a, b, c, A and B, not {len(given)}: right_triangle(a=30, b=40)")
    known = {}
    for name, value in given.items():
        known[name] = given_part(sheet, name, value, _MEANINGS[name])
    first, second = known.values()
    try:
        np.broadcast(first, second)
    except ValueError:
        raise NautikaError("The two parts must each be one value, or both equally many.") from None
    return known


def _check_same_side_of_90(leg: Numbers, angle: Numbers) -> None:
    if np.any((leg - 90) * (angle - 90) < -_TINY):
        raise NautikaError("There is no such triangle: a leg and its opposite angle are on the same side of 90°.")


def _found_line(sheet: Worksheet, name: str, known: Mapping[str, Numbers], ambiguous: bool) -> Numbers:
    rule = rule_joining(name, *known)
    value = solve_for(name, known)
    others = "adjacent" if rule.adjacent else "opposite"
    source = f"{rule}: {rule.middle} in the middle, {others} parts"

    # A sine fits two angles, and the rule of quadrants chooses between them.
    if rule.function_of(name) == "sin" and not ambiguous:
        opposite = _OPPOSITE[name]
        value = np.where(known[opposite] > 90, 180 - value, value)
        source += f"; same side of 90° as {opposite}"
    elif ambiguous and name == "c":
        # The first triangle's other leg is acute, so c is over 90° if the given leg is.
        leg, _ = known.values()
        value = np.where(leg > 90, 180 - value, value)
    return sheet.line(name, name, value, PART, _MEANINGS[name], source, result=True)


def solve_for(name: str, known: Mapping[str, Numbers]) -> Numbers:
    """One part from two others, by rearranging their rule. From a sine, this is the calculator's acute angle."""
    rule = rule_joining(name, *known)

    # The function of the wanted part is kept as a fraction, since a tangent can be infinite.
    top: Numbers = 1.0
    bottom: Numbers = 1.0
    for part, value in known.items():
        above, below = _as_fraction(rule.function_of(part), value)
        # A part on the same side of the equation as the wanted one is divided by.
        if rule.middle not in (name, part):
            above, below = below, above
        top = top * above
        bottom = bottom * below
    if np.any((np.abs(top) < _TINY) & (np.abs(bottom) < _TINY)):
        raise NautikaError("Those two parts are both 90° and do not fix the triangle: any number of them would fit.")

    function = rule.function_of(name)
    if function in ("tan", "cot"):
        if function == "cot":
            top, bottom = bottom, top
        if np.any(np.abs(top) < _TINY * np.abs(bottom)):
            raise NautikaError(f"There is no such triangle: {rule} would need {name} to be 0° or 180°.")
        return _from_tangent(top, bottom)

    ratio = np.divide(top, bottom)
    # A sine of 1 gives a part of 90°, but a cosine of 1 gives a part of 0°, which is no triangle.
    limit = 1 + _TINY if function == "sin" else 1 - _TINY
    if np.any(np.abs(ratio) > limit):
        needed = np.max(np.abs(ratio))
        raise NautikaError(f"There is no such triangle: {rule} would need {function} {name} = {needed:.3g}.")
    return arcsin(ratio) if function == "sin" else arccos(ratio)


def _as_fraction(function: str, angle: Numbers) -> tuple[Numbers, Numbers]:
    sine = sin(angle)
    cosine = cos(angle)
    fractions = {"sin": (sine, 1.0), "cos": (cosine, 1.0), "tan": (sine, cosine), "cot": (cosine, sine)}
    return fractions[function]


def _from_tangent(top: Numbers, bottom: Numbers) -> Numbers:
    """A calculator gives an angle from −90° to 90°. To a negative one, add 180°."""
    signed_top = np.where(bottom < 0, -top, top)
    on_the_calculator = arctan2(signed_top, np.abs(bottom))
    return on_the_calculator % 180
