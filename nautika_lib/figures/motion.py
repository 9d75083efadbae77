"""Chapter 06: arrows added together."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, PURPLE, RED, Canvas, Picture, sketch_pad
from nautika_lib.spherical import tan
from nautika_lib.terrestrial.motion import course_to_steer, encounter


def current_triangle(speed_kn: float, current_set: float, current_kn: float) -> Picture:
    """For a track of 090°."""
    worked = course_to_steer(90, speed_kn, current_set, current_kn)
    canvas = sketch_pad((-3.2, 17.5), (-4.6, 4.6), 3.8)
    ax, current, made = canvas.axes[0], complex(pen.compass(current_set, current_kn)), complex(worked.speed_kn)
    below = 1 if current.imag <= 0 else -1
    pen.line(ax, [-3, 17], FAINT, 1.2, "--")
    pen.arrow(ax, [0, made], GREEN, 2.4)
    pen.arrow(ax, [current, made], RED, 2.4)
    pen.label(ax, made / 2, "over the ground, bpd", GREEN, 90 * below)
    pen.label(ax, current * 0.4 + made * 0.6 - 0.25j * below, "through the water, bv", RED, -50 * below)
    if current_kn:
        pen.arrow(ax, [0, current], BLUE, 2.4)
        pen.label(ax, current, "current, bs", BLUE, -90 * below)
    if abs(current.imag) > 1:
        pen.line(ax, [current, current.real], GREY, 1, ":")
        pen.angle(ax, 0, 0, (pen.direction(current)), 0.6, "q", BLUE)
        pen.angle(ax, made, 180, 180 + pen.direction(made - current), min(2.2, speed_kn / 2), "Za", RED)
    pen.dot(ax, 0)
    text = f"Steer {worked.course:05.1f}°\nto make 090°\nat {worked.speed_kn:.1f} kn,\nin a current\nof {abs(current):.1f} kn."
    pen.note(ax, 13.4 + 4.3j, text, fontsize=13)
    return canvas.picture("The current triangle for one hour")


def tilted_east() -> Picture:
    canvas = Canvas(8.6, 3.2)
    ax = canvas.sketch((-1.6, 7.4), (-0.55, 2.75))
    earth, total = 5.2 + 0j, 5.2 + 1.1j
    tilt = pen.direction(total)
    pen.arrow(ax, [0, earth], BLUE, 2.2)
    pen.arrow(ax, [earth, total], GREEN, 2.2)
    pen.arrow(ax, [0, total], RED, 2.2)
    pen.arrow(ax, [0, 2.2j], INK, 1.2)
    pen.arrow(ax, [0, pen.polar(90 + tilt, 2.2)], RED, 1.2, "--")
    pen.angle(ax, 0, 0, tilt, 2.2, "ϑ", RED)
    pen.angle(ax, 0, 90, 90 + tilt, 1.5, "ϑ", RED)
    for at, text, colour, toward in (
        (earth / 2, "the Earth's turning: 902 cos φ knots", BLUE, 270), (earth + 0.55j, "the ship: b,\nheading north", GREEN, 0),
        (0.7 * total, "what the gyro takes for east", RED, 125),
        (2.2j, "true north", INK, 20), (pen.polar(90 + tilt, 2.2), "gyro north", RED, 160),
    ):  # fmt: skip
        pen.label(ax, complex(at), text, colour, toward)
    return canvas.picture("A ship's northward speed tilts the gyro's idea of east, and with it north")


def two_ships(course: float, speed_kn: float) -> Picture:
    """We alter; the other ship bears 040° at 60 cables, and holds 270° at 12 knots."""
    canvas, start = sketch_pad((-48, 135), (-14, 70), 3.9), complex(pen.compass(40, 60))
    ax, worked = canvas.axes[0], encounter((course, speed_kn), (270, 12), 40, 60)
    minutes = np.arange(0, 25, 6)
    ours, theirs = pen.compass(course, speed_kn / 6 * minutes), start + pen.compass(270, 2 * minutes)
    for here, there in zip(ours, theirs, strict=True):
        pen.line(ax, [here, there], FAINT, 1)
    for track, colour, marker in ((ours, BLUE, "o"), (theirs, RED, "s")):
        pen.line(ax, track, colour, 2, marker=marker, markersize=5)
    pen.label(ax, 0j, "we", BLUE, 225)
    pen.label(ax, start, "the other", RED, 60)
    sheet = worked.worksheet
    pen.note(ax, 72 + 62j, f"VIR {sheet['VIR'].text}\nBP {sheet['BP'].text}\nVIP {sheet['VIP'].text}", fontsize=12)
    closest = (
        f"Closest: {worked.closest_cables:.1f} kab\nin {worked.minutes:.0f} min"
        if worked.minutes > 0
        else "The range is opening."
    )
    pen.note(ax, 72 + 34j, closest, PURPLE, fontsize=13)
    pen.note(ax, 72 + 12j, "A dot and a line of sight\nevery six minutes.", GREY)
    return canvas.picture("Two ships' tracks, with the line of sight between them every six minutes")


def turning_circle() -> Picture:
    canvas, alteration = Canvas(8.6, 3.6), 70
    ax = canvas.sketch((-2.2, 2.0), (-0.3, 1.42))
    lead, onward = tan(alteration / 2), pen.polar(alteration)
    begin, centre, end = -lead + 0j, -lead + 1j, lead * onward
    pen.line(ax, [-2.1, 0.7], GREY, 1.2, "--")
    pen.line(ax, [0, 1.4 * onward], GREY, 1.2, "--")
    pen.arrow(ax, [-2.1, *(centre + pen.polar(np.linspace(-90, alteration - 90, 40))), 1.4 * onward], BLUE, 2.4)
    pen.line(ax, [begin, centre, end], INK, 1)
    pen.line(ax, [centre, 0], INK, 1, ":")
    pen.line(ax, np.array([begin, 0]) - 0.06j, RED, 3)
    pen.right_angle(ax, begin, 0, 0.07)
    pen.angle(ax, 0, 0, alteration, 0.25, "ΔK")
    pen.angle(ax, centre, -90, alteration / 2 - 90, 0.42, "ΔK/2")
    pen.dot(ax, [begin, centre, 0])
    pen.label(ax, begin / 2 - 0.06j, "d", RED, 270, fontsize=13)
    pen.label(ax, begin + 0.55j, "rk", INK, 180, fontsize=13)
    pen.label(ax, begin, "the turn begins", INK, 140)
    return canvas.picture("A turn that joins two courses starts before the corner")
