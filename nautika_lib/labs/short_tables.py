"""Chapters 17 to 20."""

from nautika_lib.figures import differentials, method_errors, splitting
from nautika_lib.labs.lab import Choice, Lab, Slider
from nautika_lib.tables.comparison import prz_beside_nao


def _triangle(lat: int, s: int, dec: int, lowest_dec: int) -> dict[str, Slider]:
    return {
        "lat": Slider("Latitude φ", "° N", 5, 75, lat),
        "s": Slider("Hour angle s", "° E", 10, 170, s),
        "dec": Slider("Declination δ", "° (north +)", lowest_dec, 75, dec),
    }


def split_at_the_zenith() -> Lab:
    return Lab(splitting.at_the_zenith, **_triangle(30, 55, 70, -40))


def staircase() -> Lab:
    return Lab(
        differentials.staircase, keys=Choice("Corrections", {"none": (), "KR": ("KR",), "KR and KP": ("KR", "KP")})
    )


def tangent() -> Lab:
    return Lab(differentials.tangent, p=Slider("P", "°", 1, 60, 4), r_plus_dec=Slider("R + δ", "°", 20, 89, 82))


def both_tables() -> Lab:
    return Lab(
        prz_beside_nao,
        lat=Slider("Latitude", "° (north +)", -70, 70, -15),
        lha=Slider("Hour angle", "°", 0, 359, 308),
        dec=Slider("Declination", "° (north +)", -70, 70, 38.78, 0.01),
    )


def split_at_the_body() -> Lab:
    return Lab(splitting.at_the_body, **_triangle(10, 50, 35, 5))


def star_through_the_year() -> Lab:
    stars = Choice("Star", ["Rigel", "Vega", "Regulus", "Alpheratz", "Canopus", "Kochab", "Shaula"])
    return Lab(
        method_errors.star_through_the_year, star=stars, year=Choice("Year", {"1974": 1974, "1956": 1956, "2024": 2024})
    )
