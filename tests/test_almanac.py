import math
from datetime import datetime, timedelta

import ephem
import judge
import numpy as np
import pytest
from judge import arcmin_apart

import nautika_lib as nt
from nautika_lib.almanac import book
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.timescale import as_ut1
from nautika_lib.notation.numbers import round_to

MOMENTS = [datetime(1900, 1, 1) + timedelta(days=1103.03 * step) for step in range(51)]
# The two libraries predict the Earth's future rotation differently, by enough to show in the Moon.
PAST = [moment for moment in MOMENTS if moment.year < 2018]


@pytest.mark.parametrize("name", ["almanac_2014_june", "stars_2022_monthly"])
def test_places_are_within_a_tenth_of_print(printed, name):
    for row in printed(name):
        at = nt.place(row["body"], row["ut1"])
        value = (int(row["deg"]) + float(row["arcmin"]) / 60) * (-1 if row["side"] == "S" else 1)
        on_the_sky = math.cos(math.radians(at.dec)) if row["quantity"] == "sha" else 1
        assert arcmin_apart(getattr(at, row["quantity"]), value) * on_the_sky <= 0.1, row


def test_increments_are_as_printed(printed):
    columns = {"sun_planets": "Sun and planets", "aries": "Aries", "moon": "Moon"}
    for row in printed("almanac_increments"):
        minute, argument = int(row["minute"]), float(row["second_or_v"])
        if row["column"] == "v_or_d":
            ours = book.v_or_d_correction(argument, minute)
        else:
            ours = 60 * book.increment(columns[row["column"]], 60 * minute + argument)
        assert round_to(ours, 0.1) == float(row["arcmin"]), row


@pytest.mark.parametrize("body", ["Sun", "Moon", "Mars", "Jupiter", "Saturn", "Polaris", *NAVIGATIONAL_STARS])
def test_places_agree_with_pyephem(body):
    moments = PAST if body == "Moon" else MOMENTS
    ours = nt.place(body, moments)
    gha, dec = np.transpose([judge.gha_dec(body, moment) for moment in moments])
    assert np.max(arcmin_apart(ours.dec, dec)) < 0.1
    assert np.max(arcmin_apart(ours.gha, gha) * np.cos(np.radians(dec))) < 0.1


def test_venus_is_at_its_centre_of_light():
    for moment in MOMENTS:
        venus, sun, ours = ephem.Venus(moment), ephem.Sun(moment), nt.place("Venus", moment)
        light = (math.radians(-ours.sha), math.radians(ours.dec))
        disc, sunward = (venus.g_ra, venus.g_dec), (sun.g_ra, sun.g_dec)
        nearer_arcmin = 60 * math.degrees(ephem.separation(disc, sunward) - ephem.separation(light, sunward))
        one_minus_cos_phase = 2 * (1 - venus.phase / 100)
        assert nearer_arcmin == pytest.approx(0.42 * one_minus_cos_phase * venus.size / 120, abs=0.06)


def test_time_is_ut1_even_where_utc_is_far_from_it():
    # On the last day of 2016, UT1 was 0.4 s behind UTC: 0.1′ of hour angle.
    for moment in (datetime(2016, 12, 31, 12), datetime(2017, 1, 1, 12), *MOMENTS):
        assert arcmin_apart(nt.place("Aries", moment).gha, judge.aries(moment)) < 0.01
    assert (as_ut1("2016-12-31 12:00:00 UTC") - datetime(2016, 12, 31, 12)).total_seconds() == pytest.approx(
        -0.408, abs=0.005
    )


def test_the_moons_parallax_and_radius_follow_its_distance():
    ours = nt.place("Moon", PAST)
    theirs = [
        60 * math.degrees(math.asin(6378.137 / (ephem.Moon(moment).earth_distance * 149597870.7))) for moment in PAST
    ]
    assert ours.hp_arcmin == pytest.approx(theirs, abs=0.02)
    assert np.ptp(ours.hp_arcmin) > 5
    assert ours.sd_arcmin == pytest.approx(0.2724 * np.array(theirs), abs=0.01)


def test_one_time_gives_floats_and_many_keep_their_shape():
    assert type(nt.place("Sun", "2014-06-14").gha) is float
    grid = np.datetime64("2014-06-14") + np.arange(6).reshape(2, 3) * np.timedelta64(1, "h")
    assert nt.place("Vega", grid).gha[1, 2] == pytest.approx(nt.place("Vega", "2014-06-14 05:00").gha)


@pytest.mark.parametrize(
    "time", ["1899-12-31 23:59:59", "2051-01-01", [], None, 2014, np.array(["NaT"], "datetime64[s]")]
)
def test_times_outside_the_almanac_are_refused(time):
    with pytest.raises(nt.NautikaError):
        nt.place("Sun", time)


@pytest.mark.parametrize("body", ["Sun", "Moon", "Venus", "Mars", "Jupiter", "Saturn", "Sirius", "Aries"])
def test_the_books_way_agrees_with_the_ephemeris(body):
    # Up to five roundings of 0.05′ each. The dates include both ends of the almanac and the Sun crossing the equator.
    for moment in [*MOMENTS[::4], datetime(2050, 12, 31, 23, 59, 59), datetime(2014, 3, 20, 16, 59, 30)]:
        moment = moment.replace(microsecond=0)
        taken, exact = nt.from_almanac(body, moment), nt.place(body, moment)
        assert arcmin_apart(taken.gha, exact.gha) < 0.25
        assert arcmin_apart(taken.dec, exact.dec) < 0.25


def test_jupiter_of_example_2_1_with_d_subtracted():
    sheet = nt.from_almanac("Jupiter", "2014-06-14 23:57:00", "90 W").worksheet
    lines = [sheet[key].text for key in ("S_hour", "increment", "v_corr", "S", "s", "dec")]
    assert lines == ["133°04.4′", "14°15.0′", "+1.8′", "147°21.2′", "57°21.2′", "21°47.0′ N"]


@pytest.mark.parametrize(
    ("aboard", "lon", "dial", "correction", "ut"),
    [
        ("2014-06-14 18:30", "90 W", "00:30:10", -10, datetime(2014, 6, 15, 0, 30)),
        ("2023-03-01 05:10", "165 E", "06:10:00", 0, datetime(2023, 2, 28, 18, 10)),
        ("2014-06-14 17:59", "90 W", "11:59:55", "+0m 20s", datetime(2014, 6, 15, 0, 0, 15)),
        ("2014-12-31 19:00", "179 W", "07:00:00", 0, datetime(2015, 1, 1, 7)),
    ],
)
def test_zone_time_lands_on_the_right_greenwich_date(aboard, lon, dial, correction, ut):
    assert nt.universal_time(aboard, lon, dial, correction).time == ut


def test_clocks_that_disagree_are_refused():
    with pytest.raises(ValueError, match="name of the longitude"):
        nt.universal_time("2014-06-14 18:30", "45 E", "09:30:00")
