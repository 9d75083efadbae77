"""Distance off, current, encounters, tides and the compass, each against a second construction."""

import ephem
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from judge import arcmin_apart

import nautika_lib as nt
from nautika_lib.celestial.compass import by_abc, by_amplitude, compass_error
from nautika_lib.terrestrial import bearings, motion, tides

courses = st.floats(0, 359.9)


def arrow(bearing, length):
    """North is real and east imaginary, so that the angle is a bearing."""
    return length * np.exp(1j * np.radians(bearing))


def test_two_bearings_find_a_plotted_light():
    light, run = 9 + 4j, 6
    first, second = np.degrees(np.angle([light, light - run]))
    found = bearings.distance_off(first, second, run)
    assert (found.distance_nm, found.abeam_nm, found.to_run_nm) == pytest.approx((5, 4, 3))


def test_table_13_against_an_earth_enlarged_for_refraction():
    radius_m, miles, height_m = (2.081 * 1852) ** 2 / 2, 30, 700
    summit = (radius_m + height_m) * np.exp(1j * miles * 1852 / radius_m) - radius_m
    elevation_arcmin = 60 * (90 - np.degrees(np.angle(summit)))
    assert nt.table(13).value(elevation_arcmin, height_m) == pytest.approx(miles, abs=0.02)


@given(courses, courses, st.floats(0, 4))
def test_the_course_to_steer_makes_good_the_track(track, current_set, drift):
    found = motion.course_to_steer(track, 10, current_set, drift)
    assert arrow(found.course, 10) + arrow(current_set, drift) == pytest.approx(arrow(track, found.speed_kn))
    assert arcmin_apart(motion.course_made_good(found.course, 10, current_set, drift).course, track) < 1e-6


def test_a_current_too_strong_is_refused():
    with pytest.raises(nt.NautikaError):
        motion.course_to_steer(0, 3, 90, 4)


@pytest.mark.parametrize(("lat", "gyro"), [(55, 345), (-40, 20), (60, 200)])
def test_the_gyro_points_square_to_its_motion_through_space(lat, gyro):
    true = motion.true_from_gyro(gyro, lat, 20).course
    through_space = arrow(90, 902.46 * np.cos(np.radians(lat))) + arrow(true, 20)
    assert arcmin_apart(np.degrees(np.angle(through_space)) - 90, true - gyro) < 0.01


def test_closest_approach_against_stepping_both_ships():
    minutes = np.linspace(0, 60, 60001)
    gaps = np.abs(arrow(40, 80) + (arrow(260, 14) - arrow(10, 18)) * minutes / 6)
    found = motion.encounter((10, 18), (260, 14), 40, 80)
    assert (found.closest_cables, found.minutes) == pytest.approx((gaps.min(), minutes[gaps.argmin()]), abs=0.01)


@pytest.mark.parametrize(("time", "hours"), [("23:00", 1), ("01:00", 3), ("03:30", 5.5)])
def test_the_tide_is_a_cosine_across_midnight(time, hours):
    assert tides.height_at(time, ("22:00", 0.5), ("04:00", 4.5)).height_m == pytest.approx(
        2.5 - 2 * np.cos(np.pi * hours / 6)
    )


@given(st.floats(-70, 70), st.floats(-70, 70), st.floats(2, 358))
def test_abc_against_pyephem(lat, dec, lha):
    observer, star = ephem.Observer(), ephem.FixedBody()
    observer.lat, observer.pressure, observer.date = np.radians(lat), 0, ephem.J2000
    star._ra, star._dec = (observer.sidereal_time() - np.radians(lha)) % (2 * np.pi), np.radians(dec)
    star.compute(observer)
    assume(abs(star.alt) < 1.2 and abs(lha - 180) > 2)
    assert arcmin_apart(by_abc(lat, dec, lha).azimuth, np.degrees(star.az)) < 3


@pytest.mark.parametrize(("lat", "dec"), [(51, 19), (-35, 19), (-35, -23), (10, -8)])
def test_the_amplitude_is_the_azimuth_at_no_altitude(lat, dec):
    lha = np.degrees(np.arccos(-np.tan(np.radians(lat)) * np.tan(np.radians(dec))))
    assert by_amplitude(lat, dec, rising=False).azimuth == pytest.approx(nt.reduce_sight(lat, dec, lha).azimuth)
    assert by_amplitude(lat, dec, rising=True).azimuth == pytest.approx(nt.reduce_sight(lat, dec, 360 - lha).azimuth)


def test_compass_error_across_north():
    found = compass_error(2, 357.5, "3 W")
    assert (found.total, found.deviation) == pytest.approx((4.5, 7.5))
