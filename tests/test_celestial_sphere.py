"""Chapter 09b's procedures and homework, against PyEphem and second derivations."""

from datetime import timedelta, timezone

import judge
import numpy as np
import pytest
from sheets import PROBLEMS, variants_of

from nautika_lib import NautikaError, parse_angle, parse_time
from nautika_lib.celestial import daily_circle
from nautika_lib.notation.units import CLOCK, HOURS_AND_MINUTES
from nautika_lib.spherical import altitude_azimuth


def worked(number):
    problem = PROBLEMS[f"09b.{number}"]
    for givens in variants_of(problem):
        yield givens, {line.key: line.value for line in problem.solution(givens)}


def test_the_meridian_passages_are_the_extremes_of_the_daily_circle():
    past_the_nadir = {line.key: line.value for line in daily_circle.highest_and_lowest(-36, 46)}
    for lines in [past_the_nadir, *(lines for _, lines in worked(1))]:
        altitudes, _ = altitude_azimuth(lines["lat"], lines["dec"], np.arange(360))
        assert (lines["V_upper"], lines["V_lower"]) == pytest.approx((altitudes.max(), altitudes.min()))
        assert altitude_azimuth(lines["lat"], lines["limit"], 180)[0] == pytest.approx(0, abs=1e-9)


def test_on_the_prime_vertical_the_sun_is_due_east_or_west():
    for givens, lines in worked(2):
        azimuth = 90 if givens["half"] == "morning" else 270
        for lha in (lines["s"], lines["tp"] / 240 - 180):
            assert altitude_azimuth(lines["lat"], lines["dec"], lha) == pytest.approx((lines["V"], azimuth), abs=0.005)


@pytest.mark.parametrize(("lat", "dec"), [(42, -10), (20, 23), (0, 0)])
def test_a_sun_that_is_never_seen_on_the_prime_vertical_is_refused(lat, dec):
    with pytest.raises(NautikaError, match="same name"):
        daily_circle.sun_on_prime_vertical(lat, dec, morning=True)


def test_the_suns_place_is_that_of_its_date():
    """The statement has no hour. In half a day the Sun moves 0.2° in declination and 0.6° along the equator."""
    for givens, lines in worked(3):
        noon = parse_time(givens["date"]) + timedelta(hours=12)
        gha, dec = judge.gha_dec("Sun", noon)
        assert lines["dec"] == pytest.approx(dec, abs=0.21)
        assert judge.arcmin_apart(lines["SHA"], gha - judge.aries(noon)) < 36


def test_pyephem_gives_the_same_place_on_3_november_2024():
    sheet = daily_circle.sun_from_ecliptic(221.5, 42)
    moment = parse_time("2024-11-03 10:34")
    gha, dec = judge.gha_dec("Sun", moment)
    assert judge.arcmin_apart(sheet["dec"].value, dec) < 0.2
    assert judge.arcmin_apart(sheet["SHA"].value, gha - judge.aries(moment)) < 0.5


@pytest.mark.parametrize("number", [4, 5])
def test_the_clocks_lead_to_the_real_hour_angle(number):
    for givens, lines in worked(number):
        gha, _ = judge.gha_dec(givens.get("body", "Sun"), parse_time(givens["ut"]))
        assert judge.arcmin_apart(lines["s"], gha + parse_angle(givens["lon"])) < 0.5


def test_the_ships_clock_leads_back_to_greenwich():
    for givens, lines in worked(4):
        assert parse_time(f"{lines['date']} {CLOCK.write(lines['UT'])}") == parse_time(givens["ut"])


def test_the_arrival_agrees_with_pythons_time_zones():
    def zone(lon):
        return timezone(timedelta(hours=round(parse_angle(lon) / 15)))

    for givens, lines in worked(6):
        leaves = parse_time(f"{givens['ship_date']} {givens['tx']}").replace(tzinfo=zone(givens["lon_1"]))
        at_sea = timedelta(days=int(givens["days"]), seconds=HOURS_AND_MINUTES.read(givens["hours"]))
        arrives = (leaves + at_sea).astimezone(zone(givens["lon_2"]))
        assert lines["ship_date_2"] == arrives.date()
        assert lines["tx_2"] == 3600 * arrives.hour + 60 * arrives.minute
