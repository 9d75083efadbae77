"""Latitude, Polaris, identification, the planner and the simulator, with PyEphem's sky as the truth."""

from datetime import datetime, timedelta

import judge
import numpy as np
import pytest
from ephem.stars import stars

import nautika_lib as nt
from nautika_lib.almanac.bodies import STARS
from nautika_lib.celestial.days_work import current_found, noon_position
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.celestial.voyage import FROM_OTRANTO, NOISE_ARCMIN
from nautika_lib.labs.simulator import ROUNDS, Simulator, deal_voyage, offers
from nautika_lib.notation.units import LATITUDE, LONGITUDE


def test_the_monthly_correction_of_2022(printed):
    for row in printed("polaris_2022_month_correction"):
        found = nt.table("Polaris 2022 kor3").value(float(row["lha_aries_deg"]), int(row["month"]))
        assert found == pytest.approx(float(row["arcmin"]), abs=0.1), row


@pytest.mark.parametrize("year", [1900, 1975, 2022, 2050])
def test_the_three_corrections_recover_the_latitude(year):
    dice = np.random.default_rng(year)
    for _ in range(60):
        ut, lat, lon = (
            datetime(year, 1, 1) + timedelta(minutes=int(dice.integers(525000))),
            dice.uniform(5, 68),
            dice.uniform(-180, 180),
        )
        altitude, azimuth, _ = judge.seen("Polaris", ut, lat, lon)
        found = nt.polaris_latitude(altitude, ut, lon)
        assert judge.arcmin_apart(found.lat, lat) < 0.2
        assert judge.arcmin_apart(found.azimuth, azimuth) < 3


@pytest.mark.parametrize(
    ("star", "lat", "kind"),
    [
        ("Vega", 50, "upper"),
        ("Vega", 10, "upper"),
        ("Sirius", -40, "upper"),
        ("Dubhe", 55, "lower"),
        ("Acrux", -45, "lower"),
    ],
)
def test_latitude_on_the_meridian(star, lat, kind):
    ut = next(event.time for event in nt.meridian_passages(star, "2015-05-05", 20) if event.kind == kind)
    altitude, azimuth, _ = judge.seen(star, ut, lat, 20)
    found = nt.meridian_latitude(
        altitude, judge.gha_dec(star, ut)[1], "S" if 90 < azimuth < 270 else "N", lower=kind == "lower"
    )
    assert judge.arcmin_apart(found.lat, lat) < 0.05


@pytest.mark.parametrize(
    "arguments",
    [{"altitude": 20, "dec": 60, "bearing": "S"}, {"altitude": 20, "dec": 60, "bearing": "S", "lower": True}],
)
def test_impossible_meridian_sights(arguments):
    with pytest.raises(nt.NautikaError):
        nt.meridian_latitude(**arguments)


def test_the_lesser_stars_against_pyephem():
    shared = [name for name, star in STARS.items() if name in stars and not star.navigational]
    assert len(shared) > 25
    for name in shared:
        assert (
            judge.arcmin_apart(nt.place(name, "2020-01-01").dec, judge.gha_dec(name, datetime(2020, 1, 1))[1]) < 0.1
        ), name


def test_stars_answer_to_their_bayer_names():
    assert (
        nt.place("α Canis Majoris", "2020-01-01")
        == nt.place("alpha canis majoris", "2020-01-01")
        == nt.place("Sirius", "2020-01-01")
    )
    assert len({star.bayer for star in STARS.values()}) == len(STARS)


def test_identification_ranks_planets_and_lesser_stars_and_admits_doubt():
    ut, where = datetime(2025, 2, 20, 16, 58), (42, 17.5)
    mars, castor = (judge.seen(body, ut, *where)[:2] for body in ("Mars", "Castor"))
    assert nt.identify(*mars, *where, ut).body == "Mars"
    assert [name for name, _ in nt.identify(*castor, *where, ut, all_stars=True).candidates[:3]] == [
        "Castor",
        "Pollux",
        "Mars",
    ]
    between = nt.identify(*np.mean([mars, castor], axis=0), *where, ut, all_stars=True)
    assert between.rival and "doubt" in repr(between)


@pytest.mark.parametrize("twilight", ["morning", "evening"])
@pytest.mark.parametrize("where", [(43, 16), (-40, 179), (5, -179), (55, -30)])
def test_the_plan_is_for_that_local_twilight_and_surrounds_the_ship(twilight, where):
    plan = nt.plan_sights("2016-04-10", *where, twilight)
    local = plan.time + timedelta(hours=where[1] / 15)
    assert (local.day, local.hour < 12) == (10, twilight == "morning")
    assert judge.seen("Sun", plan.time, *where)[0] == pytest.approx(-6, abs=0.02)
    assert plan.begins < plan.time < plan.ends
    altitudes, azimuths, _ = np.transpose([judge.seen(each.body, plan.time, *where) for each in plan.best])
    assert altitudes.min() > 14.9 and altitudes.max() < 65.1
    assert np.diff([*sorted(azimuths), azimuths.min() + 360]).max() < 150


def test_the_plan_prefers_bright_bodies_that_surround_the_ship():
    plan = nt.plan_sights("2025-02-20", 42, 17.5, "evening")
    assert {"Sirius", "Venus"} < {each.body for each in plan.best}


def test_no_plan_under_the_midnight_sun():
    with pytest.raises(nt.NautikaError, match="no evening twilight"):
        nt.plan_sights("2016-06-20", 70, 0)


def test_the_noon_position_is_where_two_lines_cross():
    sun = LineOfPosition("Sun", 128, 3.0)
    expected = nt.direct_fix(sun, LineOfPosition("noon", 0, -6.0), -37, 179.95)
    found = noon_position(sun, (-37, 179.95), -37.1)
    assert judge.arcmin_apart(found.lon, expected.lon) < 0.15


def test_a_voyage_gives_noisy_sights_of_the_true_position():
    moments = [datetime(2024, 10, 16, 7) + timedelta(minutes=5 * at) for at in range(60)]
    errors = [
        60
        * (
            nt.parse_angle(FROM_OTRANTO.sight("Sun", ut).altitude)
            - judge.sextant("Sun", ut, *FROM_OTRANTO.truth(ut), 14, "lower")
        )
        - 0.8
        for ut in moments
    ]
    assert abs(np.mean(errors)) < 0.2 and np.std(errors) == pytest.approx(NOISE_ARCMIN, abs=0.15)
    drift = current_found(FROM_OTRANTO.reckoning(moments[0]), FROM_OTRANTO.truth(moments[0]), 12)
    assert (drift.set, drift.rate_kn) == pytest.approx((118, 0.55))


@pytest.mark.parametrize("number", range(1, 100, 9))
def test_every_round_of_a_voyage_can_be_observed(number):
    voyage = deal_voyage(number)
    for round_ in ROUNDS.values():
        on_offer = offers(voyage, round_)
        assert len(on_offer) >= 3 and all(voyage.sight(each.body, each.ut) for each in on_offer)


@pytest.mark.parametrize("round_", ROUNDS.values())
def test_the_simulator_shows_the_ship_only_after_a_fix(round_):
    lab = Simulator()
    lab.round.value = round_
    lab.take.click()
    assert "Tick" in lab.message.value
    for box in lab.choices.children[:: len(lab.choices.children) // 3][:3]:
        box.value = True
    lab.take.click()
    truth = lab.voyage.truth(lab.sights[-1].ut)
    lab.plot.click()
    assert "first" in lab.message.value and not lab.verdict.value and not lab.image.value
    lab.lat.value, lab.lon.value = "<b>", "1"
    lab.plot.click()
    assert "&lt;b&gt;" in lab.message.value and lab.sights
    lab.lat.value, lab.lon.value = LATITUDE.write(truth[0] + 0.05), LONGITUDE.write(truth[1])
    lab.plot.click()
    assert lab.fault is None and "You are 3.0 M out" in lab.verdict.value and lab.image.value
