"""Numbers and points of the sphere that depend on a scene's settings, written down so that they can be worked out later.

Angles are in degrees. A plus turn is anticlockwise, seen from outside the sphere.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class Term:
    operation: str
    """One of those in `operations.py`, or a source: "number", "setting" or "pointer"."""
    inputs: tuple[Term, ...] = ()
    constant: float | str | None = None

    def __add__(self, other: Amount) -> Term:
        return apply("sum", self, other)

    def __mul__(self, other: Amount) -> Term:
        return apply("product", self, other)

    def __neg__(self) -> Term:
        return self * -1

    def __sub__(self, other: Amount) -> Term:
        return self + -other

    def __rsub__(self, other: Amount) -> Term:
        return -self + other

    def __abs__(self) -> Term:
        return self * sign(self)

    __radd__ = __add__
    __rmul__ = __mul__


Amount = Term | float

POINTER = Term("pointer")
"""The point of the sphere to which something is being dragged."""


def as_term(amount: Amount) -> Term:
    return amount if isinstance(amount, Term) else Term("number", constant=amount)


def apply(operation: str, *inputs: Amount) -> Term:
    return Term(operation, tuple(as_term(each) for each in inputs))


def sign(amount: Term) -> Term:
    """−1 below zero, and otherwise +1."""
    return apply("sign", amount)


def from_0_to_360(angle: Term) -> Term:
    return apply("wrap", angle)


def place(lat: Amount, lon: Amount) -> Term:
    return apply("place", lat, lon)


def rotate(point: Term, axis: Term, angle: Amount) -> Term:
    return apply("rotate", point, axis, angle)


def pole(start: Term, end: Term) -> Term:
    """The axis about which a plus turn carries `start` to `end`, along their great circle."""
    return apply("pole", start, end)


def arc(start: Term, end: Term) -> Term:
    return apply("arc", start, end)


def turn(corner: Term, first: Term, second: Term) -> Term:
    """The angle at `corner` from the arc toward `first` to the arc toward `second`, −180° to 180°."""
    return apply("turn", corner, first, second)


def toward(start: Term, end: Term, degrees: Amount) -> Term:
    return rotate(start, pole(start, end), degrees)


def middle(start: Term, end: Term) -> Term:
    return toward(start, end, 0.5 * arc(start, end))


def opposite(point: Term) -> Term:
    return toward(point, point, 180)


def foot(point: Term, circle_pole: Term) -> Term:
    """Where the perpendicular from a point meets the great circle that has this pole."""
    return toward(circle_pole, point, 90)


def height(point: Term, circle_pole: Term) -> Term:
    """How far a point is from a great circle, plus toward this pole: a latitude, a declination or an altitude."""
    return 90 - arc(circle_pole, point)


def clockwise(corner: Term, first: Term, second: Term) -> Term:
    """A turn counted the other way, 0° to 360°: a course, an azimuth or an hour angle."""
    return from_0_to_360(-turn(corner, first, second))


TOP = place(90, 0)
FRONT = place(0, 0)
