"""Chapter 13: circles of equal altitude, the intercept, and what spoils a fix."""

from dataclasses import replace

import numpy as np

from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.circles import Circle, miles_between, mirrored
from nautika_lib.celestial.crossing import best_cut, least_squares
from nautika_lib.celestial.fix import Fix
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.figures import pen
from nautika_lib.figures.canvas import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, SEA, SERIES, Canvas, Picture
from nautika_lib.figures.globe import Globe
from nautika_lib.figures.plotting_sheet import Sheet
from nautika_lib.notation.angles import format_azimuth
from nautika_lib.notation.units import CORRECTION
from nautika_lib.spherical import along_arc, arc_between

_LAB_HEIGHT = 4.1


def zenith_distance() -> Picture:
    canvas = Canvas(8.6, 4.0)
    ax = canvas.sketch((-1.7, 2.6), (-0.12, 1.88))
    z = 48
    ship = pen.polar(90 - z)
    pen.fill(ax, pen.polar(np.linspace(0, 360, 361)), SEA, edgecolor=BLUE)
    for foot in (1j, ship):
        pen.arrow(ax, [foot.real + 1.82j, foot + 0.02j], ORANGE, 1.8)
    pen.label(ax, ship.real / 2 + 1.68j, "parallel rays\nfrom the star", ORANGE)
    pen.line(ax, [1j, 0, 1.85 * ship], INK, 1.2)
    pen.label(ax, 1.85 * ship, "to the zenith", INK, 20)
    pen.line(ax, ship + ship * 1j * np.array([-0.6, 0.62]), GREY, 1.2, "--")
    pen.label(ax, ship - 0.6j * ship, "horizon", GREY, 0)
    pen.line(ax, pen.polar(np.linspace(90 - z, 90, 40)), RED, 3.5)
    pen.label(ax, pen.polar(90 - z / 2, 0.85), "60 z miles", RED, rotation=-z / 2)
    pen.angle(ax, 0, 90 - z, 90, 0.28, "z", RED)
    pen.angle(ax, ship, 90 - z, 90, 0.3, "z", RED)
    pen.angle(ax, ship, 90, 180 - z, 0.38, "V", GREEN)
    pen.dot(ax, [0, 1j, ship])
    pen.label(ax, 1j, "GP", INK, 135)
    pen.label(ax, ship + 0.04, "ship", INK, -8)
    return canvas.picture("The zenith distance at the ship equals the arc from the ship to the geographical position")


def two_circles(fix: Fix) -> Picture:
    canvas = Canvas(8.6, 4.6)
    ax = canvas.sketch((-1.55, 2.45), (-1.07, 1.07))
    circles = []
    for sight in fix.sights:
        body = place(sight.body, sight.time)
        circles.append(Circle(sight.body, body.gha, body.dec, sight.true_altitude))
    globe = Globe(ax, (10, -98), SEA)
    globe.graticule()
    for number, (circle, colour) in enumerate(zip(circles, SERIES, strict=False)):
        globe.circle(circle.centre, circle.radius, colour)
        globe.point(circle.centre, circle.body, colour, 270, marker="*", size=14)
        text = f"{circle.body}:\nradius {60 * circle.radius:.0f} M"
        pen.note(ax, complex(1.25, 0.45 - 0.4 * number), text, colour)
    other = mirrored((fix.lat, fix.lon), *circles)
    globe.point((fix.lat, fix.lon), "the ship", INK, -50)
    globe.point(other, "the other crossing", INK, 20)
    apart_nm = miles_between((fix.lat, fix.lon), other)
    pen.note(ax, 1.25 - 0.35j, f"The crossings are\n{apart_nm:.0f} M apart.")
    return canvas.picture("Two circles of equal altitude on the globe, and their two crossings")


def navigational_triangle() -> Picture:
    canvas = Canvas(8.6, 4.4)
    ax = canvas.sketch((-1.45, 2.75), (-1.05, 1.1))
    globe = Globe(ax, (36, 5))
    pole = (90, 0)
    ship = (32, 42)
    body = (17, -28)
    globe.circle(pole, 90, GREY, 1)
    for point, text, toward in ((ship, "φ", -10), (body, "δ", 180)):
        globe.arc(point, (0, point[1]), GREY, 1.2)
        pen.label(ax, globe.at((point[0] / 2, point[1])), text, GREY, toward)
    globe.shade([pole, ship, body], ORANGE)
    globe.side(pole, ship, "90° − φ", BLUE, body)
    globe.side(pole, body, "90° − δ", GREEN, ship)
    globe.side(ship, body, "90° − Vr", RED, pole)
    globe.angle(pole, ship, body, "s", PURPLE, 16)
    globe.angle(ship, pole, body, "ωr", INK, 9)
    globe.point(pole, "Pn", INK, 90)
    globe.point(ship, "Z", INK, 10)
    globe.point(body, "GP", INK, 155, marker="*", size=14)
    pen.label(ax, globe.at((0, 8)), "equator", GREY, 270)
    pen.note(
        ax,
        1.25 + 0.55j,
        "Known: two sides,\n90° − φ and 90° − δ,\nand the angle between.\n\nWanted: the third side\nand the angle at Z.",
    )
    return canvas.picture("The navigational triangle of pole, zenith and body")


def intercept() -> Picture:
    canvas = Canvas(8.6, 3.6)
    ax = canvas.sketch((-2.6, 6.2), (-1.6, 2.1))
    azimuth = 74
    step = 1.25
    radius = 5.6
    toward = pen.compass(azimuth)
    centre = radius * toward
    foot = step * toward
    sweep = np.linspace(-19, 17, 60) + 270 - azimuth
    pen.line(ax, centre + pen.polar(sweep, radius), GREY, 1.5, ":")
    pen.line(ax, centre + pen.polar(sweep, radius - step), BLUE, 1.2, "--")
    pen.line(ax, foot + toward * 1j * np.array([-1.7, 1.55]), BLUE, 2.5)
    pen.arrow(ax, [0, 0.97 * centre], INK, 1.1, "--")
    pen.line(ax, [0, foot], RED, 3.5)
    pen.line(ax, [0, 1.0j], GREY, 1)
    pen.label(ax, 1.0j, "N", GREY, 70)
    pen.angle(ax, 0, 90, 90 - azimuth, 0.5, "ω", INK, head=True)
    pen.right_angle(ax, foot, 90 - azimuth, 0.16)
    pen.dot(ax, 0, INK, "s", 8)
    pen.dot(ax, centre, ORANGE, "*", 20)
    pen.label(ax, 0j, "Pz", INK, 200)
    pen.label(ax, foot / 2, "ΔV", RED, -75, fontsize=13)
    pen.label(ax, centre - 0.15j, "GP, far\noff the sheet", INK, 270)
    pen.label(ax, centre + pen.polar(sweep[-1], radius) - 0.25 + 0.4j, "circle through Pz:\naltitude Vr", GREY, 200)
    pen.label(ax, centre + pen.polar(sweep[-1], radius - step) + 0.3j, "the ship's circle: altitude Vp", BLUE, 0)
    pen.label(ax, foot + toward * 1.55j, "line of position", BLUE, 20, fontweight="bold")
    return canvas.picture("The intercept from the dead-reckoning position to the line of position")


def spoiled_fix(fix: Fix, truth: tuple[float, float]) -> Picture:
    sheet = Sheet(*truth, 15, _LAB_HEIGHT)
    for sight, colour in zip(fix.sights, SERIES, strict=False):
        sheet.line(sight.line, colour)
        sheet.key(f"{sight.body}: ΔV {CORRECTION.write(sight.line.intercept_arcmin)}", colour)
    at = sheet.at(fix.lat, fix.lon)
    distance, direction = arc_between(*truth, fix.lat, fix.lon)
    # The two labels point away from each other, unless the two points are as good as one.
    are_apart = distance > 0.005
    sheet.reckoning(text="ship", toward=pen.direction(-at) if are_apart else 215)
    if max(abs(at.real), abs(at.imag)) < 1:
        sheet.position(at, "fix", pen.direction(at) if are_apart else 35)
    off_nm = 60 * distance
    if off_nm >= 0.05:
        miss = f"The fix is {off_nm:.1f} M off, toward {format_azimuth(direction, 0)}."
    else:
        miss = f"The fix is {off_nm:.1f} M off."
    worst = max(abs(sight.residual_arcmin) for sight in fix.sights)
    sheet.key(f"{miss}\nLargest residual: {worst:.1f}′")
    return sheet.picture("Three lines of position and their fix, around the ship's true position")


def narrowing_cut(cut: float, error_arcmin: float) -> Picture:
    lines = [LineOfPosition("first", 0, 0.0), LineOfPosition("second", cut, error_arcmin)]
    best = least_squares(lines)
    sheet = Sheet(43, 16, 12, _LAB_HEIGHT)
    at = complex(best.east_nm, best.north_nm) / sheet.span_nm
    sheet.ellipse(0j, best.ellipse)
    sheet.line(lines[0], BLUE)
    sheet.line(lines[1], RED)
    sheet.reckoning(text="ship", toward=250 if error_arcmin >= 0 else 290)
    if abs(at) < 1:
        sheet.position(at, "fix", 80 if error_arcmin >= 0 else 100)
    sheet.key(f"The lines cut at {best_cut([0, cut]):.0f}°.")
    sheet.key(f"{abs(error_arcmin):.1f}′ in the second altitude\nmoves the fix {abs(at) * sheet.span_nm:.1f} M.", RED)
    size = f"±{best.ellipse.major_nm:.1f} M by ±{best.ellipse.minor_nm:.1f} M"
    sheet.key(f"Shaded: where 19 fixes in 20\nfall, if altitudes scatter by 1′:\n{size}.", GREY)
    return sheet.picture("Two lines of position and the error ellipse of their fix")


def running_fix(fix: Fix, start: tuple[float, float]) -> Picture:
    """Two sights with a run between them: the first line where it was taken, and carried forward."""
    run, course = arc_between(*start, *fix.dead_reckoning)
    halfway = along_arc(*start, course, run / 2)
    sheet = Sheet(*halfway, 30)
    first, second = fix.sights
    before = sheet.at(*start)
    after = sheet.at(*fix.dead_reckoning)
    times = [f"{sight.time:%H:%M}" for sight in fix.sights]
    pen.arrow(sheet.ax, [before, after], INK, 1.5)
    sheet.line(replace(first.line, body=times[0]), BLUE, before, style=":")
    sheet.line(replace(first.line, body=" → ".join(times)), BLUE, after, azimuth=False)
    sheet.line(replace(second.line, body=times[1]), RED, after)
    sheet.reckoning(before, f"Pz {times[0]}", 100)
    sheet.reckoning(after, f"Pz {times[1]}", 0)
    sheet.position(sheet.at(fix.lat, fix.lon), toward=125)
    sheet.key(f"Run: {60 * run:.1f} M")
    for sight, time, colour in zip(fix.sights, times, SERIES, strict=False):
        sheet.key_line(replace(sight.line, body=f"{sight.body}, UT {time}"), colour)
    sheet.key_fix(fix.lat, fix.lon)
    return sheet.picture("A running fix from two Sun lines")
