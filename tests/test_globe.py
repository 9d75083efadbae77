"""The globe's scenes against the formulas of the chapters, and the globe in a browser."""

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from instrument_page import chromium, drag, settle, show, touch_drag

from nautika_lib import NautikaError
from nautika_lib.figures.scenes.scene import Form
from nautika_lib.labs import globe
from nautika_lib.reduction import entries
from nautika_lib.spherical import along_rhumb, altitude_azimuth, cos, sin, tan

# Between them these use every operation of a construction.
SCENES = (globe.great_circle, globe.split_at_zenith, globe.daily_motion, globe.ecliptic_system)
# The foot inside, beyond the body and beyond the pole; then south, and of contrary name.
SIGHTS = [(30, 10, 305), (30, 55, 40), (50, 60, 120), (-15, 38.8, 308), (-40, -20, 70), (40, -15, 40)]


def read(instrument):
    return instrument.state().readings()


def test_the_triangle_obeys_the_cosine_rule():
    assert read(globe.spherical_triangle((90, 0), (0, 0), (0, 90)))["A + B + C"] == pytest.approx(270)
    found = read(globe.spherical_triangle((-20, 5), (40, 70), (10, -60)))
    for names in ("abc", "bca", "cab"):
        a, b, c = (found[f"Side {name}"] for name in names)
        angle = found[f"Angle {names[0].upper()}"]
        assert cos(a) == pytest.approx(cos(b) * cos(c) + sin(b) * sin(c) * cos(angle))


@pytest.mark.parametrize(("start", "end"), [((35, 141), (37.5, -123)), ((7, -80), (-41.5, 175)), ((40, 0), (40, 50))])
def test_the_passage_agrees_with_geographiclib(start, end):
    found = read(globe.great_circle(start, end))
    judged = Geodesic(1, 0).Inverse(*start, *end)
    assert found["Great circle Do"] == pytest.approx(60 * judged["a12"])
    assert found["Initial course Kpč"] == pytest.approx(judged["azi1"] % 360)
    assert found["Final course"] == pytest.approx(judged["azi2"] % 360)
    assert along_rhumb(*start, found["Its course K"], found["Rhumb line, on a sphere"]) == pytest.approx(end)
    assert found["Northern vertex Vn, φv"] > 0
    for vertex in ("Northern vertex Vn", "Southern vertex Vs"):
        for lat, lon in (start, end):
            assert tan(lat) == pytest.approx(tan(found[f"{vertex}, φv"]) * cos(lon - found[f"{vertex}, λv"]))


@pytest.mark.parametrize(("lat", "dec", "lha"), SIGHTS)
def test_the_split_triangles_agree_with_the_short_tables(lat, dec, lha):
    s = min(lha, 360 - lha)
    altitude, _ = altitude_azimuth(lat, dec, lha)
    prz = read(globe.split_at_zenith(lat, dec, lha))
    assert prz["P"] == pytest.approx(entries.perpendicular(abs(lat), s))
    assert prz["R"] == pytest.approx(entries.foot_from_pole(abs(lat), s))
    assert prz["ω₁"] == pytest.approx(entries.angle_at_top(abs(lat), s))
    assert prz["ω₁"] + prz["ω₂"] == pytest.approx(prz["ω = ω₁ + ω₂"])
    assert sin(altitude) == pytest.approx(cos(prz["P"]) * sin(prz["R+δ"]))
    nt3 = read(globe.split_at_body(lat, dec, lha))
    assert nt3["A"] == pytest.approx(entries.foot_from_pole(abs(dec), s))
    assert sin(altitude) == pytest.approx(cos(nt3["N"]) * sin(nt3["A+φ"]))


@pytest.mark.parametrize(("lat", "dec", "lha"), SIGHTS)
def test_the_sky_agrees_with_the_formulas_for_altitude_and_azimuth(lat, dec, lha):
    for scene in (globe.daily_motion, globe.astronomical_triangle):
        found = read(scene(lat, dec, lha))
        assert (found["Altitude V"], found["Azimuth ω"]) == pytest.approx(altitude_azimuth(lat, dec, lha))


def test_the_suns_place_follows_from_napiers_rules():
    found = read(globe.ecliptic_system(230))
    assert sin(found["Declination δ"]) == pytest.approx(sin(23.44) * sin(230))
    assert tan(found["Right ascension α"]) == pytest.approx(cos(23.44) * tan(230))
    assert 180 < found["Right ascension α"] < 270


@pytest.mark.parametrize(
    ("instrument", "words"),
    [
        (lambda: globe.daily_motion(43, 60), "never sets"),
        (lambda: globe.daily_motion(-43, 60), "never rises"),
        (lambda: globe.daily_motion(-43, -20, parts=3), "prime vertical above"),
        (lambda: globe.great_circle((10, 20), (-10, -160)), "same or opposite"),
        (lambda: globe.spherical_triangle((0, 0), (0, 0)), "A and B are the same"),
        (lambda: globe.split_at_zenith(30, -60, 80), "below the horizon"),
        (lambda: globe.split_at_zenith("30 N", "55 N", "40 W"), "beyond the body"),
    ],
)
def test_a_special_setting_gets_a_sentence(instrument, words):
    assert words in " ".join(instrument().state().notes())


@pytest.mark.parametrize("wrong", [{"lat": 95}, {"dec": "north"}, {"lha": [1, 2]}, {"parts": 7}, {"lat": 90}])
def test_bad_input_is_refused(wrong):
    with pytest.raises(NautikaError):
        globe.split_at_zenith(**wrong)


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


def middle_of(element):
    box = element.bounding_box()
    return np.array([box["x"] + box["width"] / 2, box["y"] + box["height"] / 2])


def assert_the_page_reads_as_python_does(page, instrument):
    state = instrument.state()
    expected = []
    for reading in state.showing(instrument.scene.readings):
        expected.append(Form(**reading["form"]).write(state.values[reading["value"]]))
    assert page.locator(".reading:visible b").all_inner_texts() == expected
    assert page.locator(".notes").inner_text() == " ".join(state.notes())


@pytest.mark.parametrize("scene", SCENES)
def test_a_point_follows_the_mouse_and_both_languages_agree(browser, scene):
    instrument = scene(parts=None)
    page = show(browser, instrument)
    handle = page.locator(".handle").last
    start = middle_of(handle)
    end = np.add(start, (-25, 10))
    drag(page, start, end, steps=2)
    settle(page)
    assert instrument.settings != instrument.scene.settings
    assert middle_of(handle) == pytest.approx(end, abs=8)
    assert_the_page_reads_as_python_does(page, instrument)
    page.close()


def test_touch_keys_and_buttons(browser):
    instrument = globe.equator_system(parts=0)
    page = show(browser, instrument, width=700)
    first_lat, first_lon = instrument.view
    centre = middle_of(page.locator("svg"))
    touch_drag(page, np.add(centre, (0, 80)), np.add(centre, (60, 80)), steps=2)
    page.locator("svg").press("ArrowDown")
    page.locator("input[name=dec]").press("ArrowRight")
    page.get_by_role("button", name="Celestial equator").click()
    settle(page)
    lat, lon = instrument.view
    assert lat == pytest.approx(first_lat + 10)
    assert 10 < (first_lon - lon) % 360 < 40
    assert instrument.settings["dec"] == 30.5
    assert instrument.layers == ["Celestial equator"]

    page.get_by_role("button", name="Let the sky turn").click()
    page.wait_for_function("document.querySelector('input[name=lha]').value > 52")
    page.get_by_role("button", name="Start again").click()
    settle(page)
    assert (instrument.settings, instrument.layers) == (instrument.scene.settings, [])
