"""Tables 46 to 58, against PsychroLib, TEOS-10 (gsw) and second derivations."""

import gsw
import numpy as np
import psychrolib
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from judge import arcmin_apart

import nautika_lib as nt
from nautika_lib.weather import humidity, pressure, scales, sea_water, wind

psychrolib.SetUnitSystem(psychrolib.SI)


@given(st.floats(0, 359), st.floats(0, 25), st.floats(0, 359), st.floats(1, 60))
def test_the_wind_triangle_as_velocities_of_the_air(course, ship, direction, speed):
    air_past_ship = -speed * np.exp(1j * np.radians(direction)) - ship * np.exp(1j * np.radians(course))
    assume(abs(air_past_ship) > 0.1)
    from_bow = (np.degrees(np.angle(-air_past_ship)) - course) % 360
    true, felt = (
        wind.true_wind(course, ship, from_bow, abs(air_past_ship)),
        wind.apparent_wind(course, ship, direction, speed),
    )
    assert (true.speed_kn, felt.speed_kn) == pytest.approx((speed, abs(air_past_ship)))
    assert arcmin_apart(true.direction, direction) < 1e-4 and arcmin_apart(felt.from_bow, from_bow) < 1e-4


def test_a_calm_has_no_direction():
    assert "nan" not in repr(wind.true_wind(90, 12, 0, 12))


def test_the_scales_at_their_boundaries():
    assert scales.beaufort_force(np.array([0.4, 0.5, 33.4, 33.5, 63, 64, 120])).tolist() == [0, 1, 7, 8, 11, 12, 12]
    assert scales.sea_state(np.array([0, 0.1, 3, 4, 4.1, 20])).tolist() == [0, 1, 5, 5, 6, 9]
    assert nt.table(46).value(8)[:4] == ("34–40", "17.2–20.7", "gale", "olujni vjetar")


def test_beauforts_bounds_follow_the_power_law():
    bounds = [force.least_m_s - 0.05 for force in scales.BEAUFORT[1:]]
    assert bounds == pytest.approx(0.836 * np.arange(0.5, 12) ** 1.5, abs=0.1)


@pytest.mark.parametrize(("height", "celsius"), [(2, 40), (20, 15), (50, -20)])
def test_table_50(height, celsius):
    expected = psychrolib.GetSeaLevelPressure(101325, height, celsius) / 100 - 1013.25
    assert nt.table(50).value(height, celsius) == pytest.approx(expected, abs=0.005)


def test_the_cyclone_is_on_opposite_hands_in_the_two_hemispheres():
    assert pressure.cyclone_centre([15, -15], 90, 6, 3).bearing == pytest.approx([200, 340])


@pytest.mark.parametrize("celsius", [-20, -5, 5, 20, 40])
def test_saturation_and_dew_point(celsius):
    expected = psychrolib.GetSatVapPres(celsius) / 100
    assert humidity.saturation_hpa(celsius, over_ice=celsius < 0) == pytest.approx(expected, rel=0.003)
    assert celsius < 0 or humidity.dew_point_c(expected) == pytest.approx(celsius, abs=0.06)


@pytest.mark.parametrize(("dry", "fall"), [(5, 2), (12, 6), (20, 5), (30, 1), (38, 12)])
def test_table_54_is_within_a_printed_digit_of_the_thermodynamic_wet_bulb(dry, fall):
    """PsychroLib's wet bulb is an ideal one, where the table has the constant of a real instrument."""
    expected = 100 * psychrolib.GetRelHumFromTWetBulb(dry, dry - fall, 1e5)
    assert nt.table(54).value(dry, fall)[0] == pytest.approx(expected, abs=1)


def test_sound_against_teos_10():
    celsius, salinity, depth = np.meshgrid([0, 10, 20, 30], [0, 10, 25, 35, 40], [0, 1000])
    expected = gsw.sound_speed_t_exact(gsw.SR_from_SP(salinity), celsius, gsw.p_from_z(-depth, 45))
    assert sea_water.sound_speed(celsius, salinity, depth).speed_m_s == pytest.approx(expected, abs=1.2)


def test_density_against_teos_10():
    celsius, salinity = np.meshgrid([0, 10, 20, 30], [0, 10, 25, 35, 40])
    expected = gsw.rho_t_exact(gsw.SR_from_SP(salinity), celsius, 0) / gsw.rho_t_exact(0, 4, 0)
    assert nt.table(58).value(celsius, salinity) == pytest.approx(expected, abs=6e-5)


def test_a_box_sinks_in_proportion_to_the_densities():
    salt, fresh = (gsw.rho_t_exact(gsw.SR_from_SP(salinity), 15, 0) for salinity in (35, 0))
    found = sea_water.sinkage(salt * 10, 1000, (15, 35), (15, 0))
    assert found.sinkage_cm == pytest.approx(1000 * (salt / fresh - 1), abs=0.05)


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (lambda: humidity.psychrometer(15, 20), "swapped"), (lambda: humidity.psychrometer(5, -8), "dry air"),
        (lambda: pressure.sea_level_pressure(760, 20, 15), "barometer"), (lambda: pressure.cyclone_centre(15, 0, 1, 6), "Table 48"),
        (lambda: sea_water.sound_speed(10, 350), "salinity"), (lambda: nt.table(52).value(-8, 8), "blank"),
    ],
)  # fmt: skip
def test_impossible_readings(call, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        call()
