"""Chapter 09b: the celestial sphere, seen from outside. Except with the ecliptic, the zenith is at the top."""

from dataclasses import dataclass

from nautika_lib.celestial.daily_circle import TILT_OF_THE_ECLIPTIC
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SKY
from nautika_lib.figures.scenes.scene import DIRECTION, NORTH_SOUTH, ROUND_THE_CIRCLE, Form, Scene
from nautika_lib.figures.scenes.terms import (
    FRONT,
    POINTER,
    TOP,
    Term,
    apply,
    arc,
    as_term,
    clockwise,
    foot,
    from_0_to_360,
    height,
    opposite,
    place,
    pole,
    rotate,
    sign,
    toward,
    turn,
)

_ZENITH = TOP
_SOUTH = FRONT
_EAST = place(0, 90)
_NORTH = place(0, 180)
_WEST = place(0, -90)
_OBSERVER = apply("centre")
_FROM_THE_EAST = (20.0, 104.0)
_HOURS = Form(1, " h")
_NEARLY_NOTHING = 0.01


def _from_the_west(lat: float) -> tuple[float, float]:
    """A little toward the raised pole, so that the equator is not seen edge on."""
    return (18, -105) if lat >= 0 else (18, -75)


def _horizon(scene: Scene) -> None:
    scene.disc(_NORTH, _ZENITH, SKY)
    scene.great_circle(_ZENITH, BLUE)
    for point, name in ((_NORTH, "N"), (_EAST, "E"), (_SOUTH, "S"), (_WEST, "W")):
        scene.point(point, name, BLUE)
    scene.point(_OBSERVER, "you", GREY, _ZENITH)


def _azimuth_reading(scene: Scene, body: Term) -> None:
    off_the_plumb_line = 90 - _NEARLY_NOTHING - abs(height(body, _ZENITH))
    scene.reading("Azimuth ω", clockwise(_ZENITH, _NORTH, body), DIRECTION, PURPLE, [off_the_plumb_line])


def horizon_system(altitude: float = 40, azimuth: float = 130) -> Scene:
    scene = Scene("The horizon, the zenith, and a body's altitude and azimuth", _FROM_THE_EAST)
    v = scene.setting("altitude", "Altitude V", altitude, (-90, 90))
    omega = scene.setting("azimuth", "Azimuth ω", azimuth, (0, 360), DIRECTION)
    body = place(v, 180 - omega)
    below_the_body = place(0, 180 - omega)
    vertical = pole(below_the_body, _ZENITH)
    _horizon(scene)
    scene.point(body, "body", ORANGE, _EAST)
    sets = {"altitude": height(POINTER, _ZENITH), "azimuth": clockwise(_ZENITH, _NORTH, POINTER)}
    scene.handle(body, ORANGE, sets)
    scene.note("The body is below the horizon. You cannot see it.", -v)
    with scene.layer("Zenith and nadir"):
        scene.chord(_ZENITH, opposite(_ZENITH), GREY)
        scene.point(_ZENITH, "Z")
        scene.point(opposite(_ZENITH), "Na")
    with scene.layer("Meridian"):
        scene.great_circle(_EAST, INK)
        scene.label(place(45, 180), "meridian", INK, _OBSERVER)
    with scene.layer("Vertical circle and altitude"):
        scene.sweep(_ZENITH, vertical, -180, RED, 1)
        scene.chord(_OBSERVER, body, GREY)
        scene.chord(_OBSERVER, below_the_body, GREY)
        scene.measure(below_the_body, vertical, v, "V", RED)
        scene.measure(body, vertical, 90 - v, "z", GREEN)
        scene.reading("Zenith distance z", 90 - v, colour=GREEN)
    with scene.layer("Azimuth"):
        scene.measure(_NORTH, _ZENITH, -omega, "ω", PURPLE, opposite(_ZENITH))
    return scene


@dataclass(frozen=True)
class _Sky:
    lat: Term
    dec: Term
    lha: Term
    north_pole: Term
    top_of_equator: Term
    on_the_meridian: Term
    """Where the body is at hour angle 0°."""
    body: Term


def _sky(scene: Scene, lat: float, dec: float, lha: float) -> _Sky:
    latitude = scene.setting("lat", "Latitude φ", lat, (-90, 90), NORTH_SOUTH)
    declination = scene.setting("dec", "Declination δ", dec, (-89, 89), NORTH_SOUTH)
    hour_angle = scene.setting("lha", "Local hour angle s", lha, (0, 360), ROUND_THE_CIRCLE)
    north_pole = place(latitude, 180)
    top_of_equator = place(90 - latitude, 0)
    on_the_meridian = place(90 - latitude + declination, 0)
    body = rotate(on_the_meridian, north_pole, -hour_angle)
    scene.motion = {"setting": "lha", "label": "Let the sky turn"}
    scene.handle(north_pole, GREEN, {"lat": turn(_EAST, _NORTH, POINTER)})
    sets = {"dec": height(POINTER, north_pole), "lha": clockwise(north_pole, top_of_equator, POINTER)}
    scene.handle(body, ORANGE, sets)
    _horizon(scene)
    scene.great_circle(_EAST, INK, 1)
    scene.point(_ZENITH, "Z")
    scene.point(north_pole, "Pn", GREEN)
    scene.point(opposite(north_pole), "Ps", GREEN)
    scene.point(body, "body", ORANGE, north_pole)
    return _Sky(latitude, declination, hour_angle, north_pole, top_of_equator, on_the_meridian, body)


def equator_system(lat: float = 43, dec: float = 30, lha: float = 50) -> Scene:
    scene = Scene("The celestial poles and equator, and a body's declination and hour angle", _from_the_west(lat))
    sky = _sky(scene, lat, dec, lha)
    with scene.layer("Axis"):
        scene.chord(sky.north_pole, opposite(sky.north_pole), GREEN)
        hemisphere = sign(sky.lat)
        under_the_raised_pole = place(0, 90 + 90 * hemisphere)
        scene.measure(under_the_raised_pole, _EAST, sky.lat, "φ", GREEN, _WEST)
    with scene.layer("Celestial equator"):
        scene.great_circle(sky.north_pole, GREEN)
        scene.point(sky.top_of_equator, "Q", GREEN)
        scene.label(rotate(sky.top_of_equator, sky.north_pole, -125), "equator", GREEN, sky.north_pole)
    with scene.layer("Hour circle and declination"):
        on_the_equator = foot(sky.body, sky.north_pole)
        hour_circle = pole(on_the_equator, sky.north_pole)
        scene.sweep(sky.north_pole, hour_circle, -180, RED, 1)
        scene.measure(on_the_equator, hour_circle, sky.dec, "δ", RED, _ZENITH)
    with scene.layer("Hour angle"):
        scene.measure(sky.top_of_equator, sky.north_pole, -sky.lha, "s", PURPLE)
        scene.angle(sky.north_pole, sky.top_of_equator, -sky.lha, "s", PURPLE, 12)
    return scene


def daily_motion(lat: float = 43, dec: float = 20, lha: float = 60) -> Scene:
    scene = Scene("A body's daily circle, above and below the horizon", _from_the_west(lat))
    sky = _sky(scene, lat, dec, lha)
    scene.chord(sky.north_pole, opposite(sky.north_pole), GREEN)
    scene.great_circle(sky.north_pole, GREEN, 1)
    hour_angle_at_setting = apply("arccos", -apply("tan", sky.lat) * apply("tan", sky.dec))
    rising = rotate(sky.on_the_meridian, sky.north_pole, hour_angle_at_setting)
    setting = rotate(sky.on_the_meridian, sky.north_pole, -hour_angle_at_setting)
    same_name = sky.lat * sky.dec
    beyond_the_limit = abs(sky.lat) + abs(sky.dec) - (90 - _NEARLY_NOTHING)
    scene.reading("Altitude V", height(sky.body, _ZENITH), colour=RED)
    _azimuth_reading(scene, sky.body)
    with scene.layer("Daily circle"):
        scene.sweep(sky.on_the_meridian, sky.north_pole, 360, ORANGE, 1)
        scene.sweep(rising, sky.north_pole, -2 * hour_angle_at_setting, ORANGE, 3.2)
        scene.point(rising, "rises", ORANGE, _SOUTH, [-beyond_the_limit])
        scene.point(setting, "sets", ORANGE, _ZENITH, [-beyond_the_limit])
        scene.reading("Greatest altitude", height(sky.on_the_meridian, _ZENITH), colour=ORANGE)
        scene.reading("Time above the horizon", hour_angle_at_setting * (2 / 15), _HOURS, ORANGE)
        scene.note("The body rises and sets.", -beyond_the_limit)
        scene.note("The body is circumpolar: it never sets.", beyond_the_limit, same_name)
        scene.note("The body never rises.", beyond_the_limit, -same_name)
    with scene.layer("Circumpolar limit"):
        for point in (_NORTH, _SOUTH):
            scene.sweep(point, sky.north_pole, 360, GREY)
        scene.reading("Limit 90° − φ", 90 - abs(sky.lat), colour=GREY)
    with scene.layer("Prime vertical"):
        scene.great_circle(_NORTH, PURPLE)
        nearer_the_equator = abs(sky.lat) - abs(sky.dec)
        scene.note("It crosses the prime vertical above the horizon.", same_name, nearer_the_equator)
        scene.note("It crosses the prime vertical below the horizon.", -same_name, nearer_the_equator)
        scene.note("It never crosses the prime vertical.", -nearer_the_equator)
    return scene


def astronomical_triangle(lat: float = 43, dec: float = 10, lha: float = 55) -> Scene:
    scene = Scene("The astronomical triangle of pole, zenith and body", (28, -98 if lat >= 0 else -82))
    sky = _sky(scene, lat, dec, lha)
    raised_pole = toward(sky.top_of_equator, sky.north_pole, 90 * sign(sky.lat))
    altitude = height(sky.body, _ZENITH)
    scene.great_circle(sky.north_pole, GREEN, 1)
    scene.shade([raised_pole, _ZENITH, sky.body], ORANGE)
    scene.reading("Altitude V", altitude, colour=RED)
    _azimuth_reading(scene, sky.body)
    scene.note("The body is below the horizon.", -altitude)
    for start, end, other, name, colour, layer in (
        (raised_pole, _ZENITH, sky.body, "90°−φ", INK, "Pole to zenith"),
        (raised_pole, sky.body, _ZENITH, "90°−δ", GREEN, "Pole to body"),
        (_ZENITH, sky.body, raised_pole, "90°−V", RED, "Zenith to body"),
    ):
        with scene.layer(layer):
            scene.side(start, end, name, colour, other)
            scene.reading(layer, arc(start, end), colour=colour)
    with scene.layer("Angles"):
        for corner, first, second, name, label in (
            (raised_pole, _ZENITH, sky.body, "s′", "Angle at the pole s′"),
            (_ZENITH, raised_pole, sky.body, "ω′", "Angle at the zenith ω′"),
        ):
            scene.angle_between(corner, first, second, name, PURPLE, 10)
            has_two_sides = [arc(corner, first) - _NEARLY_NOTHING, arc(corner, second) - _NEARLY_NOTHING]
            scene.reading(label, abs(turn(corner, first, second)), colour=PURPLE, when=has_two_sides)
    return scene


def ecliptic_system(longitude: float = 50) -> Scene:
    scene = Scene("The Sun on the ecliptic, with its declination and right ascension", (27, 14))
    along = scene.setting("longitude", "Ecliptic longitude L", longitude, (0, 360), ROUND_THE_CIRCLE)
    scene.motion = {"setting": "longitude", "label": "Let the year pass"}
    aries = FRONT
    ecliptic_pole = rotate(TOP, aries, TILT_OF_THE_ECLIPTIC)
    sun = rotate(aries, ecliptic_pole, along)
    scene.handle(sun, ORANGE, {"longitude": from_0_to_360(turn(ecliptic_pole, aries, POINTER))})
    scene.disc(aries, TOP, GREEN)
    scene.great_circle(TOP, GREEN)
    scene.label(place(0, 75), "equator", GREEN, TOP)
    scene.chord(TOP, opposite(TOP), GREEN)
    scene.point(TOP, "Pn", GREEN)
    scene.point(opposite(TOP), "Ps", GREEN)
    scene.point(_OBSERVER, "Earth", GREY, place(0, 104))
    scene.point(sun, "Sun", ORANGE, opposite(TOP))
    with scene.layer("Ecliptic"):
        scene.great_circle(ecliptic_pole, ORANGE)
        scene.label(rotate(aries, ecliptic_pole, -35), "ecliptic", ORANGE, TOP)
        scene.measure(aries, ecliptic_pole, along, "L", ORANGE, opposite(ecliptic_pole))
        scene.angle(aries, place(0, 90), as_term(TILT_OF_THE_ECLIPTIC), "ε", INK, 20)
    with scene.layer("Equinoxes and solstices"):
        scene.point(aries, "γ, March", INK, TOP)
        for angle, month in ((90, "June"), (180, "September"), (270, "December")):
            scene.point(rotate(aries, ecliptic_pole, angle), month, INK, opposite(TOP))
    with scene.layer("Declination"):
        on_the_equator = foot(sun, TOP)
        scene.measure(on_the_equator, pole(on_the_equator, TOP), height(sun, TOP), "δ", RED, aries)
        scene.reading("Declination δ", height(sun, TOP), NORTH_SOUTH, RED)
    with scene.layer("Right ascension"):
        right_ascension = from_0_to_360(turn(TOP, aries, sun))
        scene.measure(aries, TOP, right_ascension, "α", PURPLE)
        scene.reading("Right ascension α", right_ascension, ROUND_THE_CIRCLE, PURPLE)
        scene.reading("360° − α", 360 - right_ascension, ROUND_THE_CIRCLE, PURPLE)
    return scene
