"""Noon and sunrise for a moving ship, against PyEphem's Sun at the place that the ship has then reached."""

import math
from datetime import timedelta

import judge
import pytest
from sheets import PROBLEMS, variants_of

from nautika_lib import NautikaError, parse_angle, parse_time
from nautika_lib.celestial.under_way import event_under_way


def sun_from_the_ship(givens, zone_s):
    """Altitude and azimuth, after sailing by Mercator's formula until a time by the ship's clock."""
    midnight = parse_time(givens["date"])
    moment = midnight + timedelta(seconds=zone_s)
    hours = (moment - parse_time(f"{givens['date']} {givens['tx']}")) / timedelta(hours=1)
    distance = hours * float(givens["speed"].removesuffix(" kn"))
    course = math.radians(parse_angle(givens["course"]))
    lat = parse_angle(givens["lat"])
    lon = parse_angle(givens["lon"])
    new_lat = lat + distance * math.cos(course) / 60
    parts = math.asinh(math.tan(math.radians(new_lat))) - math.asinh(math.tan(math.radians(lat)))
    new_lon = lon + math.degrees(parts) * math.tan(course)
    ut = moment - timedelta(hours=round(lon / 15))
    return judge.seen("Sun", ut, new_lat, new_lon)[:2]


def test_the_sun_crosses_the_ships_meridian_at_the_second_estimate():
    problem = PROBLEMS["11.5"]
    for givens in variants_of(problem):
        noon_s = problem.solution(givens)["tx_ship"].value
        _, before = sun_from_the_ship(givens, noon_s - 75)
        _, after = sun_from_the_ship(givens, noon_s + 75)
        assert before < 180 < after, givens


def test_the_sun_rises_at_the_second_estimate():
    problem = PROBLEMS["11.6"]
    for givens in variants_of(problem):
        sunrise_s = problem.solution(givens)["tx_ship"].value
        before, _ = sun_from_the_ship(givens, sunrise_s - 120)
        after, _ = sun_from_the_ship(givens, sunrise_s + 120)
        assert before < -50 / 60 < after, givens


def test_the_clock_is_kept_when_the_ship_enters_another_zone():
    givens = {"date": "2024-05-20", "tx": "08:00", "lat": "37 N", "lon": "52 W", "course": "250", "speed": "18 kn"}
    noon = event_under_way("noon", "2024-05-20 08:00", "37 N", "52 W", 250, 18)
    _, before = sun_from_the_ship(givens, noon.zone_s - 75)
    _, after = sun_from_the_ship(givens, noon.zone_s + 75)
    assert before < 180 < after


def test_a_run_across_the_date_line_is_refused():
    with pytest.raises(NautikaError, match="date changes"):
        event_under_way("noon", "2024-05-20 08:00", "37 N", "179 30 E", 90, 18)
