"""Chapters 17 and 20: the triangle of pole, zenith and body, split in two by a perpendicular."""

from dataclasses import dataclass
from functools import cached_property

from nautika_lib.figures.canvas import BLUE, GREY, INK, PURPLE, RED
from nautika_lib.figures.scenes.earth import view_of
from nautika_lib.figures.scenes.scene import NORTH_SOUTH, ROUND_THE_CIRCLE, SIGNED, Scene
from nautika_lib.figures.scenes.terms import (
    FRONT,
    POINTER,
    TOP,
    Term,
    arc,
    clockwise,
    foot,
    height,
    middle,
    place,
    pole,
    sign,
    turn,
)


@dataclass(frozen=True)
class _Triangle:
    scene: Scene
    raised_pole: Term
    zenith: Term
    body: Term
    lat: Term
    dec: Term


def _triangle(description: str, lat: float, dec: float, lha: float, named_by: float) -> _Triangle:
    """The zenith stays on its side of the equator, and the raised pole is drawn at the top.

    The first view also takes in the pole that has the sign of `named_by`.
    """
    northern = lat >= 0
    hemisphere = 1 if northern else -1
    pole_lats = {90 * hemisphere, 90 if named_by >= 0 else -90}
    poles = [(pole_lat, 0) for pole_lat in pole_lats]
    view = view_of([*poles, (lat, 0), (dec, -lha)])
    scene = Scene(description, view, roll=0 if northern else 180)
    latitude = scene.setting("lat", "Latitude φ", lat, (0, 89) if northern else (-89, -0.5), NORTH_SOUTH)
    declination = scene.setting("dec", "Declination δ", dec, (-89, 89), NORTH_SOUTH)
    hour_angle = scene.setting("lha", "Hour angle, westward", lha, (0, 360), ROUND_THE_CIRCLE)
    raised_pole = place(90 * hemisphere, 0)
    zenith = place(latitude, 0)
    body = place(declination, -hour_angle)
    scene.handle(zenith, INK, {"lat": height(POINTER, TOP)})
    scene.handle(body, INK, {"dec": height(POINTER, TOP), "lha": clockwise(TOP, FRONT, POINTER)})

    scene.great_circle(TOP, GREY, 0.8)
    scene.sweep(raised_pole, pole(raised_pole, zenith), arc(raised_pole, zenith), INK, 1.8)
    scene.sweep(raised_pole, pole(raised_pole, body), arc(raised_pole, body), INK, 1.8)
    scene.side(zenith, body, "", INK)
    scene.point(raised_pole, "Pn" if northern else "Ps", INK, middle(zenith, body))
    scene.point(zenith, "Z", INK, body)
    scene.point(body, "body", INK, middle(zenith, raised_pole))
    scene.angle_between(raised_pole, zenith, body, "s")
    altitude = height(body, zenith)
    scene.reading("s, east or west", abs(turn(raised_pole, zenith, body)))
    scene.note("The body is below the horizon. Move it nearer to Z.", -altitude)
    return _Triangle(scene, raised_pole, zenith, body, latitude, declination)


@dataclass(frozen=True)
class _Split:
    """A perpendicular from `top` to the meridian of `other`. Its foot is counted from `pole`, toward `other`."""

    pole: Term
    top: Term
    other: Term

    @cached_property
    def meridian(self) -> Term:
        return pole(self.pole, self.other)

    @cached_property
    def foot(self) -> Term:
        return foot(self.top, self.meridian)

    @cached_property
    def from_pole(self) -> Term:
        return turn(self.meridian, self.pole, self.foot)


def _first_half(scene: Scene, split: _Split, length_name: str, foot_name: str, from_pole_name: str) -> None:
    scene.great_circle(split.meridian, GREY, 0.8)
    scene.shade([split.pole, split.top, split.foot], BLUE)
    scene.measure(split.pole, split.meridian, split.from_pole, from_pole_name, BLUE, split.top)
    scene.side(split.top, split.foot, length_name, PURPLE, split.other)
    scene.right_angle(split.foot, split.top, split.pole)
    scene.point(split.foot, foot_name, PURPLE, split.top)
    scene.reading(length_name, arc(split.top, split.foot), colour=PURPLE)
    scene.reading(from_pole_name, split.from_pole, SIGNED, BLUE)


def _second_half(scene: Scene, split: _Split, total: Term, name: str) -> None:
    rest = 90 - total
    scene.shade([split.top, split.foot, split.other], RED)
    scene.sweep(split.foot, split.meridian, rest, RED, 3.2)
    # Where the halves overlap or this one is thin, the longer names would land on one another.
    room = (rest - 12, split.from_pole)
    scene.label(middle(split.foot, split.other), f"90°−({name})", RED, split.top, room)
    scene.label(middle(split.top, split.other), "90°−V", INK, split.foot, room)
    scene.reading(name, total, colour=RED)
    scene.reading("Altitude V", height(split.top, split.other), colour=RED)


def at_the_zenith(lat: float, dec: float, lha: float) -> Scene:
    triangle = _triangle("The navigational triangle with a perpendicular from the zenith", lat, dec, lha, lat)
    scene = triangle.scene
    zenith = triangle.zenith
    split = _Split(triangle.raised_pole, zenith, triangle.body)
    r = split.from_pole
    total = r + sign(triangle.lat) * triangle.dec
    with scene.layer("Half at the pole"):
        _first_half(scene, split, "P", "X", "R")
        first_angle = turn(zenith, split.pole, split.foot)
        scene.angle(zenith, split.pole, first_angle, "ω₁", BLUE, 7)
        scene.reading("ω₁", sign(r) * abs(first_angle), SIGNED, BLUE)
        scene.note("X lies between the pole and the body.", r, 90 - total)
        scene.note("X lies beyond the pole, so R and ω₁ are negative.", -r)
        scene.note("X lies beyond the body, so ω₂ is negative.", total - 90)
    with scene.layer("Half at the body"):
        _second_half(scene, split, total, "R+δ")
        second_angle = turn(zenith, split.foot, triangle.body)
        # Where the two angles overlap, the second is marked farther out.
        radius = 14 + 5 * sign(total - 90)
        scene.angle(zenith, split.foot, second_angle, "ω₂", RED, radius)
        scene.reading("ω₂", sign(90 - total) * abs(second_angle), SIGNED, RED)
        scene.reading("ω = ω₁ + ω₂", abs(turn(zenith, split.pole, triangle.body)))
        scene.note("The names of φ and δ are contrary, so δ is subtracted.", -triangle.lat * triangle.dec)
    return scene


def at_the_body(lat: float, dec: float, lha: float) -> Scene:
    """As in the tables, A is counted from the pole that has the name of the declination."""
    triangle = _triangle("The navigational triangle with a perpendicular from the body", lat, dec, lha, dec)
    scene = triangle.scene
    zenith = triangle.zenith
    bodys_pole = place(90 * sign(triangle.dec), 0)
    split = _Split(bodys_pole, triangle.body, zenith)
    a = split.from_pole
    total = a + sign(triangle.dec) * triangle.lat
    contrary = -triangle.lat * triangle.dec
    with scene.layer("Half at the pole"):
        _first_half(scene, split, "N", "G", "A")
        scene.point(bodys_pole, "Ps" if lat >= 0 else "Pn", when=[contrary])
        scene.note("G lies between the pole and Z.", a, 90 - total)
        scene.note("G lies beyond the pole, so A is negative.", -a)
        scene.note("G lies beyond Z, so A + φ is more than 90°.", total - 90)
    with scene.layer("Half at the zenith"):
        _second_half(scene, split, total, "A+φ")
        scene.angle_between(zenith, triangle.raised_pole, triangle.body, "ω")
        scene.reading("ω, from the raised pole", abs(turn(zenith, triangle.raised_pole, triangle.body)))
        scene.note("The names of φ and δ are contrary. A starts at the lower pole, and φ is subtracted.", contrary)
    return scene
