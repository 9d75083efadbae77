"""Chapter 14: the angles that place a star in the sky, and those between the stars of a round."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, FAINT, GREEN, GREY, INK, ORANGE, RED, Canvas, Picture
from nautika_lib.notation.angles import format_azimuth


def hour_angle_sum(lha_aries: float, sha: float, star: str) -> Picture:
    """Seen from above the north pole, with the ship's meridian upward, so that west is clockwise."""
    canvas = Canvas(8.6, 3.9)
    ax = canvas.sketch((-1.9, 3.6), (-1.2, 1.3))
    lha = lha_aries + sha
    pen.circle(ax, 0, 1, FAINT)
    for angle, text in ((0, "your meridian"), (lha_aries, "Aries, γ"), (lha, star)):
        pen.line(ax, [0, pen.compass(angle)], INK, 1.2)
        pen.label(ax, pen.compass(angle, 1.04), text, INK, 90 - angle)
    pen.dot(ax, pen.compass(lha), ORANGE, "*", 16)
    pen.dot(ax, 0j)
    pen.label(ax, 0j, "Pn", INK, 270)
    pen.angle(ax, 0, 90, 90 - lha_aries, 0.72, "sγ", BLUE, head=True)
    pen.angle(ax, 0, 90 - lha_aries, 90 - lha, 0.72, "", GREEN, head=True)
    pen.label(ax, -0.84j, "360° − α", GREEN)
    pen.angle(ax, 0, 90, 90 - lha, 0.36, "s", RED, head=True)
    pen.note(ax, 1.65 + 0.6j, f"sγ = {lha_aries:.0f}°\ngrows as the Earth turns", BLUE)
    pen.note(ax, 1.65 + 0.15j, f"360° − α = {sha:.0f}°\nstays almost the same", GREEN)
    pen.note(ax, 1.65 - 0.3j, f"s = {lha % 360:.0f}°\nis their sum", RED)
    return canvas.picture("The local hour angle of a star is that of Aries plus the star's sidereal hour angle")


def _draw_round(ax: Axes, azimuths: Mapping[str, float]) -> None:
    pen.circle(ax, 0, 1, FAINT)
    pen.line(ax, [0.93j, 1j], GREY)
    pen.label(ax, 1j, "N", GREY, 90)
    pen.dot(ax, 0j)
    for name, azimuth in azimuths.items():
        pen.line(ax, [0, pen.compass(azimuth)], INK, 1.2)
        pen.dot(ax, pen.compass(azimuth), ORANGE, "*", 16)
        pen.label(ax, pen.compass(azimuth, 1.04), f"{name}\n{format_azimuth(azimuth, 0)}", INK, 90 - azimuth)
    ordered = sorted(azimuths.values())
    gaps = np.diff(ordered, append=ordered[0] + 360)
    for start, gap in zip(ordered, gaps, strict=True):
        colour = BLUE if gap < 180 else RED
        pen.angle(ax, 0, 87 - start, 93 - start - gap, 0.45, f"{gap:.0f}°", colour)
    verdict = "The stars surround the ship." if gaps.max() < 180 else "The stars are all on one side."
    pen.label(ax, -1.55j, verdict, fontweight="bold")


def two_rounds(first: Mapping[str, float], second: Mapping[str, float]) -> Picture:
    """The gaps between the azimuths of two rounds of stars, side by side."""
    canvas = Canvas(8.6, 3.5)
    _draw_round(canvas.sketch((-2.05, 1.95), (-1.75, 1.45), right=0.5), first)
    _draw_round(canvas.sketch((-2.05, 1.95), (-1.75, 1.45), left=0.5), second)
    return canvas.picture("The gaps between the azimuths in two rounds of three stars")
