"""The true wind for a ship that does not move where her bow points."""

import cmath
import math

import pytest

from nautika_lib.errors import NautikaError
from nautika_lib.weather.wind import true_wind


def test_the_case_of_chapter_21():
    wind = true_wind(0, 18, "20° starboard", 25, ground_course="010°")
    assert wind.speed_kn == pytest.approx(7.9, abs=0.05)
    assert wind.direction == pytest.approx(43, abs=0.5)


@pytest.mark.parametrize(("heading", "track", "from_bow"), [(355, 8, -60), (5, 350, 140), (200, 200, -150)])
def test_it_is_the_difference_of_two_vectors_from_north(heading, track, from_bow):
    felt = cmath.rect(25, math.radians(heading + from_bow))
    own = cmath.rect(18, math.radians(track))
    speed, direction = cmath.polar(felt - own)

    wind = true_wind(heading, 18, from_bow, 25, ground_course=track)
    assert wind.speed_kn == pytest.approx(speed)
    assert wind.direction == pytest.approx(math.degrees(direction) % 360)


def test_an_impossible_course_over_the_ground_is_refused():
    with pytest.raises(NautikaError, match="course over the ground"):
        true_wind(0, 18, 20, 25, ground_course=400)
