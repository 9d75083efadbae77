"""A whole round in chapter 24's simulator, with readings from an independent ephemeris."""

import judge
import numpy as np
import pytest

from nautika_lib.celestial.circles import miles_between
from nautika_lib.labs.simulator import BETWEEN_STARS, offers
from nautika_lib.labs.watch import Step, Watch
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import ANGLE


def take(watch, target, reading):
    watch.sextant.chosen = target
    watch.sextant.setting_arcmin = round(60 * reading, 1)
    watch.sextant.enter(ANGLE.write(reading))
    assert watch.fault is None


def test_a_round_of_stars_finds_the_ship():
    watch = Watch()
    on_offer = offers(watch.voyage, "morning")
    chosen = [0, len(on_offer) // 3, 2 * len(on_offer) // 3]
    watch.sky.chosen = chosen
    watch.steps.selected_index = Step.TAKE
    error = watch.sextant.index_error_arcmin / 60
    take(watch, 0, error)
    for turn, index in enumerate(chosen):
        ut = to_second(on_offer[index].ut + turn * BETWEEN_STARS)
        altitude = judge.sextant(on_offer[index].body, ut, *watch.voyage.truth(ut), 14, None)
        assert watch.sextant.targets[turn + 1].altitude == pytest.approx(altitude, abs=0.2 / 60)
        take(watch, turn + 1, altitude + error)
    watch.steps.selected_index = Step.WORK
    assert watch.book.value.count("<details>") == 6

    watch.steps.selected_index = Step.PLOT
    watch.table.revealed = True
    assert "Mark your own fix first" in watch.table.verdict and not watch.table.construction
    watch.table.strokes = [{"kind": "fix", "east": 0, "north": 0}]
    drift = miles_between(watch.voyage.reckoning(ut), watch.voyage.truth(ut))
    assert f"Your fix is {drift:.1f} M from her" in watch.table.verdict
    worked_fix, ship = [shape["at"] for shape in watch.table.construction if shape["kind"] == "mark"]
    assert np.hypot(*np.subtract(worked_fix, ship)) < 0.4


def test_the_suns_lower_limb_is_where_the_ephemeris_puts_it():
    watch = Watch()
    watch.time_of_day.value = "Sun"
    watch.sky.chosen = [2, 0]
    watch.steps.selected_index = Step.TAKE
    ut = to_second(offers(watch.voyage, "Sun")[0].ut)
    limb = judge.sextant("Sun", ut, *watch.voyage.truth(ut), 14, "lower")
    assert abs(watch.sextant.targets[1].gap_arcmin(60 * limb)) < 0.2


def test_a_step_that_comes_too_early_says_what_is_missing():
    watch = Watch()
    watch.steps.selected_index = Step.TAKE
    assert "First choose" in watch.message.value
    watch.sky.chosen = [0, 5]
    watch.steps.selected_index = Step.PLOT
    assert "Horizon" in watch.message.value and watch.table is None
    take(watch, 1, 2.0)
    assert "Take it again" in watch.message.value and len(watch.round.still_to_take()) == 3
