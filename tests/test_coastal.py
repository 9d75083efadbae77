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


def test_the_course_made_good_is_the_sum_of_two_arrows():
    found = motion.course_made_good(350, 8, 60, 2.5)
    assert arrow(found.course, found.speed_kn) == pytest.approx(arrow(350, 8) + arrow(60, 2.5))


def test_a_current_that_sets_the_ship_backward_is_refused():
    with pytest.raises(nt.NautikaError, match="too strong"):
        motion.course_to_steer(0, 3, 180, 4)


def test_the_equator_turns_once_in_a_sidereal_day():
    sidereal_hours = 24 * 365.2422 / 366.2422
    assert pytest.approx(360 * 60 / sidereal_hours, abs=0.005) == motion.EQUATOR_SPEED_KN


def test_a_gyro_cannot_settle_at_the_pole():
    with pytest.raises(nt.NautikaError, match="cannot settle"):
        motion.true_from_gyro(0, 89.5, 20)


@pytest.mark.parametrize(("own", "other", "bearing"), [((10, 18), (260, 14), 40), ((200, 9), (100, 21), 235)])
def test_the_rates_of_an_encounter_against_two_positions_a_moment_apart(own, other, bearing):
    minutes = 1e-5
    now = arrow(bearing, 80)
    cables_an_hour = 10 * (arrow(*other) - arrow(*own))
    soon = now + cables_an_hour * minutes / 60
    turned = np.angle(soon / now)
    sheet = motion.encounter(own, other, bearing, 80).worksheet
    assert sheet["VIR"].value == pytest.approx((abs(now) - abs(soon)) / minutes, rel=1e-4)
    assert sheet["BP"].value == pytest.approx(80 * turned / minutes, rel=1e-4)
    assert sheet["VIP"].value == pytest.approx(np.degrees(turned) / minutes, rel=1e-4)


def test_ships_that_keep_their_distance_have_no_closest_approach():
    with pytest.raises(nt.NautikaError, match="never changes"):
        motion.encounter((10, 12), (10, 12), 40, 80)


@pytest.mark.parametrize(("old", "new", "turn"), [(350, 60, 70), (20, 260, -120), (90, 180, 90)])
def test_a_turn_that_is_steered_in_small_steps_ends_on_the_new_line(old, new, turn):
    radius_nm = 0.5
    steps = 2000
    headings = old + turn * (np.arange(steps) + 0.5) / steps
    step_nm = radius_nm * np.radians(abs(turn)) / steps
    start = -arrow(old, motion.start_of_turn(old, new, radius_cables=5).distance_nm)
    end = start + arrow(headings, step_nm).sum()
    assert end == pytest.approx(arrow(new, abs(start)), abs=1e-6)


def test_opposite_courses_have_no_corner():
    with pytest.raises(nt.NautikaError, match="never cross"):
        motion.start_of_turn(10, 190, 5)


RISING = (("22:00", 0.5), ("04:00", 4.5))
FALLING = (("22:00", 4.5), ("04:00", 0.5))


@pytest.mark.parametrize(("time", "risen"), [("00:00", 1), ("01:00", 2), ("02:00", 3)])
def test_the_tide_against_the_hours_at_which_the_rule_of_twelfths_is_exact(time, risen):
    assert tides.height_at(time, *RISING).height_m == pytest.approx(0.5 + risen)
    assert tides.height_at(time, *FALLING).height_m == pytest.approx(4.5 - risen)


@pytest.mark.parametrize("turns", [RISING, FALLING])
@pytest.mark.parametrize(("charted", "draught", "clearance"), [(5.2, 5.5, 0.8), (-1, 2.5, 0.4)])
def test_the_time_for_a_depth_against_watching_the_tide(turns, charted, draught, clearance):
    seconds = np.arange(6 * 3600)
    first_height = turns[0][1]
    heights = 2.5 + (first_height - 2.5) * np.cos(np.pi * seconds / (6 * 3600))
    under_the_keel = charted + heights - draught
    just_enough = np.argmin(abs(under_the_keel - clearance))
    found = tides.time_for_depth(charted, draught, clearance, *turns)
    assert found.seconds_of_day == pytest.approx((22 * 3600 + just_enough) % 86400, abs=1)
    assert found.height_m == pytest.approx(heights[just_enough], abs=0.001)


def test_a_ship_that_needs_all_of_the_tide_crosses_at_high_water():
    assert tides.time_for_depth(3.3, 7.0, 0.8, *RISING).seconds_of_day == pytest.approx(4 * 3600)


def test_a_reduced_sounding_finds_the_bottom_that_was_sounded():
    """Levels are in metres above chart datum. Two hours after high water the tide has lost a quarter of its range."""
    bottom = -12
    surface = 3.5
    keel = surface - 6.5
    assert tides.reduce_sounding(keel - bottom, 6.5, "00:00", *FALLING).depth_m == pytest.approx(12)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: tides.height_at("05:00", *RISING), "not between"),
        (lambda: tides.height_at("05:00", ("10:00", 1), ("04:00", 3)), "follow each other"),
        (lambda: tides.height_at("10:00", ("10:00", 1), ("10:00", 3)), "follow each other"),
        (lambda: tides.time_for_depth(1, 6, 1, *RISING), "never water enough"),
        (lambda: tides.time_for_depth(9, 6, 1, *FALLING), "always water enough"),
        (lambda: tides.time_for_depth(5, 6, 1, ("10:00", 2), ("16:00", 2)), "always water enough"),
    ],
)
def test_tides_that_cannot_be_worked(call, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        call()
