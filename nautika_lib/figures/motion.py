"""Chapter 06: arrows added together."""

import numpy as np

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, PURPLE, RED, Canvas, Picture, sketch_pad
from nautika_lib.spherical import cos
from nautika_lib.terrestrial.current import course_to_steer
from nautika_lib.terrestrial.encounters import cables_a_minute, encounter
from nautika_lib.terrestrial.gyro import EQUATOR_SPEED_KN, gyro_speed_error
from nautika_lib.terrestrial.turning import turn_lead


def current_triangle(speed_kn: float, current_set: float, current_kn: float) -> Picture:
    """For a track of 090°."""
    track = 90
    worked = course_to_steer(track, speed_kn, current_set, current_kn)
    current = pen.compass(current_set, current_kn)
    through_water = pen.compass(float(worked.course), speed_kn)
    over_ground = pen.compass(track, float(worked.speed_kn))

    canvas = sketch_pad((-3.2, 17.5), (-4.6, 4.6), 3.8)
    ax = canvas.axes[0]
    # Each label goes on the outside of the triangle, which may lie below the track or above it.
    below = 1 if current.imag <= 0 else -1
    pen.line(ax, [-3, 17], FAINT, 1.2, "--")
    pen.arrow(ax, [0, over_ground], GREEN, 2.4)
    pen.arrow(ax, [current, current + through_water], RED, 2.4)
    pen.label(ax, over_ground / 2, "over the ground, bpd", GREEN, 90 * below)
    pen.label(ax, current + 0.6 * through_water - 0.25j * below, "through the water, bv", RED, -50 * below)
    if current_kn:
        pen.arrow(ax, [0, current], BLUE, 2.4)
        pen.label(ax, current, "current, bs", BLUE, -90 * below)
    if abs(current.imag) > 1:
        pen.line(ax, [current, current.real], GREY, 1, ":")
        pen.angle(ax, 0, 0, pen.direction(current), 0.6, "q", BLUE)
        radius = min(2.2, speed_kn / 2)
        pen.angle(ax, over_ground, 180, 180 + pen.direction(through_water), radius, "Za", RED)
    pen.dot(ax, 0)
    text = (
        f"Steer {worked.course:05.1f}°\nto make {track:03}°\nat {worked.speed_kn:.1f} kn,\n"
        f"in a current\nof {current_kn:.1f} kn."
    )
    pen.note(ax, 13.4 + 4.3j, text, fontsize=13)
    return canvas.picture("The current triangle for one hour")


def tilted_east() -> Picture:
    """For a fast ship near the pole, so that the angle can be seen."""
    lat = 85
    speed_kn = 32
    course = 35
    tilt = -float(gyro_speed_error(lat, speed_kn, course))
    earth = 4.6 + 0j
    scale = earth.real / (EQUATOR_SPEED_KN * float(cos(lat)))
    ship = pen.compass(course - tilt, scale * speed_kn)
    total = earth + ship
    foot = pen.polar(tilt, earth.real * float(cos(tilt)))
    true_north = 2.2j
    gyro_north = pen.polar(90 + tilt, 2.2)

    canvas = Canvas(8.6, 3.2)
    ax = canvas.sketch((-1.9, 7.1), (-0.55, 2.75))
    pen.arrow(ax, [0, earth], BLUE, 2.2)
    pen.arrow(ax, [earth, total], GREEN, 2.2)
    pen.arrow(ax, [0, total], RED, 2.2)
    pen.arrow(ax, [0, true_north], INK, 1.2)
    pen.arrow(ax, [0, gyro_north], RED, 1.2, "--")
    pen.line(ax, [earth, foot], INK, 1.4, ":")
    pen.right_angle(ax, foot, 180 + tilt, 0.14)
    pen.angle(ax, 0, 0, tilt, 1.6, "ϑg", RED)
    pen.angle(ax, 0, 90, 90 + tilt, 1.4, "ϑg", RED)
    pen.angle(ax, earth, pen.direction(ship), 90 + tilt, 0.8, "Kg", GREEN)
    pen.label(ax, earth / 2, "the Earth's turning: 902.46 cos φ knots", BLUE, 270)
    pen.label(ax, (earth + total) / 2, "the ship: b knots", GREEN, 0)
    pen.label(ax, (earth + foot) / 2, "b cos Kg", INK, 190)
    pen.label(ax, 0.8 * total, "the sum: east for the gyro", RED, 125)
    pen.label(ax, true_north, "true north", INK, 20)
    pen.label(ax, gyro_north, "gyro north", RED, 160)
    return canvas.picture("A ship's northward speed tilts the gyro's idea of east, and with it north")


def two_ships(course: float, speed_kn: float) -> Picture:
    """We alter; the other ship bears 040° at 60 cables, and holds 270° at 12 knots."""
    bearing = 40
    cables = 60
    her_course = 270
    her_speed_kn = 12
    worked = encounter((course, speed_kn), (her_course, her_speed_kn), bearing, cables)
    minutes = np.arange(0, 25, 6)
    her_start = pen.compass(bearing, cables)
    ours = pen.compass(course) * cables_a_minute(speed_kn) * minutes
    hers = her_start + pen.compass(her_course) * cables_a_minute(her_speed_kn) * minutes

    canvas = sketch_pad((-48, 135), (-14, 70), 3.9)
    ax = canvas.axes[0]
    for here, there in zip(ours, hers, strict=True):
        pen.line(ax, [here, there], FAINT, 1)
    pen.line(ax, ours, BLUE, 2, marker="o", markersize=5)
    pen.line(ax, hers, RED, 2, marker="s", markersize=5)
    pen.label(ax, 0j, "we", BLUE, 225)
    pen.label(ax, her_start, "the other", RED, 60)

    sheet = worked.worksheet
    pen.note(ax, 72 + 62j, f"VIR {sheet['VIR'].text}\nBP {sheet['BP'].text}\nVIP {sheet['VIP'].text}", fontsize=12)
    if worked.minutes > 0:
        outcome = f"Closest: {worked.closest_cables:.1f} kab\nin {worked.minutes:.0f} min"
    else:
        outcome = "The distance is growing."
    pen.note(ax, 72 + 34j, outcome, PURPLE, fontsize=13)
    pen.note(ax, 72 + 12j, "A dot and a line of sight\nevery six minutes.", GREY)
    return canvas.picture("Two ships' tracks, with the line of sight between them every six minutes")


def turning_circle() -> Picture:
    """The corner is at the origin, and the radius is 1."""
    alteration = 70
    lead = float(turn_lead(1, alteration))
    onward = pen.polar(alteration)
    begin = complex(-lead)
    centre = begin + 1j
    end = lead * onward
    arc = centre + pen.polar(np.linspace(-90, alteration - 90, 40))

    canvas = Canvas(8.6, 3.6)
    ax = canvas.sketch((-2.2, 2.0), (-0.3, 1.42))
    pen.line(ax, [-2.1, 0.7], GREY, 1.2, "--")
    pen.line(ax, [0, 1.4 * onward], GREY, 1.2, "--")
    pen.arrow(ax, [-2.1, *arc, 1.4 * onward], BLUE, 2.4)
    pen.line(ax, [begin, centre, end], INK, 1)
    pen.line(ax, [centre, 0], INK, 1, ":")
    pen.line(ax, [begin - 0.06j, -0.06j], RED, 3)
    pen.right_angle(ax, begin, 0, 0.07)
    pen.angle(ax, 0, 0, alteration, 0.25, "ΔK")
    pen.angle(ax, centre, -90, alteration / 2 - 90, 0.42, "ΔK/2")
    pen.dot(ax, [begin, centre, 0])
    pen.label(ax, begin / 2 - 0.06j, "d", RED, 270, fontsize=13)
    pen.label(ax, begin + 0.55j, "rk", INK, 180, fontsize=13)
    pen.label(ax, begin, "the turn begins", INK, 140)
    pen.label(ax, 0.05, "corner", INK, -40)
    pen.label(ax, centre, "centre", INK, 150)
    pen.label(ax, -1.8, "old course, K₁", BLUE, 270)
    pen.label(ax, 1.1 * onward, "new course, K₂", BLUE, 0)
    return canvas.picture("A turn that joins two courses starts before the corner")
