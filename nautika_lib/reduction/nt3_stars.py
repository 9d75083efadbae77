"""NT-3's table A–B for the stars: one place for each star for a whole year, and what that costs."""

import csv
from dataclasses import dataclass
from datetime import date, datetime
from importlib.resources import files

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, body_name
from nautika_lib.almanac.ephemeris import star_places
from nautika_lib.almanac.timescale import as_ut1
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import wrap_360
from nautika_lib.notation.numbers import Numbers, round_to
from nautika_lib.notation.times import MONTHS
from nautika_lib.notation.units import CORRECTION, HOUR_ANGLE
from nautika_lib.reduction import nt3
from nautika_lib.reduction.assumed import is_whole, whole_and_rest
from nautika_lib.reduction.exact import Reduction
from nautika_lib.spherical import arctan2, cos
from nautika_lib.worksheet import Entry, Worksheet

STEP_DAYS = 10
"""The almanacs of the time listed a star's place every ten days."""


@dataclass(frozen=True)
class StarYear:
    """Stars through one year. The mean place is midway between the extremes, which keeps the worst error least."""

    mean_sha: Numbers
    mean_dec: Numbers
    sha_off_arcmin: Numbers
    dec_off_arcmin: Numbers
    """From the mean place: a row for each date and a column for each star."""
    days: Numbers

    def monthly_arcmin(self, month: int) -> Numbers:
        """The SHA correction, for the middle of the month."""
        middle = date(2001, month, 15).timetuple().tm_yday - 1
        return round_to(np.array([np.interp(middle, self.days, column) for column in self.sha_off_arcmin.T]), 0.1)


@remembered(32)
def star_year(year: int, names: tuple[str, ...] = NAVIGATIONAL_STARS) -> StarYear:
    first, days = np.datetime64(as_ut1(f"{year:04}-01-01")), np.array([*range(0, 364, STEP_DAYS), 364])
    places = [star_places(names, first + np.timedelta64(int(day), "D")) for day in days]
    sha = np.unwrap([each.sha for each in places], period=360, axis=0)
    dec = np.array([each.dec for each in places])
    mean_sha, mean_dec = ((each.max(axis=0) + each.min(axis=0)) / 2 for each in (sha, dec))
    return StarYear(wrap_360(mean_sha), mean_dec, 60 * (sha - mean_sha), 60 * (dec - mean_dec), days)


def lines(
    sheet: Worksheet, lat: Numbers, star: str, lha_aries: Numbers, day: datetime, monthly: bool, interpolate: bool
) -> Reduction:
    year, row = star_year(day.year), NAVIGATIONAL_STARS.index(star)
    if monthly:
        source, entry = f"{star}, {MONTHS[day.month - 1]}", Entry(f"NT-3 months {day.year}", (row, day.month))
        correction = year.monthly_arcmin(day.month)[row]
        correction = sheet.line("dSu", "dSu", correction, CORRECTION, "the month's SHA correction", source, entry=entry)
        lha_aries = wrap_360(lha_aries + correction / 60)
        lha_aries = sheet.line(
            "s_corrected", "sγ", lha_aries, HOUR_ANGLE, "corrected for the month", "sγ + dSu", result=True
        )
    whole, rest = whole_and_rest(lha_aries)
    lha, dec = wrap_360(whole + year.mean_sha[row]), year.mean_dec[row]
    source = f"star table {day.year}: {star}" + ("" if np.ndim(whole) else f", sγ {whole:g}°")
    entry = Entry(f"NT-3 stars {day.year}", (row, whole % 180))
    a, b = nt3.a_b_lines(sheet.part("Table A–B"), nt3.named_a(dec, lha), nt3.parameter_b(dec, lha), lha, source, entry)
    return nt3.second_triangle(
        sheet, lat, a, b, dec >= 0, lha > 180, None if is_whole(lha_aries) else rest, interpolate
    )


@dataclass(frozen=True)
class WorstErrors:
    """The columns of Sjekavica's table, in minutes of arc but for the parallactic angle U."""

    stars: tuple[str, ...]
    d_su: Numbers
    dk: Numbers
    dd: Numbers
    u: Numbers
    dv: Numbers


def as_printed() -> WorstErrors:
    """His table for 1956, with the stars under their present names."""
    text = files(__package__).joinpath("sjekavica_1956.csv").read_text(encoding="utf-8")
    names, *columns = zip(*csv.reader(text.splitlines()[1:]), strict=True)
    return WorstErrors(tuple(map(body_name, names)), *np.array(columns, dtype=float))


def worst_errors(stars: tuple[str, ...], d_su: Numbers, dk: Numbers, dd: Numbers) -> WorstErrors:
    """dV = −dk sin U + dd cos U is greatest, √(dk² + dd²), where tan U = −dk / dd."""
    return WorstErrors(stars, d_su, dk, dd, arctan2(dk, -dd), np.hypot(dk, dd))


def from_ephemeris(year: int, stars: tuple[str, ...]) -> WorstErrors:
    through = star_year(year, stars)
    d_su, dd = through.sha_off_arcmin.max(axis=0), through.dec_off_arcmin.max(axis=0)
    return worst_errors(stars, d_su, d_su * cos(through.mean_dec), dd)
