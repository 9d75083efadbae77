"""The chart table, drawn on in Chromium and judged in Python."""

import numpy as np
import pytest
from browser import CHROMIUM
from instrument_page import chromium, drag, settle, show, touch_drag

from nautika_lib.errors import NautikaError
from nautika_lib.instruments.chart_shapes import Label
from nautika_lib.instruments.chart_sheet import PlottingSheet
from nautika_lib.labs.chart_table import plot_lines

# At 60° a minute of longitude is half a mile. The first line is the parallel 60°04′, and the second is 3 M west of
# a point 10 M east of the centre.
LINES = [("Kochab", "60 00 N", "10 00 E", 0, 4), ("Altair", "59 55 N", "10 20 E", 90, -3)]


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("needs Chromium")
    with chromium() as launched:
        yield launched


def on_page(page, table, east, north):
    scale = 225 / table.scene["span"]
    script = """([x, y]) => {
      const place = new DOMPoint(x, y).matrixTransform(document.querySelector("svg").getScreenCTM());
      return [place.x, place.y];
    }"""
    return page.evaluate(script, [east * scale, -north * scale])


def use(page, table, tool, start, end, how=drag):
    page.get_by_role("button", name=tool).click()
    how(page, on_page(page, table, *start), on_page(page, table, *end), 2)
    settle(page)
    return table.strokes[-1]


def type_in(page, box, text):
    page.get_by_label(box).fill(text)
    page.keyboard.press("Enter")
    settle(page)


def test_a_line_is_plotted_moved_and_judged_with_the_mouse_and_a_finger(browser):
    table = plot_lines(60, 10, LINES)
    page = show(browser, table)
    line = use(page, table, "Rule a line", (10.2, -5.1), (14, -4))
    assert (line["east"], line["north"], line["bearing"]) == pytest.approx((10, -5, 76), abs=0.6)
    type_in(page, "Bearing", "400")
    assert "from 0 to 360" in page.inner_text(".help")
    type_in(page, "Bearing", "90,0")
    step = use(page, table, "Step off miles", (10, -5), (7, -4.7), touch_drag)
    assert (step["bearing"], step["miles"]) == (270, 3)
    across = use(page, table, "Perpendicular", (7.2, -5), (7.2, -5))
    assert (across["east"], across["bearing"]) == pytest.approx((7, 0))
    moved = use(page, table, "Move a line", (7, 5), (4, 9))
    assert (moved["lineBearing"], moved["bearing"], moved["miles"]) == (0, 323, 5)
    page.get_by_role("button", name="Undo").click()
    use(page, table, "Mark the fix", (7, 3), (7, 3))
    assert [stroke["kind"] for stroke in table.strokes] == ["line", "step", "perpendicular", "fix"]

    assert not table.construction
    page.get_by_role("button", name="Show the answer").click()
    settle(page)
    assert "Pp is 60°04.0′ N 10°14.0′ E. They are 1.0 M apart" in page.inner_text(".verdict")
    assert page.locator(".construction polyline").count() == 4


def test_the_keys_draw_a_circle_round_a_printed_point(browser):
    table = plot_lines(60, 10, LINES)
    page = show(browser, table)
    page.get_by_role("button", name="Range circle").press("Enter")
    page.get_by_role("application").focus()
    for key in ("n", "Enter", "Shift+ArrowUp", "Shift+ArrowUp", "Enter"):
        page.keyboard.press(key)
    settle(page)
    assert table.strokes == [{"kind": "circle", "east": 10, "north": -5, "miles": 2}]


def test_lines_from_their_own_positions_cross_at_the_ship_over_the_date_line():
    ship = (-20.1, -179.95)
    lines = []
    for lat, lon, azimuth in ((-20, 179.8, 40), (-20, -179.7, 165), (-20.3, 179.9, 290)):
        north = 60 * (ship[0] - lat)
        east = 60 * ((ship[1] - lon + 180) % 360 - 180) * np.cos(np.radians(20))
        intercept = north * np.cos(np.radians(azimuth)) + east * np.sin(np.radians(azimuth))
        lines.append(("star", lat, lon, azimuth, intercept))
    table = plot_lines(-20, 179.9, lines)
    table.revealed = True
    assert "20°06.0′ S 179°57.0′ W" in table.verdict


def test_a_border_has_its_labels_at_their_minutes():
    labels = [shape for shape in PlottingSheet(60, 10, 15).borders() if isinstance(shape, Label)]
    places = {label.text: label.at for label in labels}
    assert places["60°10′ N"].imag == pytest.approx(10)
    assert places["10°20′ E"].real == pytest.approx(10)


def test_one_line_gives_no_fix():
    table = plot_lines(60, 10, LINES[:1])
    table.revealed = True
    assert "no fix" in table.verdict


@pytest.mark.parametrize("lines", [[], 5, LINES[0], [("Vega", 60, 10, 5)], [("Vega", -60, 10, 5, 1)]])
def test_bad_lines_are_refused(lines):
    with pytest.raises(NautikaError):
        plot_lines(60, 10, lines)
