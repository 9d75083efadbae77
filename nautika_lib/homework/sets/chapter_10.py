"""Time and the almanac."""

from datetime import timedelta

from nautika_lib.almanac import book
from nautika_lib.almanac.timekeeping import universal_time, zone_index
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Sign
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.times import format_date, parse_time, seconds_of_day
from nautika_lib.notation.units import CLOCK, CLOCK_CORRECTION
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

_DAY = timedelta(days=1)
_LONGITUDE = "West longitude added, or east longitude subtracted: east is added and west is subtracted."
_WRONG_ROW = "Taken from a neighbouring row: enter with the whole hour of UT that has already begun."
_WRONG_COLUMN = (
    "Taken from another column of the increments: the Sun and planets, Aries and the Moon each have their own."
)


def _from_column(used: str, right: str) -> Mistake:
    return Mistake(_WRONG_COLUMN, lambda v: v["increment"] * book.HOURLY_RATES[used] / book.HOURLY_RATES[right])


def _at_hour(column: str) -> Ask:
    rate = book.HOURLY_RATES[column]
    later, earlier = (
        Mistake(_WRONG_ROW, lambda v: v["S_hour"] + rate),
        Mistake(_WRONG_ROW, lambda v: v["S_hour"] - rate),
    )
    return Ask("S_hour", (later, earlier))


ZONE = Ask(
    "x",
    (
        Mistake("The zone index has the sign of the longitude: + east, − west.", lambda v: -v["x"]),
        Mistake("Round λ / 15° to the nearest hour; do not just drop the fraction.", lambda v: int(v["lon_zone"] / 15)),
    ),
    steps=0,
)
UT = Ask(
    "UT",
    (
        Mistake("The chronometer correction is added with its own sign.", lambda v: v["UT"] - 2 * v["St"]),
        Mistake("The chronometer correction was left out.", lambda v: v["UT"] - v["St"]),
        Mistake(
            "The dial has only 12 hours: let tx − x say whether it is morning or afternoon.", lambda v: v["UT"] + 43200
        ),
    ),
    steps=0,
)
DATE = Ask(
    "date",
    (
        Mistake("That is the date on board. See whether tx − x crosses midnight.", lambda v: v["ship_date"]),
        Mistake(
            "The date changes only if tx − x crosses midnight, and then that way.", lambda v: v["ship_date"] + _DAY
        ),
        Mistake(
            "The date changes only if tx − x crosses midnight, and then that way.", lambda v: v["ship_date"] - _DAY
        ),
    ),
)
LOCAL = Ask("s", (Mistake(_LONGITUDE, lambda v: v["S"] - v["lon"]),), steps=2)
LOCAL_ARIES = Ask("s_aries", (Mistake(_LONGITUDE, lambda v: v["S_aries"] - v["lon"]),))
LOCAL_STAR = Ask(
    "s", (Mistake("The sidereal hour angle is added, not subtracted.", lambda v: v["s_aries"] - v["SHA"]),), steps=2
)
_DECLINATION = (
    Ask("d_corr", (Mistake("That is d itself, the change in a whole hour.", lambda v: v["d"]),), sign=Sign.IGNORED),
    Ask(
        "dec",
        (
            Mistake(
                "d applied the wrong way: see whether the column grows or shrinks.",
                lambda v: 2 * v["dec_hour"] - v["dec"],
            ),
        ),
    ),
)


def _clocks(draw: Draw, ship: Ship) -> Givens:
    correction = draw.signed("chronometer", 8, 170, 1)
    aboard = ship.ut + timedelta(hours=zone_index(ship.lon), seconds=draw.integer("ship's clock", -60, 60))
    return {
        **ship.givens(),
        "ship_date": format_date(aboard),
        "tx": f"{aboard:%Hh %Mm}",
        "tk": CLOCK.write(round(seconds_of_day(ship.ut) - correction) % 43200),
        "St": CLOCK_CORRECTION.write(correction),
    }


def _deal_time(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    clear_of_zone_edge = abs(ship.lon / 15 - zone_index(ship.lon)) < 0.48
    far_out = abs(ship.lon) > 37.5
    return _clocks(draw, ship) if clear_of_zone_edge and far_out and 300 < seconds_of_day(ship.ut) < 86100 else None


def _work_time(givens: Givens, sheet: Worksheet) -> object:
    aboard = f"{givens['ship_date']} {givens['tx']}"
    return universal_time(aboard, givens["lon"], givens["tk"], givens["St"], sheet=sheet).time


def _deal_body(draw: Draw, body: str, earliest: float, latest: float) -> Givens | None:
    ship = at_local_hour(draw, earliest, latest)
    page = book.daily_page(body, ship.ut.date())
    # The d correction must be large enough for its sign to show, and the declination must keep its name.
    telling = abs(page.d_arcmin[ship.ut.hour]) * ship.ut.minute > 20 and abs(page.dec[ship.ut.hour]) > 1
    return {**ship.givens(), "body": body} if telling and ship.sees(body)[0] > 12 and ship.sees("Sun")[0] > -9 else None


def _work_body(givens: Givens, sheet: Worksheet) -> object:
    return book.from_almanac(givens["body"], givens["ut"], givens["lon"], sheet=sheet)


def extracts(body: str, ut: str) -> tuple[Page, ...]:
    return almanac_pages.for_sight(body, ut, marked=False, offset=parse_time(ut).second % 3 - 1).pages


def _deal_star(draw: Draw) -> Givens | None:
    givens = _deal_time(draw)
    return givens and {**givens, "body": draw.choice("star", sorted(in_twilight(draw).stars()))}


def _work_star(givens: Givens, sheet: Worksheet) -> object:
    ut = _work_time(givens, sheet.part("Universal time"))
    return book.from_almanac(givens["body"], ut, givens["lon"], sheet=sheet.part("Almanac"))


def _star_extracts(givens: Givens) -> tuple[Page, ...]:
    """The three days about the date on board, so that the extract does not settle the date."""
    ut, aboard = parse_time(givens["ut"]), parse_time(givens["ship_date"]).date()
    hours = sorted({(ut.hour + step) % 24 for step in (-1, 0, 1, 11, 12, 13)})
    days = [almanac_pages.hourly(aboard + step * _DAY, ["Aries"], hours) for step in (-1, 0, 1)]
    return (*days, *extracts(givens["body"], givens["ut"])[1:])


_CLOCKS = (
    "In {waters}, at λ = {lon}, the ship's clock keeps zone time and shows {tx} on {ship_date}. The chronometer, which "
    "has a 12-hour dial, reads tk = {tk}, and its correction is St = {St}."
)

PROBLEMS = (
    Problem(
        name="universal time",
        deal=_deal_time,
        statement=f"{_CLOCKS} Find UT and the date at Greenwich.",
        work=_work_time,
        asks=(
            ZONE,
            Ask(
                "UT_rough",
                (Mistake("The zone index is subtracted from zone time.", lambda v: v["tx"] + 3600 * v["x"]),),
                steps=30,
            ),
            UT,
            DATE,
        ),
    ),
    Problem(
        name="Sun from the almanac",
        deal=lambda draw: _deal_body(draw, "Sun", 8, 16),
        statement="The Sun is observed in {waters}, at λ = {lon}, on {ut} UT. Find its local hour angle and declination.",
        work=_work_body,
        almanac=lambda givens: extracts("Sun", givens["ut"]),
        asks=(
            _at_hour("Sun and planets"),
            Ask("increment", (_from_column("Aries", "Sun and planets"), _from_column("Moon", "Sun and planets"))),
            Ask("S"),
            LOCAL,
            *_DECLINATION,
        ),
    ),
    Problem(
        name="Moon from the almanac",
        deal=lambda draw: _deal_body(draw, "Moon", 5, 19),
        statement="The Moon is observed in {waters}, at λ = {lon}, on {ut} UT. Find its local hour angle and declination.",
        work=_work_body,
        almanac=lambda givens: extracts("Moon", givens["ut"]),
        asks=(
            Ask("S_hour"),
            Ask("increment", (_from_column("Sun and planets", "Moon"), _from_column("Aries", "Moon"))),
            Ask("v_corr", (Mistake("That is v itself, the excess in a whole hour.", lambda v: v["v"]),)),
            Ask("S", (Mistake("The v correction was left out.", lambda v: v["S"] - v["v_corr"] / 60),)),
            LOCAL,
            *_DECLINATION,
        ),
    ),
    Problem(
        name="star from the ship's clock",
        deal=_deal_star,
        statement=f"{_CLOCKS} At that moment {{body}} is observed. Find its local hour angle and declination.",
        work=_work_star,
        almanac=_star_extracts,
        asks=(
            ZONE,
            UT,
            DATE,
            _at_hour("Aries"),
            Ask("increment", (_from_column("Sun and planets", "Aries"), _from_column("Moon", "Aries"))),
            Ask("S_aries"),
            LOCAL_ARIES,
            LOCAL_STAR,
            Ask("dec"),
        ),
    ),
)
