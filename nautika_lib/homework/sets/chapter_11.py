"""Rising, setting and twilight."""

import math
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from nautika_lib.almanac.days import one_day
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.event_tables import COLUMNS, LATITUDES, event_time, latitudes_around, neighbour, tabulated
from nautika_lib.almanac.events import SUNRISE_ALTITUDE
from nautika_lib.almanac.timekeeping import arc_to_time, zone_index
from nautika_lib.celestial.under_way import NOON, event_under_way
from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Ask, Givens, Misreading, Mistake, Problem, Values, tagged
from nautika_lib.homework.situations import at_local_hour
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.times import parse_date
from nautika_lib.notation.units import DATE, HOURS_AND_MINUTES, LATITUDE, LONGITUDE, TIME_OF_DAY, Unit, degrees, number
from nautika_lib.spherical import arccos, cos, sin
from nautika_lib.tables.daily_pages import events_page, summary_page
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

_NOON_S = 43200
_ROWS_SHOWN = 5
_COSINE = number(4, like=-0.5678)
_HOUR_ANGLE = replace(degrees(2), example="123.45°")
_HALF_DAY = replace(HOURS_AND_MINUTES, example="8h 34m")
_COLUMN = Unit(str, str, "sunrise")

_LONGITUDE = "The longitude was applied the wrong way. UT = ts − λ: subtract an east longitude, and add a west one."
_FROM_TWELVE = "Count from the time of the meridian passage, not from 12:00."
_FARTHER_ROW = "You started from the row that is farther from the equator. Start from the nearer one."


def _deal_formula(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 12, 12)
    sun = place("Sun", ship.ut)
    if abs(sun.dec) <= 6:
        return None
    passage_s = _NOON_S - arc_to_time(wrap_180(sun.gha + ship.lon))
    return {**ship.givens(), "dec": LATITUDE.write(sun.dec), "noon": TIME_OF_DAY.write(passage_s)}


def _cosine_at(lat: float, dec: float, altitude: float = SUNRISE_ALTITUDE) -> float:
    """cos s, by the cosine rule as chapter 11 writes it."""
    return (sin(altitude) - sin(lat) * sin(dec)) / (cos(lat) * cos(dec))


def _formula(givens: Givens, sheet: Worksheet) -> object:
    lat = sheet.given("lat", "φ", givens["lat"], LATITUDE, "latitude")
    dec = sheet.given("dec", "δ", givens["dec"], LATITUDE, "declination")
    noon = sheet.given("Tm", "Tm", givens["noon"], TIME_OF_DAY, "meridian passage")
    source = "(sin(−50′) − sin φ sin δ) / (cos φ cos δ)"
    cosine = sheet.line("cos_s", "cos s", _cosine_at(lat, dec), _COSINE, "cosine of the hour angle at sunset", source)
    s = sheet.line("s", "s", arccos(cosine), _HOUR_ANGLE, "hour angle at sunset", "arccos")
    half = sheet.line("half", "Δt", arc_to_time(s), _HALF_DAY, "half the length of the day", "s / 15°")
    sheet.line("rise", "ts", noon - half, TIME_OF_DAY, "local mean time of sunrise", "Tm − Δt", result=True)
    sunset = sheet.line("set", "ts", noon + half, TIME_OF_DAY, "local mean time of sunset", "Tm + Δt", result=True)
    lon = sheet.given("lon", "λ", givens["lon"], LONGITUDE, "longitude")
    ut = sunset - arc_to_time(lon)
    return sheet.line("UT", "UT", ut, TIME_OF_DAY, "universal time of sunset", "ts − λ / 15°", result=True)


def _south_as_plus(lines: Values) -> float | None:
    if lines["lat"] > 0 and lines["dec"] > 0:
        return None
    return _cosine_at(-lines["lat"], lines["dec"])


def _decimals_as_minutes(lines: Values) -> float:
    """6.42 hours taken for 6h 42m."""
    fraction, hours = math.modf(lines["s"] / 15)
    return 3600 * hours + 60 * round(100 * fraction)


_BY_FORMULA = (
    Ask(
        "cos_s",
        (
            Mistake("A south latitude or declination goes in with a minus sign.", _south_as_plus),
            Mistake(
                "That is for a true altitude of 0°. At sunset it is −50′.", lambda v: _cosine_at(v["lat"], v["dec"], 0)
            ),
            Mistake(
                "The 50′ went in as plus. At sunset the Sun's centre is below the horizon, so they are minus.",
                lambda v: _cosine_at(v["lat"], v["dec"], -SUNRISE_ALTITUDE),
            ),
        ),
        steps=8,
    ),
    Ask("s", steps=6),
    Ask("half", (Mistake("Decimals read as minutes: multiply the fraction of an hour by 60.", _decimals_as_minutes),)),
    Ask("rise", (Mistake(_FROM_TWELVE, lambda v: _NOON_S - v["half"]),)),
    Ask("set", (Mistake(_FROM_TWELVE, lambda v: _NOON_S + v["half"]),)),
    Ask("UT", (Mistake(_LONGITUDE, lambda v: v["set"] + arc_to_time(v["lon"])),)),
)


def _deal_event(*events: str) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = at_local_hour(draw, 12, 12)
        givens = {**ship.givens(), "event": draw.choice("event", events)}
        try:
            sheet = event_time(givens["event"], givens["date"], givens["lat"], givens["lon"]).worksheet
        except NautikaError:
            return None
        worth_interpolating = abs(sheet["k_lat"].value) >= 3
        clear_of_midnight = 1800 < sheet["tx"].value < 84600
        return givens if worth_interpolating and clear_of_midnight else None

    return deal


def _event(givens: Givens, sheet: Worksheet) -> object:
    column = sheet.line("column", "event", givens["event"], _COLUMN, "the almanac's column", "given")
    day = sheet.line("date", "date", parse_date(givens["date"]), DATE, "the almanac's page", "given")
    return event_time(column, day, givens["lat"], givens["lon"], sheet=sheet)


def _extracts(givens: Givens) -> list[Page]:
    day = parse_date(givens["date"])
    upper_row = LATITUDES.index(max(latitudes_around(LATITUDE.read(givens["lat"]))))
    # The two rows to use stand anywhere among those shown.
    first_row = upper_row - day.toordinal() % (_ROWS_SHOWN - 1)
    latitudes = LATITUDES[first_row : first_row + _ROWS_SHOWN]
    body = COLUMNS[givens["event"]].body
    columns = [name for name, column in COLUMNS.items() if column.body == body]
    dates = [day] if body == "Sun" else [day - timedelta(days=1), day, day + timedelta(days=1)]
    return [events_page(one_day(each), latitudes, columns) for each in dates]


def _near_row(lines: Values) -> int:
    return latitudes_around(lines["lat"])[0]


def _far_row(lines: Values) -> int:
    return latitudes_around(lines["lat"])[1]


def _today(lines: Values, row: int) -> float | None:
    return tabulated(lines["column"], lines["date"], row)


def _other_day(lines: Values, row: int) -> float | None:
    return tabulated(lines["column"], neighbour(lines["date"], lines["lon"]), row)


def _wrong_other_day(lines: Values) -> float | None:
    return tabulated(lines["column"], neighbour(lines["date"], -lines["lon"]), _near_row(lines))


def _other_twilight(lines: Values, row: int) -> float | None:
    column = {"nautical dawn": "civil dawn", "civil dusk": "nautical dusk"}[lines["column"]]
    return tabulated(column, lines["date"], row)


def _back_from_far_row(lines: Values) -> float | None:
    """The correction in minutes that leads from the farther row to the ship."""
    near_row, far_row = latitudes_around(lines["lat"])
    near_s = _today(lines, near_row)
    if near_s is None:
        return None
    share = (lines["lat"] - far_row) / (near_row - far_row)
    return share * (near_s - lines["t_far"]) / 60


def _with_other_spacing(lines: Values) -> float:
    """The correction if rows 5° apart are taken to be 10° apart, or the reverse."""
    spacing = abs(_far_row(lines) - _near_row(lines))
    assumed = 10 if spacing == 5 else 5
    share = abs(lines["lat"] - _near_row(lines)) / assumed
    return share * (lines["t_far"] - lines["t_near"]) / 60


_NORTHERN_ROWS = Misreading(
    "Those times are from the rows for north latitude. You are south of the equator, where the times are different.",
    {
        "t_near": lambda v: _today(v, abs(_near_row(v))),
        "t_far": lambda v: _today(v, abs(_far_row(v))),
        "t_other": lambda v: _other_day(v, abs(_near_row(v))),
    },
)
_OTHER_TWILIGHT = Misreading(
    "That is the column of the other twilight. Civil and nautical twilight each have their own.",
    {"t_near": lambda v: _other_twilight(v, _near_row(v)), "t_far": lambda v: _other_twilight(v, _far_row(v))},
)
_NEARER_ROW = Ask(
    "t_near",
    (Mistake(_FARTHER_ROW, lambda v: _today(v, _far_row(v))),),
    steps=0,
    label="time in the row nearer to the equator",
)
_WRONG_SIGN = "The sign is wrong. The correction is minus if the time gets earlier away from the equator."
_INTERPOLATION_MISTAKES = (
    Mistake(_FARTHER_ROW, _back_from_far_row),
    Mistake("Check how far apart your two rows are. Some are 5° apart, and some 10°.", _with_other_spacing),
)
_FOR_LATITUDE = Ask(
    "k_lat", (Mistake(_WRONG_SIGN, lambda v: -v["k_lat"]), *_INTERPOLATION_MISTAKES), label="correction for latitude"
)
# Where no time is asked first, the northern rows show only as a wrong sign, so one hint must serve for both mistakes.
_ROWS_OR_SIGN = (
    "Check that you used the rows for south latitude, and whether their times get earlier or later southward."
)
_FOR_LATITUDE_FIRST = replace(
    _FOR_LATITUDE,
    mistakes=(
        Mistake(_WRONG_SIGN, lambda v: -v["k_lat"] if v["lat"] > 0 else None),
        Mistake(_ROWS_OR_SIGN, lambda v: -v["k_lat"] if v["lat"] < 0 else None),
        *_INTERPOLATION_MISTAKES,
    ),
)
_OTHER_DAY = Ask(
    "t_other",
    (
        Mistake(
            "That is the wrong day. In west longitude take the day after, and in east the day before.", _wrong_other_day
        ),
        Mistake(_FARTHER_ROW, lambda v: _other_day(v, _far_row(v))),
    ),
    steps=0,
    label="time in the same row on the neighbouring day",
)
_FOR_LONGITUDE = Ask(
    "k_lon",
    (
        Mistake(
            "The sign is wrong. The correction is minus if the neighbouring day's time is the earlier one.",
            lambda v: -v["k_lon"],
        ),
    ),
    label="correction for longitude",
)
_LOCAL = Ask("ts", (Mistake("The correction for latitude was left out.", lambda v: v["ts"] - 60 * v["k_lat"]),))
_MOONS_LOCAL = Ask(
    "ts", (*_LOCAL.mistakes, Mistake("The correction for longitude was left out.", lambda v: v["ts"] - 60 * v["k_lon"]))
)
_UNIVERSAL = Ask("UT", (Mistake(_LONGITUDE, lambda v: v["ts"] + v["lon_time"]),))
_ZONE_TIME = Ask(
    "tx",
    (
        Mistake("The zone index was subtracted. Add it to UT, with its sign.", lambda v: v["UT"] - 3600 * v["x"]),
        Mistake(
            "That is local mean time. The ship's clock keeps zone time: add the zone index to UT.", lambda v: v["ts"]
        ),
    ),
)


def _deal_under_way(event: str, earliest: int, latest: int) -> Callable[[Draw], Givens | None]:
    """The ship starts at a whole hour of zone time, from `earliest` to `latest`."""

    def deal(draw: Draw) -> Givens | None:
        ship = at_local_hour(draw, 12, 12)
        # A run of a hundred miles needs an ocean, and must stay in its zone and between its two rows.
        in_an_ocean = ship.waters not in ("the southern Adriatic", "the Ionian Sea")
        clear_of_zone_edge = abs(ship.lon / 15 - zone_index(ship.lon)) < 0.3
        clear_of_rows = latitudes_around(ship.lat - 1.2) == latitudes_around(ship.lat + 1.2)
        if not (in_an_ocean and clear_of_zone_edge and clear_of_rows):
            return None
        east_or_west = draw.choice("east or west", (90, 270))
        course = east_or_west + draw.signed("course", 12, 35, 1)
        return {
            "waters": ship.waters,
            "lat": LATITUDE.write(ship.lat),
            "lon": LONGITUDE.write(ship.lon),
            "date": ship.givens()["date"],
            "event": event,
            "tx": f"{draw.integer('start', earliest, latest):02}:00",
            "course": f"{course:03.0f}°",
            "speed": f"{draw.integer('speed', 14, 18)} kn",
        }

    return deal


def _under_way(givens: Givens, sheet: Worksheet) -> object:
    start = f"{givens['date']} {givens['tx']}"
    position = (givens["lat"], givens["lon"])
    return event_under_way(givens["event"], start, *position, givens["course"], givens["speed"], sheet=sheet)


def _minutes_as_decimals(lines: Values) -> float:
    """4h 25m taken for 4.25 hours."""
    hours, minutes = divmod(round(lines["dt"] / 60), 60)
    return lines["b"] * (hours + minutes / 100)


def _new_longitude_wrong_way(lines: Values) -> float:
    return lines["lon_new"] - 2 * lines["dlon"] / 60


_FIRST_ESTIMATE = tagged("1", replace(_UNIVERSAL, label="universal time"), _ZONE_TIME, whose="first estimate")
_DISTANCE = Ask(
    "D",
    (Mistake("Minutes read as decimals: divide the minutes by 60 to get hours.", _minutes_as_decimals),),
    steps=6,
)
_NEW_LATITUDE = Ask(
    "lat_new",
    (
        Mistake(
            "Δφ was applied the wrong way. See whether your course leads north or south.",
            lambda v: v["lat_new"] - 2 * v["dlat"] / 60,
        ),
    ),
    steps=6,
)
_NEW_LONGITUDE = (
    Ask(
        "dlon",
        (
            Mistake(
                "That is the departure, in miles. Divide it by the cosine of the middle latitude.",
                lambda v: v["D"] * sin(v["K"]),
            ),
        ),
        steps=12,
    ),
    Ask(
        "lon_new",
        (
            Mistake(
                "Δλ was applied the wrong way. See whether your course leads east or west.", _new_longitude_wrong_way
            ),
        ),
        steps=12,
    ),
)
_SECOND_ESTIMATE = (Ask("UT_2", whose="second estimate"), Ask("tx_ship", label="zone time", whose="second estimate"))
_UNDER_WAY = (
    "You are in {waters}. At {tx} zone time on {date}, your position is {lat} {lon}. Your true course is {course}, "
    "and your speed is {speed}."
)
_TWO_ESTIMATES = (
    "Make a first estimate for the position that is given. Find the ship's position at that time. Then make a second "
    "estimate for the new position."
)
_WHERE = "On {date} you will be in {waters}, at {lat} {lon}."
_WHICH_ROW = "In the almanac, start from the row that is nearer to the equator."

PROBLEMS = (
    Problem(
        name="length of the day",
        deal=_deal_formula,
        statement=(
            "You are in {waters}, at {lat} {lon}. The Sun's declination is {dec}. The Sun crosses the meridian at "
            "{noon} local mean time. Use the cosine rule to find the local mean times of sunrise and sunset. Then find "
            "the UT of sunset. "
            "Keep four decimals in cos s, and two in s."
        ),
        work=_formula,
        asks=_BY_FORMULA,
    ),
    Problem(
        name="sunset by the almanac",
        deal=_deal_event("sunrise", "sunset"),
        statement=f"{_WHERE} Find the zone time of {{event}}. {_WHICH_ROW}",
        work=_event,
        asks=(_FOR_LATITUDE_FIRST, _LOCAL, _UNIVERSAL, _ZONE_TIME),
        misreadings=(replace(_NORTHERN_ROWS, advice=_ROWS_OR_SIGN),),
        by_calculator=False,
        almanac=_extracts,
    ),
    Problem(
        name="call for stars",
        deal=_deal_event("nautical dawn", "civil dusk"),
        statement=f"{_WHERE} The master wants to be on the bridge at {{event}}. What zone time is that? {_WHICH_ROW}",
        work=_event,
        asks=(_NEARER_ROW, _FOR_LATITUDE, _LOCAL, _UNIVERSAL, _ZONE_TIME),
        misreadings=(_NORTHERN_ROWS, _OTHER_TWILIGHT),
        by_calculator=False,
        almanac=_extracts,
    ),
    Problem(
        name="moonrise",
        deal=_deal_event("moonrise", "moonset"),
        statement=f"{_WHERE} Find the zone time of {{event}}. {_WHICH_ROW} Use the same row on the neighbouring day.",
        work=_event,
        asks=(_NEARER_ROW, _FOR_LATITUDE, _OTHER_DAY, _FOR_LONGITUDE, _MOONS_LOCAL, _UNIVERSAL, _ZONE_TIME),
        misreadings=(_NORTHERN_ROWS,),
        by_calculator=False,
        almanac=_extracts,
    ),
    Problem(
        name="noon under way",
        deal=_deal_under_way(NOON, 6, 8),
        statement=f"{_UNDER_WAY} Find the zone time of the Sun's meridian passage at the ship. {_TWO_ESTIMATES}",
        work=_under_way,
        asks=(*_FIRST_ESTIMATE, _DISTANCE, *_NEW_LONGITUDE, *_SECOND_ESTIMATE),
        almanac=lambda givens: [summary_page(one_day(givens["date"]))],
    ),
    Problem(
        name="sunrise under way",
        deal=_deal_under_way("sunrise", 1, 1),
        statement=f"{_UNDER_WAY} Find the zone time of sunrise at the ship. {_TWO_ESTIMATES}",
        work=_under_way,
        asks=(
            *tagged("1", _LOCAL, whose="first estimate"),
            *_FIRST_ESTIMATE,
            _DISTANCE,
            _NEW_LATITUDE,
            *_NEW_LONGITUDE,
            *tagged("2", Ask("ts"), whose="second estimate"),
            *_SECOND_ESTIMATE,
        ),
        almanac=_extracts,
    ),
)
