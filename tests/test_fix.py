import math
from dataclasses import replace
from datetime import datetime, timedelta

import judge
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from judge import arcmin_apart

import nautika_lib as nt
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.celestial.crossing import advance, least_squares
from nautika_lib.celestial.outliers import outlier_limit, outlier_warnings
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.figures.plotting_sheet import Sheet

UT = datetime(2014, 6, 14, 23, 57)


def sight(body, lat, lon, ut=UT, **more):
    return nt.Sight(body, ut, judge.sextant(body, ut, lat, lon, 12, more.get("limb")), eye_m=12, **more)


def stars_toward(azimuths, lat, lon):
    sky = {name: judge.seen(name, UT, lat, lon) for name in NAVIGATIONAL_STARS}
    up = [name for name in sky if 20 < sky[name][0] < 75]
    return [min(up, key=lambda name: arcmin_apart(sky[name][1], azimuth)) for azimuth in azimuths]


def miles_off(fix, lat, lon):
    return math.hypot(60 * (fix.lat - lat), arcmin_apart(fix.lon, lon) * math.cos(math.radians(lat)))


@given(st.floats(-89, 89), st.floats(-89, 89), st.floats(0, 360))
def test_reduction_against_rotated_vectors(lat, dec, lha):
    p, d, s = np.radians([lat, dec, lha])
    body = np.array([np.cos(d) * np.cos(s), -np.cos(d) * np.sin(s), np.sin(d)])
    expected = np.array([[np.cos(p), 0, np.sin(p)], [0, 1, 0], [-np.sin(p), 0, np.cos(p)]]) @ body
    ours = nt.reduce_sight(lat, dec, lha)
    v, w = np.radians([ours.altitude, ours.azimuth])
    assert [np.sin(v), np.cos(v) * np.sin(w), np.cos(v) * np.cos(w)] == pytest.approx(expected, abs=1e-9)
    assert 0 <= ours.azimuth < 360


def test_an_hour_angle_may_be_named_east():
    assert nt.reduce_sight("15 S", "38 47.0 N", "52 E").worksheet["omega"].text == "040.1°"


@pytest.mark.parametrize(
    ("log", "bodies", "lat", "lon"),
    [
        ("2-1", ["Denebola", "Jupiter"], "29 57.8 S", "89 58.8 W"),
        ("2-2", ["Hadar", "Suhail"], "30 00.0 S", "90 00.3 W"),
    ],
)
def test_the_course_examples(root, log, bodies, lat, lon):
    log = nt.read_log(root / f"notebooks/logs/example-{log}.csv")
    fix = nt.fix(log.sights, log.lat, log.lon)
    assert [each.body for each in fix.sights] == bodies
    assert arcmin_apart(fix.lat, nt.parse_angle(lat)) <= 0.1
    assert arcmin_apart(fix.lon, nt.parse_angle(lon)) <= 0.1
    assert not fix.warnings


def test_the_direct_formula_as_printed_in_example_2_2():
    fix = nt.direct_fix(
        LineOfPosition("Suhail", 234.5, 0.3), LineOfPosition("Hadar", 151, -0.1), -30, -90, sheet=nt.Worksheet()
    )
    assert (fix.lat, fix.lon) == pytest.approx((-30 - 0.0644455998 / 60, -90 - 0.3724289879 / 60), abs=1e-9)


@pytest.mark.parametrize(
    ("lat", "lon"), [(43, 16), (35, -40), (-33, 80), (-45, -120), (0.01, -0.01), (-17, 179.95), (52, -179.9), (78, 5)]
)
@pytest.mark.parametrize("azimuths", [(0, 90), (20, 140, 260), (0, 70, 150, 220, 290)])
def test_a_known_position_is_recovered(lat, lon, azimuths):
    sights = [sight(name, lat, lon) for name in stars_toward(azimuths, lat, lon)]
    fix = nt.fix(sights, lat - 0.4, (lon + math.copysign(0.5, lon) + 180) % 360 - 180)
    assert miles_off(fix, lat, lon) < 0.1
    assert -180 <= fix.lon <= 180


def test_sun_and_moon():
    ut = datetime(2014, 6, 5, 15)
    fix = nt.fix([sight("Sun", 42, 17, ut, limb="lower"), sight("Moon", 42, 17, ut, limb="upper")], 42.2, 17.3)
    # The Moon's parallax is worked on a sphere, which costs up to 0.2′.
    assert miles_off(fix, 42, 17) < 0.3


def test_running_fix_with_a_turn_across_180_in_any_order():
    start, hour = datetime(2014, 6, 14, 21), timedelta(hours=1)
    lon = 179.8 + 30 / 60 / math.cos(math.radians(20)) - 360
    sights = [
        sight("Sun", -20, 179.8, start, limb="lower", course=90, speed_kn=15),
        sight("Sun", -20, lon, start + 2 * hour, limb="lower", course=0, speed_kn=12),
        sight("Sun", -19.4, lon, start + 5 * hour, limb="lower"),
    ]
    for listed in (sights, [sights[0], sights[2], sights[1]]):
        fix = nt.fix(listed, -20.1, 179.9)
        assert miles_off(fix, -19.4, lon) < 0.1
        assert fix.time == start + 5 * hour


def test_a_line_carried_forward_is_the_line_that_would_have_been_observed():
    (star,) = stars_toward([70], 43, 16)
    before, after = (nt.work_sight(sight(star, lat, 16), 43, 16).line for lat in (42.95, 43.05))
    assert advance(before, 0, 18, 1200, nt.Worksheet()).intercept_arcmin == pytest.approx(
        after.intercept_arcmin, abs=0.15
    )


@pytest.mark.parametrize(("reckoned", "ship"), [(23.9, 24.1), (22.7, 22.46)])
def test_of_two_crossings_the_one_nearer_the_reckoning_is_taken(reckoned, ship):
    # The Sun passes at 23°17′ N, so the crossings lie the same distance to either side of that.
    noon = datetime(2014, 6, 14, 12)
    sights = [sight("Sun", 24.1, 0, noon + timedelta(minutes=minutes), limb="lower") for minutes in (-8, 8)]
    assert nt.fix(sights, reckoned, 0).lat == pytest.approx(ship, abs=0.02)
    assert any("also cross" in warning for warning in nt.fix(sights, 23.4, 0).warnings)


def test_a_shallow_cut_is_warned_of_and_parallel_lines_refused():
    noon = datetime(2014, 12, 14, 11)
    first, soon, later = (sight("Sun", 43, 16, noon + timedelta(minutes=m), limb="lower") for m in (0, 1, 60))
    assert "Shallow cut" in nt.fix([first, later], 43, 16).warnings[0]
    with pytest.raises(ValueError, match="parallel"):
        nt.fix([first, soon], 43, 16)
    with pytest.raises(ValueError, match="parallel"):
        nt.direct_fix(LineOfPosition("a", 10, 1), LineOfPosition("b", 190, 1), 0, 0)


def test_an_outlying_sight_is_named_only_when_the_others_can_tell():
    names = stars_toward((0, 70, 150, 220, 290), -30, -90)
    sights = [sight(name, -30, -90) for name in names]
    assert not nt.fix(sights, -30, -90).warnings
    sights[1] = replace(sights[1], index_arcmin=10)
    assert nt.fix(sights, -30, -90).warnings[0].startswith(f"Outlying sight: {names[1]} (sight 2) lies 10.0 M")
    assert "one of" in nt.fix(sights[:3], -30, -90).warnings[0]


def test_circles_that_do_not_meet_are_refused():
    with pytest.raises(ValueError, match="do not cross"):
        nt.fix([nt.Sight(name, UT, 80, eye_m=4) for name in ("Denebola", "Hadar")], -30, -90)


def test_the_ellipse_holds_19_fixes_in_20():
    azimuths, random = (10, 50), np.random.default_rng(1)
    inside = []
    for errors in random.normal(size=(2000, 2)):
        best = least_squares([LineOfPosition("", *each) for each in zip(azimuths, errors, strict=True)])
        turned = complex(best.north_nm, best.east_nm) * np.exp(-1j * np.radians(best.ellipse.direction))
        inside.append((turned.real / best.ellipse.major_nm) ** 2 + (turned.imag / best.ellipse.minor_nm) ** 2 < 1)
    assert np.mean(inside) == pytest.approx(0.95, abs=0.015)


@pytest.mark.parametrize("body", ["Jupiter", "Mars", "Sirius", "Antares", "Canopus", "Arcturus"])
def test_identification_from_a_rough_bearing(body):
    altitude, azimuth, _ = judge.seen(body, UT, -30, -90)
    assert nt.identify(altitude, azimuth + 2, -30.2, -90.3, UT).body == body


def test_empty_sky_is_not_given_a_name():
    with pytest.raises(ValueError, match="No navigational star"):
        nt.identify(30, 180, -30, -90, "2014-06-14 08:00:00")


def test_the_plotting_sheet_is_continuous_across_180():
    sheet = Sheet(60, -179.95, 10)
    assert sheet.at(60.05, 179.95) == pytest.approx(-0.3 + 0.3j)
    assert {"180°00′ E", "179°50′ W", "179°50′ E"} <= {text.get_text() for text in sheet.ax.texts}


def noisy_lines(random, count):
    pairs = zip(random.uniform(0, 360, count), random.normal(size=count), strict=True)
    return [LineOfPosition("star", azimuth, error) for azimuth, error in pairs]


@pytest.mark.parametrize("count", [5, 40, 500])
def test_clean_sights_are_seldom_called_outliers(count):
    random = np.random.default_rng(count)
    alarms = [outlier_warnings(noisy_lines(random, count), [""] * count, 1.0) for _ in range(60)]
    assert sum(map(bool, alarms)) <= 3


def test_each_blunder_among_500_sights_is_named():
    lines = noisy_lines(np.random.default_rng(3), 500)
    for index in (7, 300):
        lines[index] = replace(lines[index], intercept_arcmin=6.0)
    warnings = outlier_warnings(lines, [f"row {index}" for index in range(500)], 1.0)
    assert sorted(warning.split(" lies ")[0] for warning in warnings) == [
        "Outlying sight: star (row 300)",
        "Outlying sight: star (row 7)",
    ]


def test_the_direct_formula_goes_on_from_a_latitude_that_is_far_off():
    lines = LineOfPosition("a", 0, 2), LineOfPosition("b", 90, 3)
    sheet = nt.Worksheet(amend=lambda line: 89.7 if line.key == "lat_fix" else line.value)
    assert nt.direct_fix(*lines, 40, 0, sheet=sheet).lon == pytest.approx(3 / 60 / math.cos(math.radians(89.7)))
    with pytest.raises(nt.NautikaError, match="pole"):
        nt.direct_fix(*lines, 89.6, 0)


def test_the_outlier_limit_gives_one_false_alarm_in_a_hundred_fixes():
    chance_for_one_sight = math.erfc(outlier_limit(500) / math.sqrt(2))
    assert 500 * chance_for_one_sight == pytest.approx(0.01)


@pytest.mark.parametrize(("azimuth", "gain"), [(30, 6), (90, 3), (120, 0), (210, -6)])
def test_a_run_of_six_miles_on_030_moves_a_line_by_its_part_toward_the_body(azimuth, gain):
    moved = advance(LineOfPosition("Vega", azimuth, 1.0), 30, 12, 1800, nt.Worksheet())
    assert moved.intercept_arcmin == pytest.approx(1 + gain)
