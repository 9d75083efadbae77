"""Chapter 06: speeds split into a part along a line and a part across it."""

from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, PURPLE, RED, Canvas, Picture
from nautika_lib.terrestrial.current import course_made_good, course_to_steer
from nautika_lib.terrestrial.encounters import cables_a_minute, encounter

_EAST = 90
"""The line along which the speeds are split runs across the page."""
_SPEED_KN = 10
_SET = 140
_CURRENT_KN = 4.5

_OUR_SHIP = (45, 18)
_HER_SHIP = (300, 14)
_CABLES = 60


def _measure(ax: Axes, start: complex, end: complex, text: str, colour: str) -> None:
    """A level line with a tick at each end, and its name above."""
    pen.line(ax, [start, end], colour, 1.2, marker="|", markersize=9)
    pen.label(ax, (start + end) / 2, text, colour, 90)


def made_good() -> Picture:
    worked = course_made_good(_EAST, _SPEED_KN, _SET, _CURRENT_KN)
    through_water = pen.compass(_EAST, _SPEED_KN)
    over_ground = pen.compass(float(worked.course), float(worked.speed_kn))
    corner = complex(over_ground.real)

    canvas = Canvas(8.6, 3.4)
    ax = canvas.sketch((-1, 15), (-4.2, 2.1))
    pen.line(ax, [through_water, corner, over_ground], GREY, 1.2, ":")
    pen.right_angle(ax, corner, 180, 0.3, GREY)
    pen.arrow(ax, [0, through_water], RED, 2.4)
    pen.arrow(ax, [through_water, over_ground], BLUE, 2.4)
    pen.arrow(ax, [0, over_ground], GREEN, 2.4)
    pen.angle(ax, 0, pen.direction(over_ground), 0, 3.4, "Za", GREEN)
    pen.angle(ax, through_water, _EAST - _SET, 0, 0.8, "Ss − Kpv", BLUE)
    _measure(ax, 1.2j, corner + 1.2j, "ahead", INK)
    pen.label(ax, through_water / 2, "through the water: bv, on the heading Kpv", RED, 90)
    pen.label(ax, through_water + pen.compass(_SET, 1.6), "current: bs", BLUE, 225)
    pen.label(ax, 0.6 * over_ground, "over the ground: bpd, on the track Kpd", GREEN, 225)
    pen.label(ax, (corner + over_ground) / 2, "aside", INK, 0)
    pen.dot(ax, 0)
    return canvas.picture("The ship's speed and the current's speed add up to the speed over the ground")


def to_steer() -> Picture:
    worked = course_to_steer(_EAST, _SPEED_KN, _SET, _CURRENT_KN)
    current = pen.compass(_SET, _CURRENT_KN)
    over_ground = pen.compass(_EAST, float(worked.speed_kn))
    corner = complex(current.real)

    canvas = Canvas(8.6, 3.4)
    ax = canvas.sketch((-1.5, 14.5), (-4.2, 2.1))
    pen.line(ax, [corner, current], GREY, 1.4, ":")
    pen.right_angle(ax, corner, 270, 0.3, GREY)
    pen.arrow(ax, [0, over_ground], GREEN, 2.4)
    pen.arrow(ax, [0, current], BLUE, 2.4)
    pen.arrow(ax, [current, over_ground], RED, 2.4)
    pen.angle(ax, 0, pen.direction(current), 0, 0.9, "q", BLUE)
    pen.angle(ax, over_ground, 180, 180 + pen.direction(over_ground - current), 2.4, "Za", RED)
    _measure(ax, 1.2j, corner + 1.2j, "bs cos q", BLUE)
    _measure(ax, corner + 1.2j, over_ground + 1.2j, "bv cos Za", RED)
    pen.label(ax, over_ground / 2, "over the ground: bpd, on the track Kpd", GREEN, 90)
    pen.label(ax, current / 2, "current: bs", BLUE, 215)
    pen.label(ax, current + 0.35 * (over_ground - current), "through the water: bv, on the heading Kpv", RED, -45)
    pen.label(ax, (corner + current) / 2, "bs sin q\n= bv sin Za", INK, 0)
    pen.dot(ax, 0)
    return canvas.picture("The ship's speed across the track cancels the current's speed across it")


def two_ships() -> Picture:
    minutes_drawn = 9
    canvas = Canvas(8.6, 3.2)
    ax = canvas.sketch((-6, 66), (-5, 21.5))
    pen.line(ax, [0, _CABLES], FAINT, 1.5, "--")
    for start, ship, line_of_sight, name, mark, colour, outward in (
        (0j, _OUR_SHIP, 0, "our ship", "₁", BLUE, 150),
        (complex(_CABLES), _HER_SHIP, 180, "the other ship", "₂", RED, 45),
    ):
        course, speed_kn = ship
        run = pen.compass(course, minutes_drawn * float(cables_a_minute(speed_kn)))
        corner = start + run.real
        pen.arrow(ax, [start, start + run], colour, 2.6)
        pen.arrow(ax, [start, corner], GREEN, 1.6)
        pen.arrow(ax, [corner, start + run], PURPLE, 1.6)
        pen.angle(ax, start, line_of_sight, pen.direction(run), 6, f"q{mark}", colour)
        pen.label(ax, start + run / 2, f"b{mark} / 6", colour, outward)
        pen.label(ax, start + 0.7 * run.real, f"VIR{mark}", GREEN, 270)
        pen.label(ax, corner + 0.5j * run.imag, f"BP{mark}", PURPLE, line_of_sight)
        pen.label(ax, start, name, colour, 270)
        pen.dot(ax, start, colour)
    pen.label(ax, 0.5 * _CABLES, "line of sight", GREY, 270)
    return canvas.picture("Each ship's speed has a part along the line of sight and a part across it")


def relative_motion() -> Picture:
    """The same two ships, seen from ours."""
    minutes_drawn = 5
    worked = encounter(_OUR_SHIP, _HER_SHIP, _EAST, _CABLES)
    closing = float(worked.worksheet["VIR"].value)
    crossing = float(worked.worksheet["BP"].value)
    # She is to the east, so a growing bearing takes her down the page.
    velocity = complex(-closing, -crossing)
    start = complex(_CABLES)
    corner = start - minutes_drawn * closing
    arrow_tip = start + minutes_drawn * velocity
    closest = start + float(worked.minutes) * velocity
    onward = pen.direction(velocity)

    canvas = Canvas(8.6, 3.0)
    ax = canvas.sketch((-9, 68), (-20.5, 6))
    pen.line(ax, [0, start], GREY, 1.2, "--")
    pen.line(ax, [start, closest + pen.polar(onward, 8)], RED, 1.2, ":")
    pen.line(ax, [0, closest], INK, 2.4)
    pen.right_angle(ax, closest, onward + 180, 1.6)
    pen.arrow(ax, [start, corner], GREEN, 2)
    pen.arrow(ax, [corner, arrow_tip], PURPLE, 2)
    pen.arrow(ax, [start, arrow_tip], RED, 2.6)
    pen.angle(ax, start, 180, 360 + onward, 11, "β")
    pen.dot(ax, 0, BLUE)
    pen.dot(ax, [start, closest], RED)
    pen.label(ax, 0, "our ship", BLUE, 90)
    pen.label(ax, start, "the other ship", RED, 90)
    pen.label(ax, start / 3, "line of sight, of length d", GREY, 90)
    pen.label(ax, corner + 7, "VIR", GREEN, 90)
    pen.label(ax, (corner + arrow_tip) / 2, "BP", PURPLE, 180)
    pen.label(ax, (start + arrow_tip) / 2, "relative speed", RED, -50)
    pen.label(ax, closest / 2, "d min", INK, 180)
    pen.label(ax, closest, "closest approach", RED, -60)
    pen.label(ax, start + 0.6 * (closest - start), "her path, as we see it", RED, -50)
    return canvas.picture("Seen from our ship, the other ship moves along a straight line")
