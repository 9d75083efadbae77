"""A spherical triangle with no right angle, by the cosine rule. Chapter 08 derives it.

The corners are A, B and C, and the sides opposite them a, b and c.
"""

from dataclasses import dataclass

import numpy as np

from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Numbers, NumbersOrText
from nautika_lib.reduction.napier import PART, given_part
from nautika_lib.spherical import arccos, cos, sin
from nautika_lib.worksheet import Worked, Worksheet


@dataclass(frozen=True, repr=False)
class ObliqueTriangle(Worked):
    a: Numbers
    b: Numbers
    c: Numbers
    A: Numbers
    B: Numbers
    C: Numbers


def two_sides_and_angle(
    *, b: NumbersOrText, c: NumbersOrText, A: NumbersOrText, sheet: Worksheet | None = None
) -> ObliqueTriangle:
    """The triangle from two sides and the angle between them."""
    sheet = sheet or Worksheet("Oblique triangle, from two sides and the angle between them")
    side_b = given_part(sheet, "b", b, "side opposite B")
    side_c = given_part(sheet, "c", c, "side opposite C")
    angle_a = given_part(sheet, "A", A, "angle between b and c")
    _check_equally_many(side_b, side_c, angle_a)

    side_a = arccos(cos(side_b) * cos(side_c) + sin(side_b) * sin(side_c) * cos(angle_a))
    if np.any(np.abs(sin(side_a)) < sin(PART.step)):
        raise NautikaError("The side a is so near to 0° or 180° that the cosine rule cannot give the other angles.")
    formula = "cos a = cos b cos c + sin b sin c cos A"
    side_a = sheet.line("a", "a", side_a, PART, "side opposite A", formula, result=True)

    sides = {"a": side_a, "b": side_b, "c": side_c}
    angle_b = _angle_line(sheet, "B", sides)
    angle_c = _angle_line(sheet, "C", sides)
    return ObliqueTriangle(side_a, side_b, side_c, angle_a, angle_b, angle_c, worksheet=sheet)


def three_sides(
    *, a: NumbersOrText, b: NumbersOrText, c: NumbersOrText, sheet: Worksheet | None = None
) -> ObliqueTriangle:
    """The three angles from the three sides."""
    sheet = sheet or Worksheet("Oblique triangle, from three sides")
    side_a = given_part(sheet, "a", a, "side opposite A")
    side_b = given_part(sheet, "b", b, "side opposite B")
    side_c = given_part(sheet, "c", c, "side opposite C")
    _check_equally_many(side_a, side_b, side_c)
    _check_sides_meet(side_a, side_b, side_c)

    sides = {"a": side_a, "b": side_b, "c": side_c}
    angle_a = _angle_line(sheet, "A", sides)
    angle_b = _angle_line(sheet, "B", sides)
    angle_c = _angle_line(sheet, "C", sides)
    return ObliqueTriangle(side_a, side_b, side_c, angle_a, angle_b, angle_c, worksheet=sheet)


def _angle_line(sheet: Worksheet, corner: str, sides: dict[str, Numbers]) -> Numbers:
    opposite = corner.lower()
    first, second = [name for name in sides if name != opposite]
    top = cos(sides[opposite]) - cos(sides[first]) * cos(sides[second])
    bottom = sin(sides[first]) * sin(sides[second])
    angle = arccos(np.divide(top, bottom))
    formula = f"cos {corner} = (cos {opposite} − cos {first} cos {second}) / (sin {first} sin {second})"
    return sheet.line(corner, corner, angle, PART, f"angle opposite {opposite}", formula, result=True)


def _check_equally_many(*parts: Numbers) -> None:
    try:
        np.broadcast(*parts)
    except ValueError:
        raise NautikaError("The three parts must each be one value, or all equally many.") from None


def _check_sides_meet(a: Numbers, b: Numbers, c: Numbers) -> None:
    if np.any((a >= b + c) | (b >= a + c) | (c >= a + b)):
        raise NautikaError("There is no such triangle: each side must be shorter than the other two together.")
    if np.any(a + b + c >= 360):
        raise NautikaError("There is no such triangle: the three sides together must be less than 360°.")
