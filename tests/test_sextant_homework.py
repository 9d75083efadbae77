"""Chapter 11b's answers, against the sky that PyEphem sees and against a fitted line."""

import judge
import numpy as np
import pytest
from sheets import variants_of

from nautika_lib import parse_angle, parse_time
from nautika_lib.celestial import sextant_work
from nautika_lib.errors import NautikaError
from nautika_lib.homework.sets import problem_set
from nautika_lib.notation.times import seconds_of_day
from nautika_lib.notation.units import CLOCK

STAR, SUN, FIVE_SIGHTS, ARTIFICIAL_HORIZON = problem_set("11b")[:4]


def time_and_place(givens):
    return parse_time(givens["ut"]), parse_angle(givens["lat"]), parse_angle(givens["lon"])


def test_the_star_is_read_to_the_right_degree():
    for givens in variants_of(STAR):
        seen, _, _ = judge.seen(givens["body"], *time_and_place(givens), pressure=1013)
        dip_arcmin = 60 * (STAR.solution(givens)["Vi"].value - seen)
        # The statement has no height of eye. From 4 m to 30 m, the dip is from 3.5′ to 9.6′.
        assert 3.2 < dip_arcmin < 9.9


def test_the_two_suns_give_the_real_semidiameter_and_a_zero_halfway_between_them():
    for givens in variants_of(SUN):
        sheet = SUN.solution(givens)
        _, _, radius = judge.seen("Sun", *time_and_place(givens))
        assert sheet["r"].value == pytest.approx(60 * radius, abs=0.16)
        on, off = (float(givens[name].rstrip("′")) for name in ("on", "off"))
        assert on + sheet["ki"].value == pytest.approx(-(off - 60 + sheet["ki"].value))


def test_the_mean_sight_is_the_suns_altitude_at_the_mean_time():
    for givens in variants_of(FIVE_SIGHTS):
        sheet = FIVE_SIGHTS.solution(givens)
        ut, lat, lon = time_and_place(givens)
        hours, rest = divmod(round(sheet["UT"].value), 3600)
        mean_time = ut.replace(hour=hours, minute=rest // 60, second=rest % 60)
        seen = judge.sextant("Sun", mean_time, lat, lon, float(givens["eye"].split()[0]), "lower")
        assert judge.arcmin_apart(sheet["Vi"].value, seen) < 0.6


def test_the_sight_left_out_is_the_farthest_from_a_fitted_line():
    for givens in variants_of(FIVE_SIGHTS):
        times = np.array([CLOCK.read(givens[f"tk_{number}"]) for number in range(1, 6)])
        readings = np.array([parse_angle(givens[f"Vo_{number}"]) for number in range(1, 6)])
        misses = readings - np.polyval(np.polyfit(times, readings, 1), times)
        assert FIVE_SIGHTS.solution(givens)["bad_tk"].value == times[np.argmax(np.abs(misses))]


def test_the_artificial_horizon_gives_the_lower_limb_with_no_dip():
    for givens in variants_of(ARTIFICIAL_HORIZON):
        sheet = ARTIFICIAL_HORIZON.solution(givens)
        ut, lat, lon = time_and_place(givens)
        assert sheet["UT"].value == seconds_of_day(ut)
        assert judge.arcmin_apart(sheet["Va"].value, judge.sextant("Sun", ut, lat, lon, 0, "lower")) < 0.2


def test_a_mean_time_across_midnight():
    mean = sextant_work.mean_of_sights([("23h 59m 30s", "30 00.0"), ("0h 00m 50s", "30 10.0")])
    assert mean.ut_s == 10


@pytest.mark.parametrize("drums", [[], "57.6", 57.6, [61], ["high"]])
def test_impossible_checks_are_refused(drums):
    with pytest.raises(NautikaError):
        sextant_work.index_by_horizon(drums)
