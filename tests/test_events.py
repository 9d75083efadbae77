"""Risings, twilights, passages, phases and magnitudes, against PyEphem and the Godišnjak of 2022."""

import math
import zoneinfo
from datetime import date, datetime, timedelta
from itertools import pairwise

import ephem
import judge
import numpy as np
import pytest

import nautika_lib as nt
from nautika_lib.almanac.appearance import magnitude, moon_age_days, moon_phases
from nautika_lib.almanac.days import days, one_day
from nautika_lib.almanac.event_tables import event_time, passage_time
from nautika_lib.almanac.events import within_local_day
from nautika_lib.almanac.timekeeping import rate_chronometer

PLACES = [
    ("1900-01-01", 43.5, 16.4),
    ("1969-07-20", -34, 151),
    ("2016-02-29", 62, -179.5),
    ("2016-11-05", -58, -70),
    ("2010-09-23", 0, 0),
]


def scanned(body, day, lat, lon, altitude=None):
    """Crossings found by asking PyEphem every two minutes: of the upper limb with 34′ of refraction, or of the centre."""
    start, heights = datetime.fromisoformat(day), []
    for minute in range(0, 1441, 2):
        centre, _, radius = judge.seen(body, start + timedelta(minutes=minute), lat, lon)
        heights.append(centre + radius + 34 / 60 if altitude is None else centre - altitude)
    return [
        (after > 0, start + timedelta(minutes=2 * (at + before / (before - after))))
        for at, (before, after) in enumerate(pairwise(heights))
        if (before > 0) != (after > 0)
    ]


def assert_same(events, expected, upward):
    assert [event.kind == upward for event in events] == [up for up, _ in expected]
    assert all(
        abs(event.time - moment) < timedelta(minutes=1) for event, (_, moment) in zip(events, expected, strict=True)
    )


@pytest.mark.parametrize("body", ["Sun", "Moon", "Jupiter"])
@pytest.mark.parametrize("where", PLACES)
def test_rising_and_setting(body, where):
    assert_same(nt.rise_set(body, *where), scanned(body, *where), "rise")


@pytest.mark.parametrize(("kind", "altitude"), [("civil", -6), ("nautički", -12)])
@pytest.mark.parametrize("where", PLACES)
def test_twilight(kind, altitude, where):
    assert_same(nt.twilight(*where, kind), scanned("Sun", *where, altitude), "dawn")


def test_a_fortnight_of_a_grazing_moon():
    counts = set()
    for day in range(6, 21):
        where = f"2023-06-{day:02}", 70, 0
        assert_same(events := nt.rise_set("Moon", *where), scanned("Moon", *where), "rise")
        counts.add(len(events))
    assert counts >= {0, 2, 3}


def test_polar_day_and_night_say_which():
    assert nt.rise_set("Sun", "2050-12-31", 80, 0) == []
    assert "below" in repr(nt.rise_set("Sun", "2050-12-31", 80, 0))
    assert "above" in repr(nt.rise_set("Sun", "2050-12-31", -90, 0))


@pytest.mark.parametrize("body", ["Sun", "Moon", "Saturn", "Vega"])
def test_meridian_passages(body):
    observer = ephem.Observer()
    observer.lon, observer.date = math.radians(-64), "2015/3/9"
    expected = observer.next_transit(judge.body_named(body)).datetime()
    [found] = [event.time for event in nt.meridian_passages(body, "2015-03-09", "64 W") if event.kind == "upper"]
    assert abs(found - expected) < timedelta(seconds=2)
    if body in ("Sun", "Moon"):
        assert abs(
            datetime(2015, 3, 9) + timedelta(seconds=passage_time(body, "2015-03-09", -64).ut_s) - expected
        ) < timedelta(minutes=1.5)


@pytest.mark.parametrize(("event", "body", "upward"), [("sunset", "Sun", False), ("moonrise", "Moon", True)])
@pytest.mark.parametrize(("lat", "lon"), [(43.5, 16.4), (-33, 120), (-37, -140), (27, -70)])
def test_interpolating_in_the_pages(event, body, upward, lat, lon):
    found = datetime(2021, 4, 24) + timedelta(seconds=event_time(event, "2021-04-24", lat, lon).ut_s)
    exact = [moment for up, moment in scanned(body, f"{found:%Y-%m-%d}", lat, lon) if up == upward]
    assert abs(found - exact[0]) < timedelta(minutes=2.5)


@pytest.mark.parametrize("year", [1900, 2014, 2050])
def test_phases_and_age(year):
    finders = (ephem.next_new_moon, ephem.next_first_quarter_moon, ephem.next_full_moon, ephem.next_last_quarter_moon)
    # PyEphem predicts the Earth's rotation in 2050 differently, by two minutes.
    slack = timedelta(minutes=1 if year < 2020 else 3)
    for at, phase in enumerate(moon_phases(year)):
        assert abs(finders[at % 4](phase.time - timedelta(days=2)).datetime() - phase.time) < slack
    for moment in datetime(year, 1, 1), datetime(year, 12, 31, 12):
        assert moon_age_days(moment) == pytest.approx(ephem.Date(moment) - ephem.previous_new_moon(moment), abs=0.01)


def test_magnitudes_of_2022(printed):
    for row in printed("planet_magnitudes_2022"):
        assert magnitude(row["planet"], row["date"]) == pytest.approx(float(row["magnitude"]), abs=0.1), row


def test_the_equation_of_time():
    expected = 240 * ((judge.gha_dec("Sun", datetime(2014, 11, 3, 12))[0] + 180) % 360 - 180)
    assert one_day("2014-11-03").equation_of_time_s[1] == pytest.approx(expected, abs=0.5)


def test_a_long_run_has_the_same_pages_as_single_days():
    run = list(days(date(2023, 12, 1), date(2024, 2, 5)))
    assert [day.date for day in run] == [date(2023, 12, 1) + timedelta(days=at) for at in range(67)]
    for day in run[60:62]:
        alone = one_day(day.date)
        assert (day.events, day.passages) == (alone.events, alone.passages)
        assert all(np.array_equal(day.hourly[body].gha, alone.hourly[body].gha) for body in day.hourly)


def test_official_times():
    assert f"{nt.official_time('2024-07-01 10:00', 'Split'):%H:%M}" == "12:00"
    assert f"{nt.official_time('2024-01-01 20:00', 'Asia/Kolkata'):%d %H:%M}" == "02 01:30"
    with pytest.raises(nt.NautikaError, match="Europe/Zagreb"):
        nt.official_time("2024-01-01", "Europe/Zagrep")


def test_official_times_need_no_database_of_the_system():
    zoneinfo.reset_tzpath([])
    zoneinfo.ZoneInfo.clear_cache()
    try:
        assert nt.official_time("2024-07-01 10:00", "Rijeka").hour == 12
    finally:
        zoneinfo.reset_tzpath()


def test_the_chronometers_rate():
    rated = rate_chronometer(("2024-02-20", "-0m 20s"), ("2024-03-01", "-0m 35s"), "2024-03-05")
    assert (rated.rate_s_per_day, rated.correction_s) == (-1.5, -41)


@pytest.mark.parametrize(("lon", "rises_on", "sets_on"), [(150, 19, 20), (-150, 20, 21)])
def test_a_local_day_runs_from_midnight_at_the_ship(lon, rises_on, sets_on):
    """At an equinox the Sun is up from 06:00 to 18:00 local time, and 150° are ten hours."""
    events = within_local_day(lambda day: nt.rise_set("Sun", day, 30, lon), date(2024, 3, 20), lon)
    assert [(event.kind, event.time.day) for event in events] == [("rise", rises_on), ("set", sets_on)]
