"""Time and the almanac."""

from dataclasses import replace
from datetime import datetime, time, timedelta

from nautika_lib.almanac import book
from nautika_lib.almanac.timekeeping import universal_time, zone_index
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign, Values
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation import units
from nautika_lib.notation.times import format_date, parse_time, seconds_of_day
from nautika_lib.notation.units import CLOCK, CLOCK_CORRECTION
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

_DAY = timedelta(days=1)
_HALF_DAY_S = 43200
_SUNS_GREATEST_D_ARCMIN = 1.0

_LONGITUDE = "West longitude added, or east longitude subtracted. Add an east longitude, and subtract a west one."
_WRONG_ROW = "That is from the row of another hour. Take the whole hour of UT that has already begun."
_WRONG_HALF = "That row is 12 hours away. The almanac's hours are UT from 0h to 23h, not the hours of the dial."
_WRONG_DAY = "That is from the page of another day. Open the almanac at the date at Greenwich."
_WRONG_COLUMN = "That is from another column of the increments. The Sun, Aries and the Moon each have their own."
_DATE_CHANGED = "The date changes only if tx − x crosses midnight: forward past 24h, and back below 0h."


def _from_hours_away(body: str, hours: int, advice: str) -> Mistake:
    def printed_there(lines: Values) -> float:
        moment = datetime.combine(lines["date"], time()) + timedelta(hours=hours, seconds=lines["UT"])
        return float(book.daily_page(body, moment.date()).gha[moment.hour])

    return Mistake(advice, printed_there)


def _at_hour(body: str) -> Ask:
    return Ask("S_hour", (_from_hours_away(body, 1, _WRONG_ROW), _from_hours_away(body, -1, _WRONG_ROW)))


def _aries_at_hour() -> Ask:
    """Only this extract has other days, and the other half of the day."""
    mistakes = (
        *_at_hour("Aries").mistakes,
        _from_hours_away("Aries", 24, _WRONG_DAY),
        _from_hours_away("Aries", -24, _WRONG_DAY),
        _from_hours_away("Aries", 12, _WRONG_HALF),
        _from_hours_away("Aries", -12, _WRONG_HALF),
    )
    return Ask("S_hour", mistakes)


def _increment(right: str) -> Ask:
    def from_column(used: str) -> Mistake:
        return Mistake(_WRONG_COLUMN, lambda v: v["increment"] * book.HOURLY_RATES[used] / book.HOURLY_RATES[right])

    mistakes = tuple(from_column(column) for column in book.HOURLY_RATES if column != right)
    return Ask("increment", mistakes, label="increment for the minutes and seconds")


ZONE = Ask(
    "x",
    (
        Mistake("The zone index has the sign of the longitude: + east, − west.", lambda v: -v["x"]),
        Mistake("Round λ / 15° to the nearest hour; do not just drop the fraction.", lambda v: int(v["lon_zone"] / 15)),
    ),
    steps=0,
)
_ROUGH = Ask(
    "UT_rough",
    (
        Mistake(
            "The zone index was added. Subtract it from zone time, with its sign.", lambda v: v["tx"] + 3600 * v["x"]
        ),
    ),
    steps=30,
    label="rough universal time, from the ship's clock",
)
UT = Ask(
    "UT",
    (
        Mistake("The chronometer correction is added with its own sign.", lambda v: v["UT"] - 2 * v["St"]),
        Mistake("The chronometer correction was left out.", lambda v: v["UT"] - v["St"]),
        Mistake(
            "The dial has only 12 hours: let tx − x say whether it is morning or afternoon.",
            lambda v: v["UT"] + _HALF_DAY_S,
        ),
    ),
    steps=0,
)
DATE = Ask(
    "date",
    (
        Mistake("That is the date on board. See whether tx − x crosses midnight.", lambda v: v["ship_date"]),
        Mistake(_DATE_CHANGED, lambda v: v["ship_date"] + _DAY),
        Mistake(_DATE_CHANGED, lambda v: v["ship_date"] - _DAY),
    ),
)
LOCAL = Ask("s", (Mistake(_LONGITUDE, lambda v: v["S"] - v["lon"]),), steps=2)
LOCAL_ARIES = Ask("s_aries", (Mistake(_LONGITUDE, lambda v: v["S_aries"] - v["lon"]),))
LOCAL_STAR = Ask(
    "s", (Mistake("The sidereal hour angle is added, not subtracted.", lambda v: v["s_aries"] - v["SHA"]),), steps=2
)
_V_CORRECTION = Ask(
    "v_corr",
    (Mistake("That is v itself, for a whole hour. Take its correction from your minute's table.", lambda v: v["v"]),),
    label="correction for v",
)
_MOONS_HOUR_ANGLE = Ask(
    "S",
    (
        Mistake("The v correction was left out.", lambda v: v["S"] - v["v_corr"] / 60),
        Mistake(
            "The v correction was subtracted. The Moon's is always added.", lambda v: v["S"] - 2 * v["v_corr"] / 60
        ),
    ),
)
_D_CORRECTION = Ask(
    "d_corr",
    (Mistake("That is d itself, for a whole hour. Take its correction from your minute's table.", lambda v: v["d"]),),
    sign=Sign.IGNORED,
)
_DECLINATION = Ask(
    "dec",
    (
        Mistake(
            "The d correction was applied the wrong way. See whether the figures of δ grow or shrink down the column.",
            lambda v: 2 * v["dec_hour"] - v["dec"],
        ),
        Mistake("That is δ at the whole hour. The d correction was left out.", lambda v: v["dec_hour"]),
    ),
)


def _clocks(draw: Draw, ship: Ship) -> Givens:
    correction = draw.signed("chronometer", 8, 170, 1)
    on_the_dial = round(seconds_of_day(ship.ut) - correction) % _HALF_DAY_S
    aboard = ship.ut + timedelta(hours=zone_index(ship.lon), seconds=draw.integer("ship's clock", -60, 60))
    return {
        **ship.givens(),
        "ship_date": format_date(aboard),
        "tx": f"{aboard:%Hh %Mm}",
        "tk": CLOCK.write(on_the_dial),
        "St": CLOCK_CORRECTION.write(correction),
    }


def _deal_time(draw: Draw) -> Givens | None:
    # A draw has the same position at every hour, so the longitude is judged before twilight is worked out.
    lon = at_local_hour(draw, 12, 12).lon
    clear_of_zone_edge = abs(lon / 15 - zone_index(lon)) < 0.48
    far_from_greenwich = abs(lon) > 37.5
    if not (clear_of_zone_edge and far_from_greenwich):
        return None
    ship = in_twilight(draw)
    clear_of_midnight = 300 < seconds_of_day(ship.ut) < 86100
    return _clocks(draw, ship) if clear_of_midnight else None


def _work_time(givens: Givens, sheet: Worksheet) -> datetime:
    aboard = f"{givens['ship_date']} {givens['tx']}"
    return universal_time(aboard, givens["lon"], givens["tk"], givens["St"], sheet=sheet).time


def _correction_shows(d_arcmin: float, minute: int) -> bool:
    """Whether the d correction is large enough for its sign to show in the declination."""
    return abs(d_arcmin) * minute > 20


def _deal_body(draw: Draw, body: str, earliest: float, latest: float) -> Givens | None:
    ship = at_local_hour(draw, earliest, latest)
    if body == "Sun" and not _correction_shows(_SUNS_GREATEST_D_ARCMIN, ship.ut.minute):
        return None
    if not (ship.has_above(body, 12) and ship.has_above("Sun", -9)):
        return None
    page = book.daily_page(body, ship.ut.date())
    keeps_its_name = abs(page.dec[ship.ut.hour]) > 1
    if not (keeps_its_name and _correction_shows(page.d_arcmin[ship.ut.hour], ship.ut.minute)):
        return None
    return {**ship.givens(), "body": body}


def _work_body(givens: Givens, sheet: Worksheet) -> object:
    ut = parse_time(givens["ut"])
    sheet.line("date", "date", ut.date(), units.DATE, "date at Greenwich", "given")
    sheet.line("UT", "UT", seconds_of_day(ut), CLOCK, "universal time", "given")
    return book.from_almanac(givens["body"], ut, givens["lon"], sheet=sheet)


def _offset(ut: datetime) -> int:
    """By how many rows an extract is moved, so that the row to use is not always the middle one."""
    return ut.second % 3 - 1


def extracts(body: str, ut: str) -> tuple[Page, ...]:
    """The hours, the increments, and then the star list or the corrections for v and d."""
    moment = parse_time(ut)
    pages = almanac_pages.for_sight(body, moment, marked=False, offset=_offset(moment)).pages
    if body not in ("Sun", "Moon"):
        return pages
    # The few corrections beside the right one would all be near enough to pass, so whole rows are shown.
    corrections = almanac_pages.all_v_and_d(moment.minute)
    if body == "Sun":
        corrections = replace(corrections, rows=corrections.rows[:2])
    return (*pages[:2], corrections)


def _deal_star(draw: Draw) -> Givens | None:
    givens = _deal_time(draw)
    if givens is None:
        return None
    stars = sorted(in_twilight(draw).stars())
    return {**givens, "body": draw.choice("star", stars)}


def _work_star(givens: Givens, sheet: Worksheet) -> object:
    ut = _work_time(givens, sheet.part("Universal time"))
    return book.from_almanac(givens["body"], ut, givens["lon"], sheet=sheet.part("Almanac"))


def _star_extracts(givens: Givens) -> tuple[Page, ...]:
    """Both halves of the three days about the date on board, so that the extract settles neither date nor hour."""
    ut = parse_time(givens["ut"])
    aboard = parse_time(givens["ship_date"]).date()
    middle = ut.hour + _offset(ut)
    hours = sorted((middle + step) % 24 for step in (-1, 0, 1, 11, 12, 13))
    days = [aboard - _DAY, aboard, aboard + _DAY]
    aries = [almanac_pages.hourly(day, ["Aries"], hours) for day in days]
    _, increments, star_list = extracts(givens["body"], givens["ut"])
    return (*aries, increments, star_list)


_WHERE = "You are in {waters}, in longitude λ = {lon}."
_FIND = "Find its local hour angle and its declination."
_CLOCKS = (
    f"{_WHERE} The ship's clock keeps zone time. It shows {{tx}} on {{ship_date}}. "
    "The chronometer has a 12-hour dial. It reads tk = {tk}, and its correction is St = {St}."
)

PROBLEMS = (
    Problem(
        name="universal time",
        deal=_deal_time,
        statement=f"{_CLOCKS} Find UT and the date at Greenwich.",
        work=_work_time,
        asks=(ZONE, _ROUGH, UT, DATE),
        by_calculator=False,
    ),
    Problem(
        name="Sun from the almanac",
        deal=lambda draw: _deal_body(draw, "Sun", 8, 16),
        statement=f"{_WHERE} You observe the Sun on {{ut}} UT. {_FIND}",
        work=_work_body,
        almanac=lambda givens: extracts("Sun", givens["ut"]),
        asks=(_at_hour("Sun"), _increment("Sun and planets"), Ask("S"), LOCAL, _D_CORRECTION, _DECLINATION),
        by_calculator=False,
    ),
    Problem(
        name="Moon from the almanac",
        deal=lambda draw: _deal_body(draw, "Moon", 5, 19),
        statement=f"{_WHERE} You observe the Moon on {{ut}} UT. {_FIND}",
        work=_work_body,
        almanac=lambda givens: extracts("Moon", givens["ut"]),
        asks=(
            _at_hour("Moon"),
            _increment("Moon"),
            _V_CORRECTION,
            _MOONS_HOUR_ANGLE,
            LOCAL,
            _D_CORRECTION,
            _DECLINATION,
        ),
        by_calculator=False,
    ),
    Problem(
        name="star from the ship's clock",
        deal=_deal_star,
        statement=f"{_CLOCKS} At that moment you observe the star {{body}}. {_FIND}",
        work=_work_star,
        almanac=_star_extracts,
        asks=(
            ZONE,
            UT,
            DATE,
            _aries_at_hour(),
            _increment("Aries"),
            Ask("S_aries"),
            LOCAL_ARIES,
            replace(LOCAL_STAR, label="local hour angle of the star"),
            Ask("dec", label="declination of the star"),
        ),
        by_calculator=False,
    ),
)
