"""Chapter 10: how the almanac's hour angle is carried from the whole hour to the moment of a sight."""

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Canvas, Picture


def increment_and_v() -> Picture:
    """A sketch, in which v is drawn far larger than it is."""
    canvas = Canvas(8.6, 3.5)
    ax = canvas.sketch((-1.6, 13.6), (-1.1, 5.1))
    hour = 10
    fixed_end = hour + 3.4j
    real_end = hour + 4.6j
    share = 0.72
    sight = complex(share * hour)

    pen.line(ax, [0, hour], GREY, 1.2)
    pen.line(ax, [0, fixed_end], GREY, 1.2, "--")
    pen.line(ax, [0, real_end], ORANGE, 2.4)
    pen.line(ax, [hour, fixed_end], BLUE, 1.2)
    pen.line(ax, [fixed_end, real_end], RED, 1.2)
    pen.line(ax, [sight, share * fixed_end], BLUE, 3.5)
    pen.line(ax, [share * fixed_end, share * real_end], RED, 3.5)
    pen.dot(ax, [0, share * real_end, real_end], INK)
    for at, text, colour, toward in (
        (0j, "S(h)", INK, 160),
        (0j, "the whole hour", GREY, 270),
        (sight, "the sight", GREY, 270),
        (complex(hour), "the next hour", GREY, 270),
        (sight / 2, "fraction f of the hour", GREY, 270),
        (share * real_end, "S", INK, 120),
        ((sight + share * fixed_end) / 2, "ΔI", BLUE, 0),
        (share * (fixed_end + real_end) / 2 + 0.2j, "ΔII", RED, 0),
        ((hour + fixed_end) / 2, "fixed rate", BLUE, 0),
        ((fixed_end + real_end) / 2, "v", RED, 0),
        (0.45 * real_end, "the body's hour angle", ORANGE, 135),
    ):
        pen.label(ax, at, text, colour, toward)
    return canvas.picture("The increment and the correction for v are the same fraction of the fixed rate and of v")


def star_hour_angle() -> Picture:
    """Seen from above the north pole, for a ship in east longitude. Directions are clockwise from Greenwich."""
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.5, 3.9), (-1.25, 1.25))
    ship = -50
    aries = 70
    star = 160
    pen.circle(ax, 0, 1, GREY, 1)
    for direction, text in ((ship, "ship"), (0, "Greenwich"), (aries, "Aries"), (star, "star")):
        end = pen.compass(direction)
        pen.line(ax, [0, end], INK, 1.5)
        pen.label(ax, end, text, INK, 90 - direction)
    pen.dot(ax, pen.compass(star), ORANGE, "*", 16)
    for start, end, radius, text, colour in (
        (ship, 0, 0.78, "λ", PURPLE),
        (0, aries, 0.78, "Sγ", RED),
        (aries, star, 0.72, "360°−α", GREEN),
        (ship, aries, 0.52, "sγ", INK),
        (ship, star, 0.28, "s", BLUE),
    ):
        pen.angle(ax, 0, 90 - start, 90 - end, radius, "", colour, head=True)
        pen.label(ax, pen.compass(start + 0.65 * (end - start), radius), text, colour, boxed=True, fontsize=12)
    text = "Seen from above the north pole.\nWest is clockwise.\n\nThe ship is in east longitude."
    pen.note(ax, 1.6 + 0.5j, text, fontsize=12)
    return canvas.picture("A star's local hour angle is the sum of the longitude, Sγ and the sidereal hour angle")
