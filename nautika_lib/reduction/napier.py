"""Napier's rules: a right spherical triangle from any two of its parts.

The right angle is C. The legs are a and b, the angles opposite them A and B, and the hypotenuse is c.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle, parse_angle
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import ANGLE
from nautika_lib.spherical import arccos, arcsin, arctan2, cos, sin
from nautika_lib.worksheet import Worked, Worksheet

CIRCLE = ("a", "B", "c", "A", "b")
"""The five parts in their order round the triangle. The three that do not touch C count as their complements."""
_LEGS = ("a", "b")
_MEANINGS = {"a": "leg", "b": "leg", "c": "hypotenuse", "A": "angle opposite a", "B": "angle opposite b"}
_CO_FUNCTION = {"sin": "cos", "cos": "sin", "tan": "cot"}
# A part is often a latitude or a longitude, and gets written with its letter.
_PART = replace(ANGLE, read=parse_angle)
_TINY = 1e-12


@dataclass(frozen=True)
class Rule:
    """sin(middle) is the product of the tangents of the adjacent parts, or of the cosines of the opposite ones."""

    middle: str
    adjacent: bool

    @property
    def others(self) -> tuple[str, str]:
        at, reach = CIRCLE.index(self.middle), 1 if self.adjacent else 2
        return CIRCLE[at - reach], CIRCLE[(at + reach) % 5]

    def function_of(self, part: str) -> str:
        """The function that the rule takes of the part itself, once the complement is written out."""
        function = "sin" if part == self.middle else "tan" if self.adjacent else "cos"
        return function if part in _LEGS else _CO_FUNCTION[function]

    def __str__(self) -> str:
        middle, first, second = (f"{self.function_of(part)} {part}" for part in (self.middle, *self.others))
        return f"{middle} = {first} {second}"


RULES = tuple(Rule(middle, adjacent) for middle in CIRCLE for adjacent in (True, False))


def rule_joining(*parts: str) -> Rule:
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
    a: Numbers = None,
    b: Numbers = None,
    c: Numbers = None,
    A: Numbers = None,
    B: Numbers = None,
    sheet: Worksheet | None = None,
) -> RightTriangle:
    """Each missing part is found from the two that are given, so that one slip does not spoil the others."""
    given = {name: value for name, value in zip("abcAB", (a, b, c, A, B), strict=True) if value is not None}
    if len(given) != 2:
        raise NautikaError(f"Give exactly two of a, b, c, A and B, not {len(given)}: right_triangle(a=30, b=40)")
    sheet = sheet or Worksheet("Right spherical triangle, C = 90°")
    known = {
        name: sheet.line(name, name, _part(name, value), _PART, _MEANINGS[name], "given")
        for name, value in given.items()
    }
    ambiguous = len({name.lower() for name in known}) == 1
    if ambiguous and np.any(np.prod(np.broadcast_arrays(*map(cos, known.values())), axis=0) < -_TINY):
        raise NautikaError("There is no such triangle: a leg and its opposite angle are on the same side of 90°.")
    found = {}
    for name in (name for name in "abcAB" if name not in known):
        rule = rule_joining(name, *known)
        value = _solve(name, rule, known)
        source = f"{rule}: {rule.middle} in the middle, {'adjacent' if rule.adjacent else 'opposite'} parts"
        if rule.function_of(name) == "sin":
            value, source = _quadrant(name, value, source, known, ambiguous)
        found[name] = sheet.line(name, name, value, _PART, _MEANINGS[name], source, result=True)
    triangle = RightTriangle(**known, **found, worksheet=sheet)
    if not ambiguous:
        return triangle
    second = sheet.part("The second triangle", "2")
    for name, value in found.items():
        found[name] = second.line(name, name, 180 - value, _PART, _MEANINGS[name], "the supplement", result=True)
    return replace(triangle, other=replace(triangle, **found))


def _part(name: str, value: Numbers) -> Numbers:
    value = as_angle(value, f"part {name}", "")
    if np.any((value <= 0) | (value >= 180)):
        raise NautikaError(f"The part {name} must lie between 0° and 180°.")
    return value


def _solve(name: str, rule: Rule, known: Mapping[str, Numbers]) -> Numbers:
    """The rule rearranged for one part. Its function is kept as a fraction, since a tangent can be infinite."""
    top: Numbers = 1.0
    bottom: Numbers = 1.0
    for part, value in known.items():
        s, c = sin(value), cos(value)
        above, below = {"sin": (s, 1), "cos": (c, 1), "tan": (s, c), "cot": (c, s)}[rule.function_of(part)]
        if rule.middle not in (name, part):
            above, below = below, above
        top, bottom = top * above, bottom * below
    if np.any((np.abs(top) < _TINY) & (np.abs(bottom) < _TINY)):
        raise NautikaError("Those two parts are both 90° and do not fix the triangle: any number of them would fit.")
    function = rule.function_of(name)
    if function in ("tan", "cot"):
        return (arctan2(top, bottom) if function == "tan" else arctan2(bottom, top)) % 180
    ratio = np.divide(top, bottom)
    if np.any(np.abs(ratio) > (1 + _TINY if function == "sin" else 1 - _TINY)):
        raise NautikaError(
            f"There is no such triangle: {rule} would need {function} {name} = {np.max(np.abs(ratio)):.3g}."
        )
    return arcsin(ratio) if function == "sin" else arccos(ratio)


def _quadrant(
    name: str, acute: Numbers, source: str, known: Mapping[str, Numbers], ambiguous: bool
) -> tuple[Numbers, str]:
    """A sine fits two angles. A leg and its opposite angle are alike, and c is over 90° only if the legs differ."""
    if not ambiguous:
        return np.where(
            known[name.swapcase()] > 90, 180 - acute, acute
        ), f"{source}; same side of 90° as {name.swapcase()}"
    obtuse = name == "c" and next(iter(known.values())) > 90
    return np.where(obtuse, 180 - acute, acute), source
