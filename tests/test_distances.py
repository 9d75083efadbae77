"""Runs, arrivals, bearings and the horizon, each against plain geometry or the standard library."""

from datetime import datetime, timedelta

import numpy as np
import pytest

import nautika_lib as nt
from nautika_lib.terrestrial import bearings, dip, horizon, measures

# Refraction acts as if the Earth were larger. This is the radius for the book's 2.081 √h.
RADIUS_FOR_LIGHT_M = (2.081 * 1852) ** 2 / 2
# And this is the one for the almanac's dip, 1.76′ √h.
RADIUS_FOR_DIP_M = 2 / np.radians(1.76 / 60) ** 2
RADIUS_FOR_RADAR_M = 4 / 3 * 6_371_000


def elevation_arcmin(eye_m, miles, height_m, radius_m=RADIUS_FOR_LIGHT_M):
    """Of a point above the eye's horizontal, in a section through the Earth's centre. Up is the real axis."""
    point = (radius_m + height_m) * np.exp(1j * miles * 1852 / radius_m)
    return 60 * (90 - np.degrees(np.angle(point - radius_m - eye_m)))


def tangent_nm(height_m, radius_m=RADIUS_FOR_LIGHT_M):
    return radius_m * np.arccos(radius_m / (radius_m + height_m)) / 1852


def test_differences_over_the_equator_and_the_date_line():
    found = measures.differences(("2°15,0' S", "178°40,0' E"), ("1°30,5' N", "177°05,0' W"))
    assert (found.dlat_arcmin, found.dlon_arcmin) == pytest.approx((135 + 90.5, 80 + 175))


def test_the_margins_of_table_1_are_those_of_the_book():
    sheet = measures.run_by_table(36.7, 41.4).worksheet
    assert [sheet[key].value for key in ("entry", "for_knots", "for_minutes")] == pytest.approx([24.6, 0.476, 0.240])


@pytest.mark.parametrize(("miles", "knots", "shift"), [(660, 15, 1), (1830, 12, -1), (55, 11, 2)])
def test_arrival_against_the_calendar(miles, knots, shift):
    midnight = datetime(2020, 1, 1)
    expected = midnight + timedelta(hours=18.5 + miles / knots + shift) - midnight
    found = measures.arrival("18:30", miles, knots, shift)
    assert (found.days_later, found.seconds_of_day) == (expected.days, expected.seconds)


@pytest.mark.parametrize(("course", "side"), [(350, 1), (10, -1), (135, 1)])
@pytest.mark.parametrize("ahead", [9, 4])
def test_a_light_from_the_log_book(course, side, ahead):
    """The ship runs 6 M. North is real and east imaginary, and the light is 4 M off the track."""
    heading = np.exp(1j * np.radians(course))
    light = (ahead + 4j * side) * heading
    first, second = np.degrees(np.angle([light, light - 6 * heading])) % 360
    found = bearings.distance_from_bearings(course, first, second, 15, 24)
    expected = (abs(light - 6 * heading), 4, ahead - 6)
    assert (found.distance_nm, found.abeam_nm, found.to_run_nm) == pytest.approx(expected)


def test_table_8_is_blank_where_the_bearing_has_not_drawn_aft():
    factors = bearings.second_distance_factor(np.array([30, 60, 70]), 60)
    assert factors == pytest.approx([1, np.nan, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: bearings.distance_off(60, 40, 5), "draws aft"),
        (lambda: bearings.distance_from_bearings(0, 60, 40, 10, 30), "draws aft"),
        (lambda: bearings.distance_from_bearings(0, 340, 40, 10, 30), "opposite bows"),
        (lambda: horizon.by_vertical_angle(30, 10, 20), "higher than the eye"),
        (lambda: horizon.by_vertical_angle(5, 21, 20), "below the horizontal"),
        (lambda: measures.differences("43 N 16 E", (1, 2)), "A position"),
        (lambda: measures.differences(np.array(43), (1, 2)), "A position"),
    ],
)
def test_impossible_observations(call, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        call()


def test_rising_and_charted_lights_against_two_tangents():
    assert horizon.rising_distance(12, 80).distance_nm == pytest.approx(tangent_nm(12) + tangent_nm(80), abs=0.001)
    charted = tangent_nm(5) + tangent_nm(80)
    assert horizon.charted_light(30, charted).distance_nm == pytest.approx(tangent_nm(30) + tangent_nm(80), abs=0.001)


def test_radar_against_an_earth_a_third_larger():
    expected = tangent_nm(25, RADIUS_FOR_RADAR_M) + tangent_nm(70, RADIUS_FOR_RADAR_M)
    assert horizon.rising_distance(25, 70, radar=True).distance_nm == pytest.approx(expected, rel=0.003)


def test_the_hidden_height_is_that_which_just_rises():
    assert horizon.hidden_height_m(tangent_nm(15) + tangent_nm(56), 15) == pytest.approx(56, abs=0.01)
    assert horizon.hidden_height_m(3, 15) == 0


def test_the_sea_horizon_is_the_highest_part_of_the_sea():
    highest = elevation_arcmin(25, np.linspace(1, 30, 3000), 0, RADIUS_FOR_DIP_M).max()
    assert dip.dip_arcmin(25) == pytest.approx(-highest, rel=1e-4)


@pytest.mark.parametrize(("eye", "miles"), [(10, 0.5), (10, 2), (25, 6)])
def test_the_dip_of_a_shore_against_geometry(eye, miles):
    assert dip.shore_dip_arcmin(eye, miles) == pytest.approx(
        -elevation_arcmin(eye, miles, 0, RADIUS_FOR_DIP_M), rel=3e-4
    )


def test_a_shore_beyond_the_horizon_has_the_dip_of_the_horizon():
    assert dip.shore_dip_arcmin(16, 9) == pytest.approx(4 * 1.76)


def test_a_cliff_by_its_vertical_angle():
    angle = elevation_arcmin(12, 1.2, 110) - elevation_arcmin(12, 1.2, 0)
    found = horizon.by_vertical_angle(angle + 2.5, 110, 12, index_arcmin=-2.5)
    # Table 12 leaves out the 0.3 m by which the sea drops.
    assert found.distance_nm == pytest.approx(1.2, abs=0.006)
    assert found.worksheet["dep"].value == pytest.approx(elevation_arcmin(12, 1.2, 0), abs=0.05)


def test_a_mountain_by_its_angle_above_the_horizon():
    angle = elevation_arcmin(12, 30, 780) - elevation_arcmin(12, tangent_nm(12), 0)
    found = horizon.by_vertical_angle(angle + 2.5, 780, 12, index_arcmin=-2.5, beyond_horizon=True)
    # The book's horizon and the almanac's dip allow for slightly different refraction.
    assert found.distance_nm == pytest.approx(30, abs=0.06)
