"""The quick ways to a place against the slow ones, and civil time against UT1."""

import pickle
import random
import zoneinfo
from contextlib import closing
from datetime import UTC, datetime, timedelta
from importlib.resources import files

import judge
import numpy as np
import pytest
from skyfield.api import load, load_file
from skyfield.nutationlib import iau2000b_radians

import nautika_lib as nt
from nautika_lib.almanac.rough import MARGIN, rough_altitude
from nautika_lib.almanac.timescale import as_ut1


@pytest.mark.parametrize("body", ["Sun", "Moon", "Mars", "Jupiter", "Saturn"])
def test_places_are_those_of_skyfields_own_calls(body):
    # Half days meet the ends of the ephemeris's stretches, and are exact as Julian days.
    half_days = np.concatenate([np.arange(-73000, 37000, 997), np.arange(70)])
    time = load.timescale().ut1_jd(2451545.0 + half_days / 2)
    time._nutation_angles_radians = iau2000b_radians(time)
    with closing(load_file(str(files("skyfield_data") / "data" / "de421.bsp"))) as kernel:
        target = kernel[f"{body} barycenter" if body in ("Jupiter", "Saturn") else body]
        right_ascension, dec, _ = kernel["earth"].at(time).observe(target).apparent(()).radec("date")
    ours = nt.place(body, np.datetime64("2000-01-01T12") + half_days * np.timedelta64(12, "h"))
    assert np.abs(ours.dec - dec.degrees).max() < 1e-9
    assert judge.arcmin_apart(ours.gha, 15 * (time.gast - right_ascension.hours)).max() / 60 < 1e-9


@pytest.mark.parametrize("body", ["Sun", "Moon"])
def test_the_rough_altitude_is_within_half_its_margin(body):
    chance = random.Random(body)
    for _ in range(2000):
        ut = datetime(2015, 1, 1) + timedelta(days=chance.uniform(0, 4000))
        lat = chance.uniform(-60, 60)
        lon = chance.uniform(-180, 180)
        gha, dec = judge.gha_dec(body, ut)
        phi, delta, lha = np.radians([lat, dec, gha + lon])
        altitude = np.degrees(np.arcsin(np.sin(phi) * np.sin(delta) + np.cos(phi) * np.cos(delta) * np.cos(lha)))
        assert abs(rough_altitude(body, ut, lat, lon) - altitude) < MARGIN / 2


def dut1_s(utc):
    return (as_ut1(utc.replace(tzinfo=UTC)) - utc).total_seconds()


@pytest.mark.parametrize("utc", [datetime(1900, 6, 1), datetime(1960, 1, 1), datetime(1971, 12, 1)])
def test_before_leap_seconds_civil_time_is_ut1(utc):
    assert dut1_s(utc) == 0


def test_dut1_jumps_only_at_leap_seconds_and_is_not_guessed_far_ahead():
    months = [datetime(1972, 1, 15) + timedelta(days=30 * count) for count in range(960)]
    assert max(abs(dut1_s(month)) for month in months) < 0.9
    since_last_leap_second = [dut1_s(month) for month in months if month.year >= 2017]
    assert np.abs(np.diff(since_last_leap_second)).max() < 0.07
    assert dut1_s(datetime(2041, 1, 1)) == 0


def test_official_time_ignores_the_systems_zones(tmp_path):
    (tmp_path / "Europe").mkdir()
    (tmp_path / "Europe" / "Lisbon").write_bytes(files("tzdata").joinpath("zoneinfo/Asia/Tokyo").read_bytes())
    zoneinfo.reset_tzpath([tmp_path])
    zoneinfo.ZoneInfo.clear_cache()
    try:
        assert nt.official_time("2024-07-01 10:00", "Lisbon").hour == 11
    finally:
        zoneinfo.reset_tzpath()
        zoneinfo.ZoneInfo.clear_cache()


def test_an_official_time_can_be_stored():
    stored = pickle.loads(pickle.dumps(nt.official_time("2024-07-01 10:00", "Split")))
    assert (stored.hour, str(stored.tzinfo)) == (12, "Europe/Zagreb")
