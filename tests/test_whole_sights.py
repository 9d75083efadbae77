"""The Moon, Venus and three-star problems of set 13, against PyEphem and plane geometry."""

import math
from itertools import combinations

import judge
import pytest

from nautika_lib.celestial.cocked_hat import equally_far
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError
from nautika_lib.homework import three_star_fix, whole_sights
from nautika_lib.notation.angles import as_latitude, as_longitude, parse_angle, parse_arcmin
from nautika_lib.notation.times import parse_time

STUDENTS = ("demo", "1", "2", "3", "4", "5")


@pytest.mark.parametrize("problem", [whole_sights.MOON, whole_sights.VENUS], ids=["Moon", "Venus"])
@pytest.mark.parametrize("student", STUDENTS)
def test_the_intercept_is_how_much_higher_the_body_stood_than_pyephem_sees_it_from_the_reckoning(problem, student):
    givens = problem.variant(student)
    seen = (givens["body"], parse_time(givens["ut"]), as_latitude(givens["lat"]), as_longitude(givens["lon"]))
    expected_reading = judge.sextant(*seen, float(givens["eye"].split()[0]), givens.get("limb"))
    measured = parse_angle(givens["Vo"]) + (parse_arcmin(givens["ki"]) + parse_arcmin(givens["ke"])) / 60
    _, azimuth, _ = judge.seen(*seen)
    sheet = problem.solution(givens)
    # PyEphem's Earth is flattened, which changes the Moon's parallax by up to 0.2′, and the sheet rounds each line.
    assert sheet["dV"].value == pytest.approx(60 * (measured - expected_reading), abs=0.5)
    assert sheet["omega"].value == pytest.approx(azimuth, abs=0.1)


@pytest.mark.parametrize("student", STUDENTS)
def test_venus_is_dealt_with_a_negative_v(student):
    sheet = whole_sights.VENUS.solution(whole_sights.VENUS.variant(student))
    assert sheet["v_corr"].value < -0.25


@pytest.mark.parametrize("student", STUDENTS)
def test_from_the_plotted_fix_pyephem_sees_all_three_stars_with_one_small_error(student):
    givens = three_star_fix.PROBLEM.variant(student)
    sheet = three_star_fix.PROBLEM.solution(givens)
    course = math.radians(parse_angle(givens["K"]))
    errors = []
    for tag in "123":
        minutes = int(givens[f"minutes{tag}"])
        run = float(givens["b"].split()[0]) * minutes / 3600
        lat = sheet["lat_fix"].value - run * math.cos(course)
        lon = sheet["lon_fix"].value - run * math.sin(course) / math.cos(math.radians(lat))
        ut = judge.ephem.Date(parse_time(givens["ut"])) - minutes * judge.ephem.minute
        altitude, _, _ = judge.seen(givens[f"body{tag}"].replace("Al Na'ir", "Alnair"), ut, lat, lon)
        errors.append(60 * (parse_angle(givens[f"Vp{tag}"]) - altitude))
    assert max(errors) - min(errors) < 0.35
    assert max(map(abs, errors)) < 0.7


def test_the_middle_of_the_hat_is_the_centre_of_the_circle_inside_it():
    """The hat has its corners at (0, 0), (4, 0) and (0, 3), so that circle has a radius of 1."""
    lines = [
        LineOfPosition("", 180, 0),
        LineOfPosition("", 270, 0),
        LineOfPosition("", math.degrees(math.atan2(3, 4)), 2.4),
    ]
    assert equally_far(lines) == pytest.approx((1, 1))
    for pair in combinations(lines, 2):
        with pytest.raises(NautikaError, match="three lines"):
            equally_far(pair)
    with pytest.raises(NautikaError, match="same azimuth"):
        equally_far([lines[0], lines[0], lines[1]])
