"""Rising, setting and twilight."""

from collections.abc import Callable
from datetime import date

from nautika_lib.almanac.days import one_day
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.event_tables import COLUMNS, LATITUDES, event_time, latitudes_around, neighbour
from nautika_lib.almanac.events import horizon_altitude
from nautika_lib.almanac.timekeeping import arc_to_time
from nautika_lib.errors import NautikaError
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem
from nautika_lib.homework.short_tables import reversed_sign
from nautika_lib.homework.situations import at_local_hour
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180
from nautika_lib.notation.times import parse_date
from nautika_lib.notation.units import HOURS_AND_MINUTES, LATITUDE, LONGITUDE, TIME_OF_DAY, degrees, number
from nautika_lib.spherical import angle_by_cosine_rule, arccos, cos
from nautika_lib.tables.daily_pages import events_page
from nautika_lib.tables.page import Page
from nautika_lib.worksheet import Worksheet

_SUNSET_ALTITUDE = horizon_altitude(0, 16)


def _deal_formula(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 12, 12)
    sun = place("Sun", ship.ut)
    noon = TIME_OF_DAY.write(43200 - arc_to_time(wrap_180(sun.gha + ship.lon)))
    return {**ship.givens(), "dec": LATITUDE.write(sun.dec), "noon": noon} if abs(sun.dec) > 6 else None


def _cosine_at(lat: float, dec: float, altitude: float = _SUNSET_ALTITUDE) -> float:
    return cos(angle_by_cosine_rule(lat, altitude, dec))


def _formula(givens: Givens, sheet: Worksheet) -> object:
    lat, dec = (
        sheet.given("lat", "φ", givens["lat"], LATITUDE, "latitude"),
        sheet.given("dec", "δ", givens["dec"], LATITUDE, "declination"),
    )
    noon = sheet.given("Tm", "Tm", givens["noon"], TIME_OF_DAY, "meridian passage")
    source = "(sin(−50′) − sin φ sin δ) / (cos φ cos δ)"
    cosine = sheet.line(
        "cos_s", "cos s", _cosine_at(lat, dec), number(4, like=0.1234), "cosine of the hour angle", source
    )
    s = sheet.line("s", "s", arccos(cosine), degrees(2), "hour angle at sunset", "arccos")
    half = sheet.line("half", "Δt", arc_to_time(s), HOURS_AND_MINUTES, "half the day", "s / 15°")
    sheet.line("rise", "ts", noon - half, TIME_OF_DAY, "sunrise, local mean time", "Tm − Δt", result=True)
    sunset = sheet.line("set", "ts", noon + half, TIME_OF_DAY, "sunset", "Tm + Δt", result=True)
    lon = sheet.given("lon", "λ", givens["lon"], LONGITUDE, "longitude")
    source = "ts − λ / 15°"
    return sheet.line("UT", "UT", sunset - arc_to_time(lon), TIME_OF_DAY, "sunset, universal time", source, result=True)


def _deal_event(*events: str) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        givens = {**at_local_hour(draw, 12, 12).givens(), "event": draw.choice("event", events)}
        try:
            sheet = _event(givens, Worksheet(rounded=True))
        except NautikaError:
            return None
        return givens if abs(sheet["k_lat"].value) >= 3 and 1800 < sheet["tx"].value < 84600 else None

    return deal


def _event(givens: Givens, sheet: Worksheet) -> Worksheet:
    return event_time(givens["event"], givens["date"], givens["lat"], givens["lon"], sheet=sheet).worksheet


def _extracts(givens: Givens) -> list[Page]:
    day, body = parse_date(givens["date"]), COLUMNS[givens["event"]][0]
    row = LATITUDES.index(latitudes_around(LATITUDE.read(givens["lat"]))[0])
    dates: list[date] = [day] if body == "Sun" else [neighbour(day, 1), day, neighbour(day, -1)]
    columns = [column for column, (whose, *_) in COLUMNS.items() if whose == body]
    return [events_page(one_day(each), LATITUDES[row - 2 : row + 3], columns) for each in dates]


_LATITUDE = reversed_sign(
    "k_lat", "Go from the first time toward the second: if that is earlier, the correction is minus."
)
_NEARER_ROW = Ask("t_near", steps=0, label="time in the row nearer to the equator")
_EAST_IS_EARLIER = "East of Greenwich things happen earlier: UT = ts − λ, with east as plus."
_TO_THE_SHIP = (
    Ask("ts"),
    Ask(
        "UT",
        (Mistake(_EAST_IS_EARLIER, lambda v: v["ts"] + v["lon_time"]),),
    ),
    Ask("tx", (Mistake("Zone time is UT plus the zone index.", lambda v: v["UT"] - 3600 * v["x"]),)),
)
_WHERE = "On {date} you expect to be in {lat} {lon}, in {waters}."

PROBLEMS = (
    Problem(
        name="length of the day",
        deal=_deal_formula,
        statement=(
            "In {waters}, in {lat} {lon}, the Sun's declination is {dec}, and it crosses the meridian at {noon} local "
            "mean time. Find the local mean times of sunrise and sunset by formula, and the UT of sunset."
        ),
        work=_formula,
        asks=(
            Ask("cos_s", (
                Mistake("A south latitude or declination goes in with a minus sign.",
                          lambda v: _cosine_at(-v["lat"], v["dec"])),
                Mistake("That is for a true altitude of 0°. At sunset it is −50′.",
                          lambda v: _cosine_at(v["lat"], v["dec"], 0)),
            ), steps=8),
            Ask("s", steps=6),
            Ask("half"),
            Ask("rise", (Mistake("Count from the meridian passage, not from 12:00.", lambda v: 43200 - v["half"]),)),
            Ask("set"),
            Ask("UT", (Mistake(_EAST_IS_EARLIER, lambda v: v["set"] + arc_to_time(v["lon"])),)),
        ),
    ),
    Problem(
        name="sunset by the almanac",
        deal=_deal_event("sunrise", "sunset"),
        statement=f"{_WHERE} Find the zone time of {{event}} from the almanac.",
        work=_event,
        asks=(_LATITUDE, *_TO_THE_SHIP),
        almanac=_extracts,
    ),
    Problem(
        name="call for stars",
        deal=_deal_event("nautical dawn", "civil dusk"),
        statement=f"{_WHERE} The master wants to be on the bridge at {{event}}. What zone time is that?",
        work=_event,
        asks=(_NEARER_ROW, _LATITUDE, *_TO_THE_SHIP),
        almanac=_extracts,
    ),
    Problem(
        name="moonrise",
        deal=_deal_event("moonrise", "moonset"),
        statement=f"{_WHERE} Find the zone time of {{event}}.",
        work=_event,
        asks=(
            _NEARER_ROW,
            _LATITUDE,
            Ask("t_other", steps=0, label="the same row on the neighbouring day"),
            reversed_sign("k_lon", "The Moon is later in the west, and earlier in the east."),
            *_TO_THE_SHIP,
        ),
        almanac=_extracts,
    ),
)  # fmt: skip
