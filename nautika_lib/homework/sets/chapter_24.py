"""A day's work at sea."""

from dataclasses import replace
from datetime import timedelta

from nautika_lib.almanac.book import from_almanac
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.timekeeping import rate_chronometer
from nautika_lib.celestial.circles import Circle
from nautika_lib.celestial.days_work import current_found, noon_position
from nautika_lib.celestial.latitude import meridian_latitude
from nautika_lib.celestial.sight import LineOfPosition, Sight, work_sight
from nautika_lib.homework.passages import COURSE
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.sets import chapter_10, chapter_12, chapter_13, chapter_15
from nautika_lib.homework.short_tables import reversed_sign
from nautika_lib.homework.situations import Ship, at_local_hour, observe, sight_givens
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.times import format_date, format_time, parse_time, to_second
from nautika_lib.notation.units import ANGLE, AZIMUTH, CLOCK_CORRECTION, CORRECTION, LATITUDE, LONGITUDE, MILES
from nautika_lib.spherical import along_rhumb, sin
from nautika_lib.terrestrial.sailings import sail
from nautika_lib.worksheet import Worksheet


def _deal_rate(draw: Draw) -> Givens:
    first, between, since = (
        at_local_hour(draw, 12, 12).ut.date(),
        draw.integer("between", 8, 21),
        draw.integer("since", 6, 19),
    )
    old = draw.signed("St", 15, 150, 1)
    new = old + round(between * draw.signed("rate", 0.6, 3.4, 0.01))
    days = {
        f"day{at}": format_date(first + timedelta(days=later))
        for at, later in enumerate((0, between, between + since), 1)
    }
    return {**days, "St1": CLOCK_CORRECTION.write(old), "St2": CLOCK_CORRECTION.write(new)}


def _deal_current(draw: Draw) -> Givens | None:
    ship, hours, toward = at_local_hour(draw, 12, 12), draw.number("hours", 9, 24, 0.5), draw.integer("set", 0, 359)
    lat, lon = along_rhumb(ship.lat, ship.lon, toward, hours * draw.number("rate", 0.4, 1.4, 0.01))
    found = {"lat_fix": LATITUDE.write(lat), "lon_fix": LONGITUDE.write(lon), "hours": f"{hours:g} h"}
    return {**ship.givens(), **found} if 15 < toward % 90 < 75 and "Adriatic" not in ship.waters else None


def _forenoon_and_noon(draw: Draw) -> tuple[Ship, Ship, Ship, Givens] | None:
    """The ship at the forenoon sight, where she was then thought to be, the ship at noon, and the run between."""
    noon = chapter_15.on_meridian(at_local_hour(draw, 12, 12), "Sun")
    hours, course, speed = (
        draw.number("hours", 2.4, 3.4, 0.001),
        draw.integer("course", 0, 359),
        draw.integer("speed", 9, 16),
    )
    early = Ship(
        noon.waters,
        *along_rhumb(noon.lat, noon.lon, course, -speed * hours),
        to_second(noon.ut - timedelta(hours=hours)),
    )
    altitude, azimuth = early.sees("Sun")
    usable = altitude > 15 and sin(azimuth) > 0.6 and noon.sees("Sun")[0] < 78 and 10 < course % 90 < 80
    if not usable or "Adriatic" in noon.waters or not 0 < early.ut.hour < 20 or abs(place("Sun", noon.ut).dec) < 3:
        return None
    return early, chapter_13.reckoned(draw, early), noon, {"K": f"{course:03}°", "D": MILES.write(speed * hours)}


def _deal_crossing(draw: Draw) -> Givens | None:
    if not (ships := _forenoon_and_noon(draw)):
        return None
    early, believed, noon, run = ships
    sun = place("Sun", early.ut)
    line = Circle("Sun", sun.gha, sun.dec, early.sees("Sun")[0]).line_from(believed.lat, believed.lon)
    known = {
        "omega": AZIMUTH.write(line.azimuth),
        "dV": CORRECTION.write(line.intercept_arcmin),
        "noon": LATITUDE.write(noon.lat),
    }
    return {**believed.givens(), **run, **known}


def _run_to_noon(givens: Givens, sheet: Worksheet) -> tuple[float, float]:
    end = sail(
        (givens["lat"], givens["lon"]), givens["K"], givens["D"], "mid-latitude", sheet=sheet.part("The run to noon")
    )
    return end.lat, end.lon


def _crossing(givens: Givens, sheet: Worksheet) -> object:
    azimuth = sheet.given("omega", "ω", givens["omega"], AZIMUTH, "azimuth of the forenoon Sun")
    line = LineOfPosition("Sun", azimuth, sheet.given("dV", "ΔV", givens["dV"], CORRECTION, "its intercept"))
    return noon_position(line, _run_to_noon(givens, sheet), givens["noon"], sheet=sheet.part("The noon position"))


def _deal_day(draw: Draw) -> Givens | None:
    if not (ships := _forenoon_and_noon(draw)):
        return None
    early, believed, noon, run = ships
    first, second = (observe(draw, ship, "Sun", limb="lower") for ship in (early, noon))
    at_noon = {
        "Vo2": ANGLE.write(second.altitude),
        "ut2": format_time(noon.ut),
        "bearing": chapter_15.bearing_of(noon, "Sun"),
    }
    return {**believed.givens(), **run, **sight_givens(first), **at_noon}


def _day(givens: Givens, sheet: Worksheet) -> object:
    sight = Sight(
        "Sun", f"{givens['date']} {givens['tk']}", givens["Vo"], eye_m=givens["eye"], limb="lower", index_arcmin=givens["ki"],
        eccentricity_arcmin=givens["ke"], chronometer_s=givens["St"],
    )  # fmt: skip
    line = work_sight(sight, givens["lat"], givens["lon"], sheet=sheet.part("", "1")).line
    reckoning, part = _run_to_noon(givens, sheet), sheet.part("The noon sight", "2")
    altitude = replace(sight, altitude=givens["Vo2"]).true_altitude("Sun", parse_time(givens["ut2"]), part)
    dec = part.line("dec", "δ", from_almanac("Sun", givens["ut2"]).dec, LATITUDE, "declination", "almanac")
    lat = meridian_latitude(altitude, dec, givens["bearing"], sheet=part).lat
    return noon_position(line, reckoning, lat, sheet=sheet.part("The noon position"))


_RUN = (
    Ask("lat2", (Mistake("Add Δφ with its sign, south being minus.", lambda v: v["lat1"] - v["dlat"] / 60),)),
    Ask("lon2", (Mistake("Add Δλ with its sign, west being minus.", lambda v: v["lon1"] - v["dlon"] / 60),), steps=2),
)
_NOON = (
    reversed_sign("north", "It is the latitude found minus that reckoned."),
    Ask("east", steps=2),
    Ask(
        "lon_fix",
        (Mistake("R is in miles. Divide by cos φ for minutes of longitude.", lambda v: v["lon_dr"] + v["east"] / 60),),
        steps=2,
    ),
)

PROBLEMS = (
    Problem(
        name="chronometer rate",
        deal=_deal_rate,
        statement=(
            "By the noon time signal the chronometer's correction was {St1} on {day1}, and {St2} on {day2}. Then the "
            "radio failed. Find the daily rate, and the correction at noon on {day3}."
        ),
        work=lambda g, sheet: rate_chronometer((g["day1"], g["St1"]), (g["day2"], g["St2"]), g["day3"], sheet=sheet),
        asks=(
            reversed_sign("rate", "The rate is the later correction minus the earlier, over the days.", 5),
            Ask(
                "St_now",
                (
                    Mistake(
                        "The correction goes on changing the same way.", lambda v: v["St_2"] - v["rate"] * v["since"]
                    ),
                ),
            ),
        ),
    ),
    Problem(
        name="set and rate",
        deal=_deal_current,
        statement=(
            "In {waters}, {hours} after the last fix, the dead reckoning is {lat} {lon}, and the stars put you in "
            "{lat_fix} {lon_fix}. Find the set (K) and the rate of the current."
        ),
        work=lambda g, sheet: current_found(
            (g["lat"], g["lon"]), (g["lat_fix"], g["lon_fix"]), g["hours"], sheet=sheet
        ),
        asks=(
            Ask("dlat", steps=0),
            Ask("R"),
            replace(COURSE, steps=10, label="set of the current"),
            Ask("D"),
            Ask("rate"),
        ),
        with_tables=False,
    ),
    Problem(
        name="noon position",
        deal=_deal_crossing,
        statement=(
            "In {waters}, a forenoon Sun worked from {lat} {lon} gives ω = {omega} and ΔV = {dV}. You run {D} on {K}, and "
            "the noon sight gives {noon}. Find the dead reckoning at noon, and the longitude."
        ),
        work=_crossing,
        asks=(*_RUN, *_NOON),
        with_tables=False,
    ),
    Problem(
        name="Sun, run, Sun",
        deal=_deal_day,
        statement=(
            "On {date} (Greenwich date), in dead reckoning {lat} {lon}, you take the Sun's lower limb: tk = {tk} (24-hour time), "
            "Vo = {Vo}. The height of eye is {eye}; ki = {ki}, ke = {ke}, St = {St}. You run {D} on {K}. At noon, "
            "{ut2} UT, the lower limb reads {Vo2}, bearing {bearing}. Find the noon position."
        ),
        work=_day,
        asks=(
            *tagged(
                "1",
                replace(chapter_10.UT, mistakes=chapter_10.UT.mistakes[:2]),
                chapter_12.TRUE_OF_SUN,
                chapter_10.LOCAL,
                Ask("dec"),
            ),
            *tagged("1", chapter_13.COMPUTED, chapter_13.DIRECTION, chapter_13.INTERCEPT),
            *_RUN,
            *tagged("2", chapter_12.TRUE_OF_SUN, Ask("dec"), chapter_15.LATITUDE_FOUND),
            *_NOON,
        ),
        almanac=lambda g: (*chapter_10.extracts("Sun", g["ut"]), *chapter_10.extracts("Sun", g["ut2"])[::2]),
    ),
)
