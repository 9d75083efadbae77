from itertools import product

import numpy as np
import pytest
from judge import arcmin_apart

import nautika_lib as nt
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.cli import main
from nautika_lib.reduction import nt3_stars
from nautika_lib.reduction.sweep import sweep


def texts(worked, *keys):
    return [worked.worksheet[key].text for key in keys]


@pytest.mark.parametrize(("name", "table", "columns"), [("table42_prz", 42, "PRZ"), ("nao_concise", "NAO", "ABZ")])
def test_every_printed_entry_to_its_last_digit(printed, name, table, columns):
    for row in printed(name):
        ours = nt.table(table).printed(int(row["hour_angle_deg"]), int(row["lat_deg"]))[columns.index(row["quantity"])]
        assert ours == pytest.approx(int(row["deg"]) + float(row["arcmin"]) / 60, abs=1e-9), row


def test_franusics_example():
    prz, nao = (nt.reduce_sight("15 S", "38 47.0 N", "52 E", method) for method in ("prz", "nao"))
    assert texts(prz, "P", "R", "omega_1", "R_dec", "V", "pi", "omega_2", "KP", "KR", "Vr", "omega_half", "omega") == [
        "49°34.0′", "66°28.8′ S", "+71.7°", "27°41.8′ S", "17°33.8′", "37°", "+67.8°", "+9.7′", "−10.9′", "17°32.6′", "S 139.5° E", "040.5°",
    ]  # fmt: skip
    assert texts(nao, "A", "B", "F", "H", "P", "corr1", "corr2", "Hc", "Z") == [
        "49°34′", "+66°29′", "+27°42′", "17°34′", "37°", "−11′", "+10′", "17°33′", "139.5°",
    ]  # fmt: skip


def test_sjekavicas_examples():
    keys = "A", "B", "C", "Vr", "omega"
    assert texts(nt.reduce_star(36, "Rigel", 63, "24.2.1974."), *keys) == [
        "81°28.2′ S",
        "1541 E",
        "14698",
        "43°28.5′",
        "158.5°",
    ]
    reckoned = nt.reduce_star("36 23 N", "Rigel", "62 45.5", "24.2.1974.")
    assert texts(reckoned, *keys, "V", "ks") == [
        "81°28.2′ S",
        "1541 E",
        "14985",
        "43°02.8′",
        "159.0°",
        "43°07.0′",
        "−4.2′",
    ]
    assert texts(nt.reduce_sight(36, "17 04.9 S", 344, "nt3"), *keys) == [
        "72°16.2′ S",
        "1562 E",
        "22797",
        "34°48.0′",
        "161.5°",
    ]


@pytest.mark.parametrize(
    ("table", "arguments", "entry"),
    [
        ("NT-3 A-B", (16, "17 04"), (72 + 17.3 / 60, 1563)), ("NT-3 azimuth", (21, 45), (1544,)), ("NT-3 azimuth", (21, "45 20"), (1526,)),
        ("NT-3 azimuth", (19, "36 20"), (1610,)), ("NT-3 C", (7, 43), (16527,)), ("NT-3 C", (16, 36), (22801,)), ("NT-3 C", (7, "34 40"), (24376,)),
        ("NT-3 minutes", (21, 15), (5.4,)), ("NT-3 minutes", (22, 14), (5.2,)), ("NT-3 minutes", (53, 5), (4.0,)),
        ("NT-3 months 1974", ("Fomalhaut", "July"), (-0.3,)),
    ],
)  # fmt: skip
def test_sjekavicas_extracts(table, arguments, entry):
    table = nt.table(table)
    assert table.printed(*table.read(arguments)) == pytest.approx(entry)


def test_his_alpheratz_to_one_unit():
    a, b = nt.table("NT-3 stars 1974").value("Alpheratz", 63)
    assert (60 * a, b) == (pytest.approx(41 * 60 + 1.5, abs=0.1), pytest.approx(-19272, abs=1.5))


def test_his_53_stars():
    printed = nt3_stars.as_printed()
    columns, sky = (
        nt3_stars.worst_errors(printed.stars, printed.d_su, printed.dk, printed.dd),
        nt3_stars.from_ephemeris(1956, printed.stars),
    )

    def differing(first, second, slack):
        return {star for star, apart in zip(printed.stars, abs(first - second), strict=True) if apart > slack}

    assert len(printed.stars) == 53
    assert differing(printed.dv, columns.dv, 0.015) == {"Shaula", "Suhail", "Acrux"}
    assert differing(printed.u, columns.u, 2) == {"Regulus", "Alioth"}
    assert differing(printed.dv, sky.dv, 0.03) == {"Shaula", "Betelgeuse", "Fomalhaut"}
    assert sky.dv.max() < 0.6


def exact(lat, dec, lha):
    p, d, s = np.radians([lat, dec, lha])
    up = np.sin(p) * np.sin(d) + np.cos(p) * np.cos(d) * np.cos(s)
    return np.degrees([np.arcsin(up), np.arctan2(-np.sin(s), np.cos(p) * np.tan(d) - np.sin(p) * np.cos(s))])


@pytest.mark.parametrize(
    ("method", "interpolate", "off_grid", "arcmin", "degrees"),
    [("prz", False, 0, 0.8, 1.5), ("prz", True, 0, 0.35, 0.15), ("prz", False, 0.37, 1.9, 2.4), ("nao", False, 0, 2.5, 1.5),
     ("nt3", False, 0, 0.9, 0.8), ("nt3", True, 0, 0.3, 0.8), ("nt3", False, 0.37, 1.2, 1.4)],
)  # fmt: skip
def test_every_case_of_sign_and_quadrant(method, interpolate, off_grid, arcmin, degrees):
    declinations = (0.0, 8.71, -8.71, 27.33, -27.33) + (62.45, -62.45, 89.3) * (method != "nt3")
    worked = 0
    for lat, dec, lha in product(
        (0, 12, -12, 44, -44, 75, -75, 89), declinations, (0, 1, 35, 89, 90, 91, 140, 180, 215, 270, 322, 359)
    ):
        lat, lha = lat - off_grid, lha + off_grid
        altitude, azimuth = exact(lat, dec, lha)
        blank_in_nt3 = method == "nt3" and dec == 0 and round(lha) % 180 == 90
        if 0.01 < altitude < 60 and not blank_in_nt3:
            ours = nt.reduce_sight(lat, dec, lha, method, interpolate=interpolate)
            assert 60 * abs(ours.altitude - altitude) <= arcmin, (lat, dec, lha)
            assert arcmin_apart(ours.azimuth, azimuth) / 60 <= degrees, (lat, dec, lha)
            assert nt.pages_used(ours).pages
            worked += 1
    assert worked > 150


@pytest.mark.parametrize("year", [1900, 2024, 2050])
def test_the_star_table_for_any_year(year):
    time = f"{year}-10-15 03:00"
    aries = nt.place("Aries", time).gha
    for number, star in enumerate(NAVIGATIONAL_STARS):
        at = nt.place(star, time)
        lat, lon = np.clip(at.dec, -50, 50) + 25.3, 55 * (-1) ** number - at.gha
        altitude, azimuth = exact(lat, at.dec, at.gha + lon)
        ours = nt.reduce_star(lat, star, aries + lon, time, monthly=True)
        assert 60 * abs(ours.altitude - altitude) < 1, star
        assert arcmin_apart(ours.azimuth, azimuth) < 80, star


@pytest.mark.parametrize(("method", "key"), [("prz", "P"), ("nao", "A"), ("nt3", "A"), ("nt3", "C")])
def test_the_value_on_the_sheet_is_the_one_marked_on_the_page(method, key):
    line = nt.reduce_sight(-43, -20.52, 305, method).worksheet[key]
    (page,) = nt.pages_used([line]).pages
    assert line.text.removesuffix(" S") in {page.rows[row][column] for row, column in page.marks}


def test_arrays_give_what_single_sights_do():
    lats, decs, lhas = [43, -15, 60], [20.3, 8.1, 25.7], [40, 308, 120]
    for method in ("prz", "nao", "nt3"):
        singly = [nt.reduce_sight(*each, method).altitude for each in zip(lats, decs, lhas, strict=True)]
        assert nt.reduce_sight(lats, decs, lhas, method).altitude.tolist() == pytest.approx(singly)


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ((43.5, 10, 30, "nao"), "assumed position"), ((20, 22, 3, "nao"), "up to 80°"), ((43, 40, 30, "nt3"), "28°45′"),
        ((43, -20, 150, "prz"), "below the horizon"), ((43, -20, 150, "nao"), "below the horizon"), ((43, -20, 150, "nt3"), "below the horizon"),
        ((43, 0, 90, "nt3"), "blank"), ((43, 0, 9, "ho229"), "exact, prz, nao, nt3"), (([1, 2], [1, 2, 3], 9), "equally many"),
    ],
)  # fmt: skip
def test_outside_its_domain_a_method_says_so(arguments, reason):
    with pytest.raises(nt.NautikaError, match=reason):
        nt.reduce_sight(*arguments)


@pytest.mark.parametrize(
    ("lon", "gha", "chosen"),
    [("15 18 W", "78 03.5", "15 03.5 W"), ("20 15 E", "324 10.2", "19 49.8 E"), ("179 55 E", "10 50", "179 50 W")],
)
def test_assumed_longitude(lon, gha, chosen):
    assert nt.assumed_position(36.4, lon, gha).lon == pytest.approx(nt.parse_angle(chosen))


def test_the_authors_claims():
    prz, interpolated = (sweep(name, 30_000).between(5, 60) for name in ("PRZ", "PRZ, interpolated"))
    assert prz.altitude_error_arcmin.mean() < 0.5 and prz.azimuth_error.mean() < 1
    assert interpolated.altitude_error_arcmin.mean() < 0.1 and interpolated.azimuth_error.mean() < 0.1
    assert np.mean(sweep("NT-3", 30_000).between(5, 60).altitude_error_arcmin < 0.7) > 0.999
    plain, monthly = (
        sweep(name, 30_000).between(5, 60).altitude_error_arcmin
        for name in ("NT-3 stars", "NT-3 stars, monthly correction")
    )
    assert monthly.max() < 0.8 and monthly.mean() < plain.mean()


def test_table_42_prints_whole(capsys):
    assert main(["table", "42"]) == 0
    out = capsys.readouterr().out
    assert out.count("Table 42. ") == 1 + 31
    assert ["52°", "49°34.0′", "66°28.8′", "71.7°"] in [line.split()[:4] for line in out.splitlines()]
