"""NT-3's table A–B for the stars: one place for each star for a whole year, and what that costs.

The design and the analysis of its errors are Sjekavica's, and chapter 20 follows them.
"""

import csv
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from importlib.resources import files

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, body_name
from nautika_lib.almanac.ephemeris import star_places
from nautika_lib.almanac.timescale import as_ut1
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import wrap_360
from nautika_lib.notation.numbers import Array, Numbers, round_to
from nautika_lib.notation.times import MONTHS
from nautika_lib.notation.units import CORRECTION, HOUR_ANGLE
from nautika_lib.reduction import nt3
from nautika_lib.reduction.assumed import is_whole, whole_and_rest
from nautika_lib.reduction.exact import Reduction
from nautika_lib.spherical import arctan2, cos
from nautika_lib.worksheet import Entry, Worksheet

STEP_DAYS = 10
"""The almanacs of the time listed a star's place every ten days."""
_LAST_DAY = 364
_A_COMMON_YEAR = 2001


@dataclass(frozen=True)
class StarYear:
    """Stars through one year. The mean place is midway between the extremes, which keeps the worst error least."""

    mean_sha: Array
    mean_dec: Array
    sha_off_arcmin: Array
    dec_off_arcmin: Array
    """From the mean place: a row for each date and a column for each star."""
    days: Array

    def monthly_arcmin(self, month: int) -> Array:
        """Each star's SHA correction, for the middle of the month."""
        since_new_year = date(_A_COMMON_YEAR, month, 15) - date(_A_COMMON_YEAR, 1, 1)
        corrections = [np.interp(since_new_year.days, self.days, star) for star in self.sha_off_arcmin.T]
        return round_to(np.array(corrections), 0.1)

    @property
    def dk_arcmin(self) -> Array:
        """The change of SHA as an arc on the sky: dk = dSu cos δ."""
        return self.sha_off_arcmin * cos(self.mean_dec)


@remembered(32)
def star_year(year: int, names: tuple[str, ...] = NAVIGATIONAL_STARS) -> StarYear:
    new_year = as_ut1(f"{year:04}-01-01")
    days = [*range(0, _LAST_DAY, STEP_DAYS), _LAST_DAY]
    places = [star_places(names, new_year + timedelta(days=day)) for day in days]
    # Unwrapped, so that a star near 0° does not jump to 360°.
    sha = np.unwrap([each.sha for each in places], period=360, axis=0)
    dec = np.array([each.dec for each in places])
    mean_sha = _midway(sha)
    mean_dec = _midway(dec)
    return StarYear(wrap_360(mean_sha), mean_dec, 60 * (sha - mean_sha), 60 * (dec - mean_dec), np.array(days))


def _midway(through_the_year: Array) -> Array:
    return (through_the_year.max(axis=0) + through_the_year.min(axis=0)) / 2


def mean_place(star: str, year: int, lha_aries: Numbers) -> tuple[Numbers, Numbers]:
    """The declination and the local hour angle that the year's table was computed for."""
    stars = star_year(year)
    row = NAVIGATIONAL_STARS.index(star)
    return stars.mean_dec[row], wrap_360(lha_aries + stars.mean_sha[row])


def lines(
    sheet: Worksheet, lat: Numbers, star: str, lha_aries: Numbers, day: datetime, monthly: bool, interpolate: bool
) -> Reduction:
    """The whole working for a star."""
    if monthly:
        lha_aries = _corrected_for_the_month(sheet, star, lha_aries, day)

    # Step 4: enter the year's table with the star's name and the nearest degree of the hour angle of Aries.
    whole_aries, ds = whole_and_rest(lha_aries)
    dec, lha = mean_place(star, day.year, whole_aries)
    printed_a = nt3.named_a(dec, lha)
    printed_b = nt3.parameter_b(dec, lha)

    source = f"star table {day.year}: {star}"
    if np.ndim(whole_aries) == 0:
        source += f", sγ {whole_aries:g}°"
    entry = Entry(f"NT-3 stars {day.year}", (NAVIGATIONAL_STARS.index(star), whole_aries % 180))
    a, b = nt3.a_b_lines(sheet.part("Table A–B"), printed_a, printed_b, lha, source, entry)

    north = dec >= 0
    east = lha > 180
    rest_arcmin = None if is_whole(lha_aries) else ds
    return nt3.second_triangle(sheet, lat, a, b, north, east, rest_arcmin, interpolate, printed_a=printed_a)


def _corrected_for_the_month(sheet: Worksheet, star: str, lha_aries: Numbers, day: datetime) -> Numbers:
    row = NAVIGATIONAL_STARS.index(star)
    d_su = star_year(day.year).monthly_arcmin(day.month)[row]
    source = f"{star}, {MONTHS[day.month - 1]}"
    entry = Entry(f"NT-3 months {day.year}", (row, day.month))
    d_su = sheet.line("dSu", "dSu", d_su, CORRECTION, "the month's SHA correction", source, entry=entry)
    corrected = wrap_360(lha_aries + d_su / 60)
    return sheet.line("s_corrected", "sγ", corrected, HOUR_ANGLE, "corrected for the month", "sγ + dSu", result=True)


@dataclass(frozen=True)
class WorstErrors:
    """The columns of Sjekavica's table, in minutes of arc but for the parallactic angle U."""

    stars: tuple[str, ...]
    d_su: Array
    dk: Array
    dd: Array
    u: Array
    dv: Array


def as_printed() -> WorstErrors:
    """His table for 1956, with the stars under their present names."""
    text = files("nautika_lib.reduction").joinpath("sjekavica_1956.csv").read_text(encoding="utf-8")
    _, *rows = csv.reader(text.splitlines())
    stars = tuple(body_name(row[0]) for row in rows)
    figures = np.array([row[1:] for row in rows], dtype=float)
    d_su, dk, dd, u, dv = figures.T
    return WorstErrors(stars, d_su, dk, dd, u, dv)


def worst_errors(stars: tuple[str, ...], d_su: Array, dk: Array, dd: Array) -> WorstErrors:
    """dV = −dk sin U + dd cos U is greatest, √(dk² + dd²), where tan U = −dk / dd."""
    u = arctan2(dk, -dd)
    dv = np.hypot(dk, dd)
    return WorstErrors(stars, d_su, dk, dd, u, dv)


def from_ephemeris(year: int, stars: tuple[str, ...]) -> WorstErrors:
    """His table, worked again for any year."""
    through = star_year(year, stars)
    d_su = through.sha_off_arcmin.max(axis=0)
    dk = through.dk_arcmin.max(axis=0)
    dd = through.dec_off_arcmin.max(axis=0)
    return worst_errors(stars, d_su, dk, dd)
