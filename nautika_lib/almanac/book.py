"""The almanac as it is printed and used: a value for each whole hour, an increment, and the v and d corrections."""

from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

import numpy as np

from nautika_lib.almanac.bodies import PLANETS, STARS, body_name
from nautika_lib.almanac.ephemeris import hourly_places, star_places
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.calculator import remembered
from nautika_lib.notation.angles import as_longitude, wrap_180, wrap_360
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.times import format_date, format_interval, to_second
from nautika_lib.notation.units import ANGLE, ARCMIN, CORRECTION, HOUR_ANGLE, LATITUDE, LONGITUDE
from nautika_lib.worksheet import Worked, Worksheet

HOURLY_RATES = {"Sun and planets": 15.0, "Aries": 15 + 2.464 / 60, "Moon": 14 + 19.0 / 60}
"""The degrees an hour that the three columns of the increments are made for."""


def increment_column(body: str) -> str:
    return body if body in HOURLY_RATES else "Sun and planets"


def increment(column: str, seconds: Numbers) -> Numbers:
    """The first correction: how far the hour angle grows in `seconds` at the column's rate, in degrees."""
    return HOURLY_RATES[column] * seconds / 3600


def v_or_d_correction(hourly_arcmin: Numbers, minute: Numbers) -> Numbers:
    """The second correction. One figure serves the whole minute, so it is made for the middle of it."""
    return hourly_arcmin * (minute + 0.5) / 60


@dataclass(frozen=True)
class DailyPage:
    """One body's columns, rounded as printed; each array has the hours 0 to 23 of one day after another."""

    gha: Numbers
    dec: Numbers
    v_arcmin: Numbers
    d_arcmin: Numbers
    """Positive where the printed declination grows, whether north or south. The book leaves this sign out."""
    hp_arcmin: Numbers
    sd_arcmin: Numbers


@remembered(256)
def daily_page(body: str, day: date) -> DailyPage:
    return daily_pages(body, day, 1)


def daily_pages(body: str, first: date, days: int) -> DailyPage:
    exact = hourly_places(body_name(body), first, days)
    gha, dec = exact.gha[:-1], exact.dec[:-1]
    v = 60 * wrap_180(np.diff(exact.gha) - HOURLY_RATES[increment_column(body)])
    d = 60 * np.diff(exact.dec)
    if body != "Moon":
        v, d = (hourly.reshape(days, 24).mean(axis=1).repeat(24) for hourly in (v, d))
    if body == "Sun":
        # The Sun has no v. Half of it goes into the hourly value, which halves the error of leaving it out.
        gha, v = gha + v / 120, 0 * v
    dec = ANGLE.rounded(dec)
    minutes = (v, np.where(dec < 0, -d, d), exact.hp_arcmin[:-1], exact.sd_arcmin[:-1])
    return DailyPage(wrap_360(ANGLE.rounded(gha)), dec, *map(ARCMIN.rounded, minutes))


class ListedStar(NamedTuple):
    sha: float
    dec: float


@remembered(256)
def listed_stars(names: tuple[str, ...], day: date) -> list[ListedStar]:
    """Stars as the day's list prints them: their places at noon, which hold for the whole day."""
    noon = star_places(names, datetime.combine(day, time(12)))
    return [*map(ListedStar, wrap_360(ANGLE.rounded(noon.sha)).tolist(), ANGLE.rounded(noon.dec).tolist())]


@dataclass(frozen=True, repr=False)
class HourAngle(Worked):
    gha: float
    dec: float
    lha: float | None


def from_almanac(
    body: str, time: Moments, lon: float | str | None = None, *, sheet: Worksheet | None = None
) -> HourAngle:
    """Hour angle and declination as a navigator takes them from the book; with `lon`, the local hour angle too."""
    name, moment = body_name(body), to_second(as_ut1(time))
    sheet = sheet or Worksheet(f"{name} from the almanac", rounded=True)
    if name in STARS or name == "Aries":
        gha, lha = aries_lines(sheet, moment, lon)
        if name == "Aries":
            return HourAngle(gha, 0.0, lha, worksheet=sheet)
        return star_lines(sheet, name, moment.date(), gha, lha)
    page, hour, past, minute_page = daily_page(name, moment.date()), *_split(moment)
    row = f"{format_date(moment)}, {name}, {hour}h"
    gha = sheet.line("S_hour", "S(h)", page.gha[hour], HOUR_ANGLE, "Greenwich hour angle at the whole hour", row)
    gha += _increment_line(sheet, name, past)
    if name in (*PLANETS, "Moon"):
        v = sheet.line("v", "v", page.v_arcmin[hour], CORRECTION, "hourly excess over the tabulated rate", row)
        v_corr = ARCMIN.rounded(v_or_d_correction(v, moment.minute))
        gha += sheet.line("v_corr", "ΔII", v_corr, CORRECTION, "second correction, for v", minute_page) / 60
    gha = sheet.line("S", "S", wrap_360(gha), HOUR_ANGLE, "Greenwich hour angle", "the sum", result=True)
    lha = _local_lines(sheet, gha, lon, "s", "s", "local hour angle", "S + λ")

    dec = sheet.line("dec_hour", "δ(h)", page.dec[hour], LATITUDE, "declination at the whole hour", row)
    d = sheet.line("d", "d", page.d_arcmin[hour], CORRECTION, "hourly change: + if the figures grow", row)
    d_corr = ARCMIN.rounded(v_or_d_correction(d, moment.minute))
    d_corr = sheet.line("d_corr", "Δδ", d_corr, CORRECTION, "correction for d", minute_page)
    dec += (-d_corr if dec < 0 else d_corr) / 60
    dec = sheet.line("dec", "δ", dec, LATITUDE, "declination", "δ(h) with Δδ applied to its figures", result=True)
    return HourAngle(gha, dec, lha, worksheet=sheet)


def aries_lines(sheet: Worksheet, moment: datetime, lon: float | str | None) -> tuple[float, float | None]:
    """The Greenwich and the local hour angle of Aries."""
    hour, past, _ = _split(moment)
    row = f"{format_date(moment)}, Aries, {hour}h"
    at_hour = daily_page("Aries", moment.date()).gha[hour]
    gha = sheet.line("S_hour", "Sγ(h)", at_hour, HOUR_ANGLE, "Greenwich hour angle of Aries at the whole hour", row)
    gha = wrap_360(gha + _increment_line(sheet, "Aries", past))
    gha = sheet.line("S_aries", "Sγ", gha, HOUR_ANGLE, "Greenwich hour angle of Aries", "the sum", result=True)
    return gha, _local_lines(sheet, gha, lon, "s_aries", "sγ", "local hour angle of Aries", "Sγ + λ")


def star_lines(sheet: Worksheet, name: str, day: date, gha_aries: float, lha_aries: float | None) -> HourAngle:
    star, row = listed_stars((name,), day)[0], f"star list, {name}"
    sha = sheet.line("SHA", "360°−α", star.sha, HOUR_ANGLE, "sidereal hour angle", row)
    gha, lha = wrap_360(gha_aries + sha), None
    if lha_aries is None:
        gha = sheet.line("S", "S", gha, HOUR_ANGLE, "Greenwich hour angle", "Sγ + (360°−α)", result=True)
    else:
        lha = wrap_360(lha_aries + sha)
        lha = sheet.line("s", "s", lha, HOUR_ANGLE, "local hour angle", "sγ + (360°−α)", result=True)
    dec = sheet.line("dec", "δ", star.dec, LATITUDE, "declination", row, result=True)
    return HourAngle(gha, dec, lha, worksheet=sheet)


def _split(moment: datetime) -> tuple[int, timedelta, str]:
    return moment.hour, timedelta(minutes=moment.minute, seconds=moment.second), f"increments, {moment.minute}m"


def _increment_line(sheet: Worksheet, body: str, past: timedelta) -> float:
    column = increment_column(body)
    source = f"increments, {format_interval(past.seconds)}, {column}"
    return sheet.line("increment", "ΔI", ANGLE.rounded(increment(column, past.seconds)), ANGLE, "increment", source)


def _local_lines(
    sheet: Worksheet, gha: float, lon: float | str | None, key: str, symbol: str, meaning: str, source: str
) -> float | None:
    if lon is None:
        return None
    east = sheet.line("lon", "λ", as_longitude(lon), LONGITUDE, "longitude: east is added, west subtracted", "given")
    return sheet.line(key, symbol, wrap_360(gha + east), HOUR_ANGLE, meaning, source, result=True)
