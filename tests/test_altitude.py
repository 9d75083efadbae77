from datetime import datetime, timedelta

import judge
import numpy as np
import pytest

import nautika_lib as nt
from nautika_lib.celestial import corrections

DUSK = "2014-06-14 23:56:50"


@pytest.mark.parametrize(
    ("reading", "true"),
    [("45°24,9'", "45°17,0'"), ("14°33,7'", "14°23,0'"), ("59°08,5'", "59°01,0'"), ("50°14,8'", "50°07,0'")],
)
def test_the_course_examples(reading, true):
    ours = nt.true_altitude(reading, "Denebola", DUSK, eye_m=16, index_arcmin=-0.1, eccentricity_arcmin=0.2)
    assert ours.altitude == pytest.approx(nt.parse_angle(true), abs=0.1 / 60)


def test_table_37_within_2_seconds_and_3_below_the_horizon(printed):
    for row in printed("table37_refraction"):
        altitude = int(row["apparent_altitude_arcmin"]) / 60
        assert 60 * nt.table(37).value(altitude) == pytest.approx(
            int(row["refraction_arcsec"]), abs=2 if altitude >= 0 else 3
        )


def test_table_38_within_3_seconds_or_3_percent(printed):
    for row in printed("table38_weather"):
        table = nt.table("38" if row["part"] == "temperature" else "38b")
        ours = 60 * table.value(int(row["argument"]), int(row["mean_refraction_arcmin"]))
        assert ours == pytest.approx(int(row["correction_arcsec"]), abs=3, rel=0.03), row


@pytest.mark.parametrize(
    ("body", "limb"),
    [("Sun", "lower"), ("Sun", "upper"), ("Moon", "lower"), ("Moon", "upper"), ("Mars", None), ("Vega", None)],
)
def test_pyephems_sextant_reading_comes_back_to_the_geocentric_altitude(body, limb):
    # On the equator, where PyEphem's flattened Earth has the radius of our sphere and the same vertical.
    tried = 0
    for step in range(40):
        ut = datetime(2003, 8, 1) + timedelta(hours=53.3 * step)
        gha, dec = np.radians(judge.gha_dec(body, ut))
        geocentric = np.degrees(np.arcsin(np.cos(dec) * np.cos(gha)))
        if geocentric > 15:
            ours = nt.true_altitude(judge.sextant(body, ut, 0, 0, 9, limb), body, ut, 9, limb=limb)
            assert ours.altitude == pytest.approx(geocentric, abs=0.1 / 60)
            tried += 1
    assert tried > 8


def test_shore_dip_against_the_triangle_on_an_earth_enlarged_for_refraction():
    radius = 6371000 * (1.926 / 1.76) ** 2
    for eye, shore in ((10, 2), (4, 0.3), (30, 8)):
        turn = shore * 1852 / radius
        below = np.arctan2(radius + eye - radius * np.cos(turn), radius * np.sin(turn))
        assert corrections.shore_dip_arcmin(eye, shore) == pytest.approx(60 * np.degrees(below), abs=0.02)
    assert corrections.shore_dip_arcmin(16, 30) == pytest.approx(7.04)
    assert nt.true_altitude(90, eye_m=10, shore_nm=2).altitude == pytest.approx(90 - 10.1 / 60, abs=0.05 / 60)


def test_a_bubble_sextant_has_no_dip_and_no_limb():
    moon = nt.true_altitude(30, "Moon", DUSK, bubble=True)
    hp = nt.place("Moon", DUSK).hp_arcmin
    assert 60 * (moon.altitude - 30) == pytest.approx(hp * np.cos(np.radians(29.97)) - 101 / 60, abs=0.03)


def test_cold_dense_air_lowers_the_true_altitude():
    usual, bura = (
        nt.true_altitude(10, eye_m=0, temperature_c=t, pressure_hpa=p).altitude for t, p in ((10, 1013), (-10, 1040))
    )
    # Table 38 at a mean refraction of 5′19″: 26″ and 8″.
    assert 3600 * (usual - bura) == pytest.approx(34, abs=2)


def test_a_negative_altitude_prints_sensibly():
    assert nt.true_altitude("0°10'", eye_m=0).worksheet["Vp"].text == "−0°22.5′"


def test_arrays():
    assert nt.true_altitude(["20 00", 45], eye_m=np.array([0, 16])).altitude == pytest.approx(
        [19.9558, 44.8665], abs=3e-4
    )


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ({"body": "Sun", "time": DUSK, "eye_m": 4}, "Which limb"), ({"body": "Vega", "eye_m": 4, "limb": "lower"}, "Only the Sun and Moon"),
        ({"body": "Moon", "eye_m": 4, "limb": "lower"}, "depends on the date"), ({}, "height of eye"), ({"eye_m": -1}, "from 0 m"),
        ({"eye_m": 4, "pressure_hpa": 760}, "pressure must be"), ({"eye_m": float("nan")}, "finite"), ({"body": "Aries", "eye_m": 4}, "point"),
        ({"bubble": True, "shore_nm": 2}, "no horizon"), ({"body": "Sun", "eye_m": 4, "limb": "left"}, "lower, upper"),
    ],
)  # fmt: skip
def test_impossible_sights_are_refused(arguments, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        nt.true_altitude(30, **arguments)


def test_the_calls_take_values_as_navigators_write_them():
    plain = nt.true_altitude(8, "Sun", DUSK, 17.6784, -1.5, "upper", 30, 1015.9167).altitude
    spoken = {"eye_m": "58 ft", "index_arcmin": "1.5' on the arc", "temperature_c": "86 F", "pressure_hpa": "30 inHg"}
    assert nt.true_altitude(8, "Sun UL", DUSK, **spoken).altitude == pytest.approx(plain, abs=1e-6)
    sight = nt.Sight("Sun UL", "2014-06-14 23:53:59", 8, chronometer_s="2m 51s slow", **spoken)
    sheet = nt.work_sight(sight, 0, -100).worksheet
    assert sheet["UT"].text == "23h 56m 50s"
    assert sheet["Vp"].value == pytest.approx(plain, abs=0.2 / 60)


def test_an_artificial_horizon_halves_the_reading_after_the_index_correction():
    # Table 37 gives 34″ at 60°.
    star = nt.true_altitude("120 04", index_arcmin=-4, horizon="artificial")
    assert star.altitude == pytest.approx(60 - 34 / 3600, abs=2 / 3600)
    assert "dep" not in star.worksheet


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ({"horizon": "shore", "eye_m": 4}, "distance of the shore"), ({"horizon": "artificial", "shore_nm": 2}, "cannot have a shore"),
        ({"horizon": "sea", "bubble": True}, "no horizon"), ({"horizon": "mud"}, "sea, shore"),
        ({"body": "Sun LL", "limb": "upper", "eye_m": 4}, "Give one of them"),
    ],
)  # fmt: skip
def test_a_horizon_or_limb_that_contradicts_itself_is_refused(arguments, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        nt.true_altitude(30, **arguments)


@pytest.mark.parametrize(
    ("other", "name"),
    [
        ("Rigil", "Rigil Kentaurus"),
        ("Rigel", "Rigel"),
        ("Agena", "Hadar"),
        ("Benetnasch", "Alkaid"),
        ("Gemma", "Alphecca"),
    ],
)
def test_other_names_of_stars(other, name):
    assert nt.Sight(other, DUSK, 30).name == name


def test_the_working_goes_on_from_a_line_that_is_far_off():
    sheet = nt.Worksheet(amend=lambda line: 128 if line.key == "Va" else line.value)
    assert nt.true_altitude(28, eye_m=9, sheet=sheet).altitude == 128
    with pytest.raises(nt.NautikaError, match="apparent altitude comes to 91"):
        nt.true_altitude(91.5, eye_m=9)


def test_the_range_of_the_altitude_is_checked_after_the_index_correction():
    assert nt.true_altitude("89 59", index_arcmin=-3, bubble=True).altitude == pytest.approx(89 + 56 / 60, abs=1e-4)
    with pytest.raises(nt.NautikaError, match="90°02"):
        nt.true_altitude("89 59", index_arcmin=3, bubble=True)
