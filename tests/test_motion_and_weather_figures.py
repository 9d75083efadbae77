"""What the figures of chapters 06, 07 and 21 to 23 draw. A stored picture is never compared, so its strokes are."""

import re

import numpy as np
import pytest

from nautika_lib.figures import humidity, motion, pen, sea_water, tides, wind
from nautika_lib.figures.canvas import BLUE, GREEN, INK, PURPLE, RED, Canvas


class Strokes:
    """The points of each stroke by its colour, and the notes."""

    def __init__(self):
        self.arrows = {}
        self.lines = {}
        self.notes = []

    def vector(self, colour, index=0):
        points = self.arrows[colour][index]
        return points[-1] - points[0]


@pytest.fixture
def drawn(monkeypatch):
    strokes = Strokes()

    def keeper(by_colour):
        def keep(ax, points, colour=INK, *style, **more):
            by_colour.setdefault(colour, []).append(np.asarray(points, dtype=complex))

        return keep

    monkeypatch.setattr(pen, "arrow", keeper(strokes.arrows))
    monkeypatch.setattr(pen, "line", keeper(strokes.lines))
    monkeypatch.setattr(pen, "note", lambda ax, at, text, *style, **more: strokes.notes.append(text))
    monkeypatch.setattr(Canvas, "picture", lambda canvas, description: None)
    # A backdrop that was drawn with this pen must not be kept for other tests.
    for module in (humidity, motion, sea_water, tides, wind):
        for name in ("sketch_pad", "_time_axes", "_chart", "_profile_axes"):
            if hasattr(module, name):
                monkeypatch.setattr(module, name, getattr(module, name).__wrapped__)
    return strokes


def toward(bearing, length=1):
    """North is up and east is to the right."""
    return length * complex(np.sin(np.radians(bearing)), np.cos(np.radians(bearing)))


def test_the_current_triangle_closes_on_the_track(drawn):
    motion.current_triangle(10, 150, 3.5)
    assert drawn.vector(BLUE) == pytest.approx(toward(150, 3.5))
    assert abs(drawn.vector(RED)) == pytest.approx(10)
    assert drawn.vector(BLUE) + drawn.vector(RED) == pytest.approx(drawn.vector(GREEN))
    assert drawn.arrows[RED][0][-1] == pytest.approx(toward(90, abs(drawn.vector(GREEN))))


def test_the_gyros_north_is_square_to_its_motion_and_west_of_true_north(drawn):
    motion.tilted_east()
    motion_felt = drawn.vector(RED, 0)
    gyro_north = drawn.vector(RED, 1)
    assert motion_felt == pytest.approx(drawn.vector(BLUE) + drawn.vector(GREEN))
    # The ship steers 035° by the gyro, which is clockwise from the gyro's north.
    assert np.angle(gyro_north / drawn.vector(GREEN), deg=True) == pytest.approx(35)
    assert np.angle(gyro_north / motion_felt, deg=True) == pytest.approx(90)
    assert gyro_north.real < 0


def test_the_two_tracks_pass_as_close_as_the_note_says(drawn):
    motion.two_ships(20, 12)
    gaps = drawn.lines[RED][0] - drawn.lines[BLUE][0]
    shares = np.linspace(0, 1, 2401)
    distances = abs(gaps[0] + shares * (gaps[-1] - gaps[0]))
    assert f"Closest: {distances.min():.1f} kab\nin {24 * shares[distances.argmin()]:.0f} min" in drawn.notes


def test_the_turn_ends_on_the_new_course_line(drawn):
    motion.turning_circle()
    path = drawn.arrows[BLUE][0]
    assert path[1].imag == pytest.approx(0, abs=1e-9)
    assert np.angle(path[-2:], deg=True) == pytest.approx([70, 70])


def test_the_ships_own_wind_blows_from_ahead_and_completes_the_triangle(drawn):
    wind.triangle()
    # Each arrow stops 4 % short of its corner.
    assert drawn.vector(GREEN) == pytest.approx(-0.96 * toward(0, 11))
    assert drawn.vector(RED) == pytest.approx(-0.96 * toward(45, 24))
    assert drawn.vector(GREEN) + drawn.vector(BLUE) == pytest.approx(drawn.vector(RED))


@pytest.mark.parametrize(("course", "side"), [(250, "to port"), (60, "to starboard"), (135, "from ahead")])
def test_the_wind_on_deck(drawn, course, side):
    wind.on_deck(course, 18, 24)
    scale = abs(drawn.vector(BLUE)) / 24
    assert drawn.vector(BLUE) == pytest.approx(-scale * toward(135, 24))
    assert drawn.vector(GREEN) == pytest.approx(-scale * toward(course, 18))
    assert drawn.vector(GREEN) + drawn.vector(BLUE) == pytest.approx(drawn.vector(RED))
    assert drawn.notes[0].endswith(side)


def test_a_calm_on_deck_has_no_arrow(drawn):
    wind.on_deck(315, 18, 18)
    assert RED not in drawn.arrows
    assert drawn.notes[0].endswith("0 kn ")


def test_the_wind_circles_a_low_anticlockwise_in_the_north_and_blows_inward(drawn):
    wind.buys_ballot()
    arrows = drawn.arrows[BLUE]
    for hemisphere, inward_turn in ((arrows[:5], 110), (arrows[5:], -110)):
        *spirals, at_the_ship = hemisphere
        for spiral in spirals:
            from_outward = np.angle((spiral[1] - spiral[0]) / spiral[0], deg=True)
            assert from_outward == pytest.approx(inward_turn, abs=1.5)
        outward = -1j
        assert np.angle((at_the_ship[1] - at_the_ship[0]) / outward, deg=True) == pytest.approx(inward_turn)


def test_the_curve_of_the_tide_is_as_high_as_the_point_on_the_wheel(drawn):
    tides.wheel()
    on_the_wheel, on_the_curve = drawn.lines[RED][2]
    curve = drawn.lines[BLUE][0]
    assert on_the_curve.imag == pytest.approx(on_the_wheel.imag)
    assert np.interp(on_the_curve.real, curve.real, curve.imag) == pytest.approx(on_the_wheel.imag, abs=0.001)


def test_table_27_misses_an_undistorted_tide_by_the_surge_alone(drawn):
    tides.shallow_water(distortion=0, surge_m=-0.3)
    tabulated = drawn.lines[RED][0]
    real = drawn.lines[BLUE][0][: len(tabulated)]
    assert real.imag == pytest.approx(tabulated.imag - 0.3, abs=0.01)


def test_the_psychrometers_line_falls_two_thirds_of_a_hectopascal_a_degree(drawn):
    humidity.chart(20, 5, ventilated=True)
    air, wet_bulb = drawn.lines[PURPLE][0]
    assert air - wet_bulb == pytest.approx(5 - 5j * 0.662, abs=0.01)


def test_the_sounder_shows_the_time_of_the_echo_through_the_profile(drawn):
    sea_water.profile("Norwegian Sea", 100)
    profile = drawn.lines[BLUE][0]
    seconds = 3500 * np.mean(1 / profile.real)
    shown = re.search(r"shows\n(\d+) m", drawn.notes[0])
    assert int(shown[1]) == pytest.approx(1500 * seconds, abs=1)
