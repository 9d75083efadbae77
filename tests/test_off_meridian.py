"""Ex-meridian latitude and the longitude method, against PyEphem's Sun."""

import math

import judge
import pytest
from sheets import PROBLEMS, variants_of

from nautika_lib import NautikaError, parse_angle, parse_time
from nautika_lib.celestial.ex_meridian import ex_meridian_latitude
from nautika_lib.celestial.longitude import longitude_by_altitude

SUNS_PARALLAX = 8.8 / 3600


def assert_sun_is_as_observed(givens, lat, lon, azimuth):
    altitude, true_azimuth, _ = judge.seen("Sun", parse_time(givens["ut"]), lat, lon)
    from_the_centre = altitude + SUNS_PARALLAX * math.cos(math.radians(altitude))
    assert judge.arcmin_apart(from_the_centre, parse_angle(givens["Vp"])) < 0.4, givens
    assert judge.arcmin_apart(true_azimuth, azimuth) < 9, givens


def test_the_ex_meridian_latitude_is_on_the_line_of_position():
    problem = PROBLEMS["15.5"]
    for givens in variants_of(problem):
        sheet = problem.solution(givens)
        assert_sun_is_as_observed(givens, sheet["lat_found"].value, parse_angle(givens["lon"]), sheet["omega"].value)


def test_the_longitude_found_is_on_the_line_of_position():
    problem = PROBLEMS["15.6"]
    assert {givens["side"] for givens in variants_of(problem)} == {"east", "west"}
    for givens in variants_of(problem):
        sheet = problem.solution(givens)
        assert_sun_is_as_observed(givens, parse_angle(givens["lat"]), sheet["lon_found"].value, sheet["omega"].value)


@pytest.mark.parametrize(("lha", "lat"), [(15, 40), (0, 20), (180, 40)])
def test_a_body_too_far_from_the_meridian_for_its_height_is_refused(lha, lat):
    with pytest.raises(NautikaError, match="intercept method"):
        ex_meridian_latitude(60, 20, lha, lat)


def test_an_altitude_that_the_latitude_cannot_have_is_refused():
    with pytest.raises(NautikaError, match="never has that altitude"):
        longitude_by_altitude(60, "20 S", 10, "40 N", "east")


def test_a_list_of_sights_is_refused():
    with pytest.raises(NautikaError, match="one case at a time"):
        ex_meridian_latitude([50, 51], 1, 1, 40)
