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


@pytest.mark.parametrize(("felt", "true", "direction"), [(60, 120, 50), (-60, -120, 170), (300, -120, 170)])
def test_every_angle_of_an_equilateral_wind_triangle(felt, true, direction):
    """A ship on 290° at 15 knots feels 15 knots from 60° on the bow, so the third side is 15 knots too."""
    found = wind.true_wind(290, 15, felt, 15)
    assert (found.speed_kn, found.from_bow, found.direction) == pytest.approx((15, true, direction))
    assert found.worksheet["Bf"].value == 4
    back = wind.apparent_wind(290, 15, direction, 15)
    assert (back.speed_kn, back.from_bow, back.direction) == pytest.approx((15, true / 2, (290 + felt) % 360))
    assert nt.table(49).value(60, 15, 15) == pytest.approx((15, 120))


def test_the_forces_have_the_bounds_of_the_wmo():
    least_kn = np.array([1, 4, 7, 11, 17, 22, 28, 34, 41, 48, 56, 64])
    assert scales.beaufort_force(least_kn).tolist() == list(range(1, 13))
    assert scales.beaufort_force(least_kn - 1).tolist() == list(range(12))


def test_the_sea_states_have_the_bounds_of_the_wmo():
    bounds = np.array([0, 0.1, 0.5, 1.25, 2.5, 4, 6, 9, 14])
    assert scales.sea_state(bounds).tolist() == list(range(9))
    assert scales.sea_state(bounds + 0.01).tolist() == list(range(1, 10))


def test_growing_waves_have_the_energy_that_jonswap_measured():
    """Hasselmann and others: the variance, made dimensionless, is 1.6e-7 times the dimensionless fetch."""
    gravity = 9.81
    wind_m_s = 20
    fetch_m = 50_000
    variance = 1.6e-7 * (gravity * fetch_m / wind_m_s**2) * wind_m_s**4 / gravity**2
    assert scales.wave_height_m(wind_m_s, fetch_m) == pytest.approx(4 * np.sqrt(variance))


def test_a_full_sea_has_the_energy_of_the_spectrum_of_pierson_and_moskowitz():
    """Their wind is measured 19.5 m up, where it is about 7.5 % stronger than at 10 m."""
    gravity = 9.81
    wind_m_s = 15
    step = 0.001
    frequencies = np.arange(0.1, 20, step)
    cut_off = np.exp(-0.74 * (gravity / (1.075 * wind_m_s * frequencies)) ** 4)
    spectrum = 0.0081 * gravity**2 / frequencies**5 * cut_off
    assert scales.wave_height_m(wind_m_s, 5e6) == pytest.approx(4 * np.sqrt(spectrum.sum() * step), rel=0.005)


@pytest.mark.parametrize(("reading", "index", "height", "celsius"), [(1004.6, -0.7, 30, 15), (960, 1.5, 500, -10)])
def test_the_pressure_at_sea_level_against_psychrolib(reading, index, height, celsius):
    expected = psychrolib.GetSeaLevelPressure(100 * (reading + index), height, celsius) / 100
    assert pressure.sea_level_pressure(reading, height, celsius, index).hpa == pytest.approx(expected, abs=0.02)


@pytest.mark.parametrize(("inches_an_hour", "miles"), [(0.02, 250), (0.06, 150), (0.08, 100), (0.12, 80), (0.15, 50)])
def test_the_distance_of_a_cyclone_against_piddingtons_inches(inches_an_hour, miles):
    hpa_an_hour = round(33.8639 * inches_an_hour, 1)
    assert pressure.cyclone_centre(15, 90, 2 * hpa_an_hour, 2).distance_nm == pytest.approx(miles)


def test_the_model_cyclone_has_its_depth_at_the_centre_and_its_strongest_wind_at_its_radius():
    """The pressure holds the air in its circle, so the wind's square is as the radius times the pressure's slope."""
    miles = np.arange(0.5, 400, 0.5)
    deficit = pressure.cyclone_deficit_hpa(miles, 70, 40)
    wind_squared = -miles * np.gradient(deficit)
    assert deficit[0] == pytest.approx(70)
    assert miles[np.argmax(wind_squared)] == 40
    assert pressure.cyclone_deficit_hpa(1e9, 70, 40) == pytest.approx(0, abs=1e-4)


@pytest.mark.parametrize(("dry", "wet", "hpa"), [(20, 15, 1000), (32, 27, 850), (8, 5, 1050)])
def test_the_psychrometer_against_psychrolib(dry, wet, hpa):
    """The constant of a real instrument is 2 % greater than that of an ideal one, so e is up to 1 % less."""
    _, dew_point, share, vapour_pa, *_ = psychrolib.CalcPsychrometricsFromTWetBulb(dry, wet, 100 * hpa)
    found = humidity.psychrometer(dry, wet, pressure_hpa=hpa)
    assert found.vapour_hpa == pytest.approx(vapour_pa / 100, rel=0.01)
    assert found.per_cent == pytest.approx(100 * share, abs=0.5)
    assert found.dew_point_c == pytest.approx(dew_point, abs=0.15)


def test_an_iced_bulb_against_psychrolib():
    ratio = psychrolib.GetHumRatioFromTWetBulb(-3, -6, 1e5)
    expected = psychrolib.GetVapPresFromHumRatio(ratio, 1e5) / 100
    assert humidity.psychrometer(-3, -6).vapour_hpa == pytest.approx(expected, abs=0.025)


@pytest.mark.parametrize(
    ("ventilated", "wet", "hpa_a_degree"), [(True, 0, 0.653), (True, 30, 0.6715), (True, -5, 0.575), (False, 10, 0.799)]
)
def test_the_psychrometers_constants_are_those_of_the_wmo(ventilated, wet, hpa_a_degree):
    vapours = humidity.psychrometer([wet + 1, wet + 2], wet, ventilated=ventilated).vapour_hpa
    assert vapours[0] - vapours[1] == pytest.approx(hpa_a_degree, abs=0.0001)


def test_augusts_constant_over_ice_is_smaller_about_as_the_latent_heat_is_greater():
    ratio = humidity.constant_per_kelvin(-5, ventilated=False) / humidity.constant_per_kelvin(5, ventilated=False)
    assert ratio == pytest.approx(gsw.latentheat_evap_t(0, 0) / 2.834e6, rel=0.025)


def test_the_check_value_that_mackenzie_printed():
    assert sea_water.sound_speed(25, 35, 1000).speed_m_s == pytest.approx(1550.744, abs=0.0005)


def test_sound_at_great_depth_against_teos_10():
    expected = gsw.sound_speed_t_exact(gsw.SR_from_SP(38.7), 13, gsw.p_from_z(-4000, 45))
    assert sea_water.sound_speed(13, 38.7, 4000).speed_m_s == pytest.approx(expected, abs=0.6)


def test_the_densities_in_the_printed_table_58(printed):
    for row in printed("table58_density"):
        found = sea_water.relative_density(float(row["temperature_c"]), float(row["salinity_per_mille"]))
        assert found == pytest.approx(float(row["relative_density"]), abs=1.5e-6), row


@pytest.mark.parametrize("speed", [1420, 1545])
def test_the_true_depth_is_how_far_the_echo_went(speed):
    seconds = 2 * 800 / speed
    shown = 1500 * seconds / 2
    assert sea_water.true_depth(shown, speed).depth_m == pytest.approx(800)


@pytest.mark.parametrize("celsius", [0, 10, 20, 30])
def test_what_salt_adds_to_the_speed_of_sound_against_teos_10(celsius):
    salinities = np.array([30, 40])
    expected = np.diff(gsw.sound_speed_t_exact(gsw.SR_from_SP(salinities), celsius, 0))
    assert np.diff(sea_water.sound_speed(celsius, salinities).speed_m_s) == pytest.approx(expected, abs=0.2)
