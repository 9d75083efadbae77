"""The sextant on the screen: its geometry, what it says about a reading, and its use by mouse, touch and keys."""

import numpy as np
import pytest
from browser import CHROMIUM
from instrument_page import chromium, drag, settle, show, touch_drag

from nautika_lib.celestial.sextant_scales import Misreading
from nautika_lib.celestial.sextant_targets import image_altitude
from nautika_lib.errors import NautikaError
from nautika_lib.instruments import sextant_texts as words
from nautika_lib.instruments.sextant import HORIZON, Sextant, body, two_suns


@pytest.mark.parametrize(("altitude", "angle", "tilt"), [(45, 45, 5), (20, 19.5, -12), (80, 3, 8)])
def test_a_swing_turns_the_image_about_the_line_to_the_body(altitude, angle, tilt):
    def ahead_and_up(degrees):
        return np.array([np.cos(np.radians(degrees)), 0, np.sin(np.radians(degrees))])

    axis = ahead_and_up(altitude)
    upright = ahead_and_up(altitude - angle)
    along = axis * (axis @ upright)
    turned = along + (upright - along) * np.cos(np.radians(tilt)) + np.cross(axis, upright) * np.sin(np.radians(tilt))
    assert image_altitude(altitude, angle, tilt) == pytest.approx(np.degrees(np.arcsin(turned[2])))


@pytest.mark.parametrize(
    ("shown", "typed", "expected"),
    [
        ("34 57.6", "34°57,6'", None),
        ("34 57.6", "34 57.7", None),
        ("34 57.6", "35 57.6", Misreading.NEXT_DEGREE),
        ("34 12.6", "36 12.6", Misreading.DEGREES),
        ("34 12.6", "34 13.6", Misreading.NEXT_MINUTE),
        ("34 12.6", "34 18.6", Misreading.AT_THE_MATCHING_LINE),
        ("34 12.6", "34 12.2", Misreading.TENTHS),
        ("34 12.6", "34 40.0", Misreading.OTHER),
        ("-0 02.3", "-2.3", None),
        ("-0 02.3", "2,3' off the arc", None),
        ("-0 02.3", "-0 02.3", None),
        ("-0 02.3", "2.3", Misreading.SIGN),
        ("-0 02.3", "0 57.7", Misreading.DRUM_OFF_THE_ARC),
        ("-0 33.4", "-26.6", Misreading.DRUM_OFF_THE_ARC),
        ("0 30.2", "30.2 on", None),
    ],
)
def test_a_misreading_is_named(shown, typed, expected):
    sextant = Sextant(reading=shown)
    sextant.enter(typed)
    assert sextant.readings[0].misreading is expected
    assert expected is None or expected.value in sextant.verdict


@pytest.mark.parametrize("typed", ["", "high", "34 75.0", "nan", "9" * 30])
def test_what_cannot_be_read_gets_a_sentence_and_does_not_give_the_reading_away(typed):
    sextant = Sextant(reading="34 12.6")
    sextant.enter(typed)
    assert (sextant.verdict, sextant.readings) == (words.UNREADABLE, [])


@pytest.mark.parametrize(
    ("target", "reading"),
    [
        (HORIZON, "0 02.0"),
        (two_suns(15.8), "0 33.6"),
        (two_suns(15.8), "-0 29.6"),
        (body("Vega", "45 10.0"), "45 12.0"),
        (body("Sun", "30 00.0", 16), "29 46.0"),
        (body("Moon", "30 00.0", 15, "upper"), "30 17.0"),
    ],
)
def test_a_sextant_with_a_plus_index_error_reads_too_high(target, reading):
    sextant = Sextant(target, index_error_arcmin=2, reading=reading)
    sextant.tilt = 0
    sextant.enter(reading)
    assert sextant.readings[0].gap_arcmin == pytest.approx(0, abs=1e-6)
    assert sextant.verdict.endswith(words.WELL_PLACED)


def test_an_impossible_setting_is_refused():
    for impossible in (lambda: body("Vega", 95), lambda: body("Sun", 30), lambda: Sextant("Vega")):
        with pytest.raises(NautikaError):
            impossible()


def middle_of(page, selector):
    box = page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


@pytest.mark.skipif(not CHROMIUM, reason="there is no Chromium on the PATH")
def test_a_sight_by_mouse_touch_and_keys():
    sextant = Sextant(HORIZON, index_error_arcmin=-2)
    heard = []
    sextant.on_reading(heard.append)
    with chromium() as browser:
        page = show(browser, sextant)
        sextant.point_at(body("Vega", "60 25.0"))
        settle(page)
        x, y = middle_of(page, ".telescope")

        # The arm hangs straight down at 60°.
        below_the_pivot, _ = middle_of(page, ".arm")
        handle = middle_of(page, ".handle")
        drag(page, handle, (below_the_pivot, handle[1]))
        touch_drag(page, (x, y), (x - 10, y))
        settle(page)
        assert sextant.setting_arcmin == 3600
        assert 3 < sextant.tilt < 4.5

        star_x, star_y = middle_of(page, ".image")
        drag(page, (star_x, y), (x, y))
        settle(page)
        _, star_y = middle_of(page, ".image")
        touch_drag(page, (x, star_y), (x, y))
        settle(page)
        assert sextant.setting_arcmin == pytest.approx(3623, abs=0.3)

        before = sextant.setting_arcmin
        page.locator(".panels").focus()
        for key in ("PageDown", "Shift+ArrowDown", "ArrowUp"):
            page.keyboard.press(key)
        settle(page)
        assert sextant.setting_arcmin == pytest.approx(before + 61.9)

        page.get_by_label("Your reading").fill("61 50.0")
        page.keyboard.press("Enter")
        settle(page)
        assert "too low" in page.get_by_role("status").inner_text()
    (reading,) = heard
    assert (reading.target.name, reading.typed) == ("Vega", pytest.approx(61 + 50 / 60))
