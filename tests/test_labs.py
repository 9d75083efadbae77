import gc
import weakref
from itertools import product

import matplotlib
import matplotlib.style
import pytest

from nautika_lib.figures import method_errors
from nautika_lib.figures.canvas import Canvas
from nautika_lib.labs import position_lines
from nautika_lib.labs.catalogue import all_labs
from nautika_lib.labs.lab import WIDGET_VIEW, Lab, Slider

LABS = all_labs()


def ends(control):
    return (0, len(control.options) - 1) if hasattr(control, "options") else (control.min, control.max)


def move(control, position):
    setattr(control, "index" if hasattr(control, "options") else "value", position)


def shown(lab):
    return lab.message.value or lab.text.value or bytes(lab.image.value)


@pytest.mark.parametrize("name", LABS)
def test_each_control_changes_what_is_shown(name):
    lab = LABS[name]()
    first = shown(lab)
    assert not lab.message.value
    for control in lab.controls.values():
        start, views = control.value, {first}
        for position in range(len(control.options)) if hasattr(control, "options") else ends(control):
            move(control, position)
            assert lab.fault is None, (control.description, position)
            views.add(shown(lab))
        assert len(views) > 1, control.description
        control.value = start
    assert shown(lab) == first


@pytest.mark.parametrize("name", LABS)
def test_all_the_corners_of_the_controls(name):
    lab = LABS[name]()
    for corner in product(*map(ends, lab.controls.values())):
        for control, position in zip(lab.controls.values(), corner, strict=True):
            move(control, position)
            assert lab.fault is None, corner


def test_an_impossible_setting_gets_a_message_and_the_lab_recovers():
    lab = position_lines.narrowing_cut()
    lab.controls["cut"].value = 0
    assert "parallel" in lab.message.value
    assert lab.image.layout.visibility == "hidden"
    lab.controls["cut"].value = 60
    assert (lab.message.value, lab.image.layout.visibility) == ("", "visible")


def test_a_fault_is_shown_as_a_sentence_and_kept_for_the_tests():
    picture = position_lines.narrowing_cut()._first
    lab = Lab(lambda x: 1 / x and picture, x=Slider("x", "m", 0, 1, 1))
    lab.controls["x"].value = 0
    assert isinstance(lab.fault, ZeroDivisionError)
    assert "could not draw" in lab.message.value


def test_a_lab_is_stored_with_its_first_picture():
    data, _ = position_lines.narrowing_cut()._repr_mimebundle_()
    assert {"image/png", WIDGET_VIEW} <= set(data)


def test_a_lab_does_not_keep_the_users_garbage():
    class Knot:
        pass

    knot = Knot()
    knot.itself = knot
    still_there = weakref.ref(knot)
    lab = position_lines.narrowing_cut()
    lab.controls["cut"].value = 40
    del knot
    gc.collect()
    assert still_there() is None


def small_graph():
    canvas = Canvas()
    ax = canvas.graph("x", "y", (0, 1), (-1, 1), title="Title")
    ax.plot([0, 1], [-1, 1], label="a line")
    ax.legend()
    return canvas.picture("A graph").png(quickly=True)


@pytest.mark.parametrize(
    "draw",
    [
        small_graph,
        lambda: shown(position_lines.narrowing_cut()),
        lambda: method_errors.error_maps("PRZ").png(quickly=True),
    ],
    ids=["graph", "lab", "colour bar"],
)
def test_figures_neither_take_nor_change_the_users_settings(draw):
    usual = draw()
    own = {"font.family": "serif", "font.size": 20, "lines.marker": "x", "patch.force_edgecolor": True}
    with matplotlib.style.context(["dark_background", own]):
        before = matplotlib.rcParams.copy()
        assert draw() == usual
        assert dict.items(matplotlib.rcParams) == dict.items(before)
