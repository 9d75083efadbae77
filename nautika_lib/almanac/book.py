"""The almanac as it is printed and used: a value for each whole hour, an increment, and the v and d corrections."""

from dataclasses import dataclass
from datetime import date, datetime, time
from typing import NamedTuple, overload

import numpy as np

from nautika_lib.almanac.bodies import PLANETS, STARS, body_name
from nautika_lib.almanac.ephemeris import hourly_places, star_places
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import as_longitude, wrap_180, wrap_360
from nautika_lib.notation.numbers import Array, Numbers
from nautika_lib.notation.times import format_date, format_interval, to_second
from nautika_lib.notation.units import ANGLE, ARCMIN, CORRECTION, HOUR_ANGLE, LATITUDE, LONGITUDE
from nautika_lib.worksheet import Worked, Worksheet

HOURLY_RATES = {"Sun and planets": 15.0, "Aries": 15 + 2.464 / 60, "Moon": 14 + 19.0 / 60}
"""The degrees an hour that the three columns of the increments are made for."""


def increment_column(body: str) -> str:
    return body if body in HOURLY_RATES else "Sun and planets"


@overload
def increment(column: str, seconds: float) -> float: ...
@overload
def increment(column: str, seconds: Array) -> Array: ...
def increment(column: str, seconds: Numbers) -> Numbers:
    """The first correction: how far the hour angle grows in `seconds` at the column's rate, in degrees (chapter 10)."""
    return HOURLY_RATES[column] * seconds / 3600


@overload
def v_or_d_correction(hourly_arcmin: float, minute: float) -> float: ...
@overload
def v_or_d_correction(hourly_arcmin: Numbers, minute: Numbers) -> Numbers: ...
def v_or_d_correction(hourly_arcmin: Numbers, minute: Numbers) -> Numbers:
    """The second correction. One figure serves the whole minute, so it is made for the middle of it (chapter 10)."""
    return hourly_arcmin * (minute + 0.5) / 60


@dataclass(frozen=True)
class DailyPage:
    """One body's columns, rounded as printed; each array has the hours 0 to 23 of one day after another."""

    gha: Array
    dec: Array
    v_arcmin: Array
    d_arcmin: Array
    """Positive where the printed declination grows, whether north or south. The book leaves this sign out."""
    hp_arcmin: Array
    sd_arcmin: Array

    def for_day(self, days_after_first: int) -> "DailyPage":
        hours = slice(24 * days_after_first, 24 * days_after_first + 24)
        return DailyPage(*(column[hours] for column in vars(self).values()))


@remembered(256)
def daily_page(body: str, day: date) -> DailyPage:
    return daily_pages(body, day, 1)


def daily_pages(body: str, first: date, days: int) -> DailyPage:
    exact = hourly_places(body_name(body), first, days)
    gha = exact.gha[:-1]
    dec = ANGLE.rounded(exact.dec[:-1])
    v_arcmin = 60 * wrap_180(np.diff(exact.gha) - HOURLY_RATES[increment_column(body)])
    northward_arcmin = 60 * np.diff(exact.dec)
    if body != "Moon":
        v_arcmin = _daily_means(v_arcmin)
        northward_arcmin = _daily_means(northward_arcmin)
    if body == "Sun":
        # The Sun has no v. Half of it goes into the hourly value, which halves the error of leaving it out.
        gha = gha + v_arcmin / 120
        v_arcmin = np.zeros_like(v_arcmin)
    d_arcmin = np.where(dec < 0, -northward_arcmin, northward_arcmin)
    return DailyPage(
        gha=wrap_360(ANGLE.rounded(gha)),
        dec=dec,
        v_arcmin=ARCMIN.rounded(v_arcmin),
        d_arcmin=ARCMIN.rounded(d_arcmin),
        hp_arcmin=ARCMIN.rounded(exact.hp_arcmin[:-1]),
        sd_arcmin=ARCMIN.rounded(exact.sd_arcmin[:-1]),
    )


def _daily_means(hourly: Array) -> Array:
    """Each hour's value replaced by the mean of its day."""
    return hourly.reshape(-1, 24).mean(axis=1).repeat(24)


class ListedStar(NamedTuple):
    sha: float
    dec: float


@remembered(256)
def listed_stars(names: tuple[str, ...], day: date) -> list[ListedStar]:
    """Stars as the day's list prints them: their places at noon, which hold for the whole day."""
    noon = star_places(names, datetime.combine(day, time(12)))
    shas = wrap_360(ANGLE.rounded(noon.sha)).tolist()
    decs = ANGLE.rounded(noon.dec).tolist()
    return [ListedStar(sha, dec) for sha, dec in zip(shas, decs, strict=True)]


@dataclass(frozen=True, repr=False)
class HourAngle(Worked):
    gha: float
    dec: float
    lha: float | None


def from_almanac(
    body: str, time: Moments, lon: float | str | None = None, *, sheet: Worksheet | None = None
) -> HourAngle:
    """Hour angle and declination as a navigator takes them from the book; with `lon`, the local hour angle too."""
    name = body_name(body)
    moment = to_second(as_ut1(time))
    sheet = sheet or Worksheet(f"{name} from the almanac", rounded=True)
    if name == "Aries":
        gha, lha = aries_lines(sheet, moment, lon)
        return HourAngle(gha, 0.0, lha, worksheet=sheet)
    if name in STARS:
        gha_aries, lha_aries = aries_lines(sheet, moment, lon)
        return star_lines(sheet, name, moment.date(), gha_aries, lha_aries)
    gha = _greenwich_lines(sheet, name, moment)
    lha = _local_lines(sheet, gha, lon, "s", "s", "local hour angle", "S + λ")
    dec = _declination_lines(sheet, name, moment)
    return HourAngle(gha, dec, lha, worksheet=sheet)


def _greenwich_lines(sheet: Worksheet, name: str, moment: datetime) -> float:
    page = daily_page(name, moment.date())
    row = _row_of(name, moment)
    at_hour = page.gha[moment.hour]
    gha = sheet.line("S_hour", "S(h)", at_hour, HOUR_ANGLE, "Greenwich hour angle at the whole hour", row)
    gha += _increment_line(sheet, name, moment)
    if name in (*PLANETS, "Moon"):
        v = sheet.line("v", "v", page.v_arcmin[moment.hour], CORRECTION, "hourly excess over the tabulated rate", row)
        v_corr = ARCMIN.rounded(v_or_d_correction(v, moment.minute))
        v_corr = sheet.line("v_corr", "ΔII", v_corr, CORRECTION, "second correction, for v", _minute_page(moment))
        gha += v_corr / 60
    return sheet.line("S", "S", wrap_360(gha), HOUR_ANGLE, "Greenwich hour angle", "the sum", result=True)


def _declination_lines(sheet: Worksheet, name: str, moment: datetime) -> float:
    page = daily_page(name, moment.date())
    row = _row_of(name, moment)
    at_hour = sheet.line("dec_hour", "δ(h)", page.dec[moment.hour], LATITUDE, "declination at the whole hour", row)
    d = sheet.line("d", "d", page.d_arcmin[moment.hour], CORRECTION, "hourly change: + if the figures grow", row)
    d_corr = ARCMIN.rounded(v_or_d_correction(d, moment.minute))
    d_corr = sheet.line("d_corr", "Δδ", d_corr, CORRECTION, "correction for d", _minute_page(moment))
    northward_arcmin = -d_corr if at_hour < 0 else d_corr
    dec = at_hour + northward_arcmin / 60
    return sheet.line("dec", "δ", dec, LATITUDE, "declination", "δ(h) with Δδ applied to its figures", result=True)


def aries_lines(sheet: Worksheet, moment: datetime, lon: float | str | None) -> tuple[float, float | None]:
    """The Greenwich and the local hour angle of Aries."""
    row = _row_of("Aries", moment)
    at_hour = daily_page("Aries", moment.date()).gha[moment.hour]
    gha = sheet.line("S_hour", "Sγ(h)", at_hour, HOUR_ANGLE, "Greenwich hour angle of Aries at the whole hour", row)
    gha += _increment_line(sheet, "Aries", moment)
    gha = sheet.line(
        "S_aries", "Sγ", wrap_360(gha), HOUR_ANGLE, "Greenwich hour angle of Aries", "the sum", result=True
    )
    lha = _local_lines(sheet, gha, lon, "s_aries", "sγ", "local hour angle of Aries", "Sγ + λ")
    return gha, lha


def star_lines(sheet: Worksheet, name: str, day: date, gha_aries: float, lha_aries: float | None) -> HourAngle:
    (star,) = listed_stars((name,), day)
    row = f"star list, {name}"
    sha = sheet.line("SHA", "360°−α", star.sha, HOUR_ANGLE, "sidereal hour angle", row)
    gha = wrap_360(gha_aries + sha)
    if lha_aries is None:
        gha = sheet.line("S", "S", gha, HOUR_ANGLE, "Greenwich hour angle", "Sγ + (360°−α)", result=True)
        lha = None
    else:
        lha = wrap_360(lha_aries + sha)
        lha = sheet.line("s", "s", lha, HOUR_ANGLE, "local hour angle", "sγ + (360°−α)", result=True)
    dec = sheet.line("dec", "δ", star.dec, LATITUDE, "declination", row, result=True)
    return HourAngle(gha, dec, lha, worksheet=sheet)


def _row_of(body: str, moment: datetime) -> str:
    return f"{format_date(moment)}, {body}, {moment.hour}h"


def _minute_page(moment: datetime) -> str:
    return f"increments, {moment.minute}m"


def _increment_line(sheet: Worksheet, body: str, moment: datetime) -> float:
    column = increment_column(body)
    past_the_hour_s = 60 * moment.minute + moment.second
    printed = ANGLE.rounded(increment(column, past_the_hour_s))
    source = f"increments, {format_interval(past_the_hour_s)}, {column}"
    return sheet.line("increment", "ΔI", printed, ANGLE, "increment", source)


def _local_lines(
    sheet: Worksheet, gha: float, lon: float | str | None, key: str, symbol: str, meaning: str, source: str
) -> float | None:
    if lon is None:
        return None
    east = sheet.line("lon", "λ", as_longitude(lon), LONGITUDE, "longitude: east is added, west subtracted", "given")
    return sheet.line(key, symbol, wrap_360(gha + east), HOUR_ANGLE, meaning, source, result=True)
