"""The celestial sphere and the kinds of time."""

from datetime import timedelta

from nautika_lib.almanac import kinds_of_time
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS
from nautika_lib.almanac.ephemeris import place
from nautika_lib.almanac.timekeeping import arc_to_time, zone_index
from nautika_lib.celestial import daily_circle
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, Values, tagged
from nautika_lib.homework.situations import TENTH, at_local_hour, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import wrap_180, wrap_360
from nautika_lib.notation.times import format_date, seconds_of_day
from nautika_lib.notation.units import CLOCK, CLOCK_CORRECTION, HOUR_ANGLE, HOURS_AND_MINUTES, LATITUDE, LONGITUDE
from nautika_lib.spherical import arccos, arcsin, arctan2, cos, sin, tan
from nautika_lib.worksheet import Worksheet

_DAY = timedelta(days=1)
_NOON_S = 43200
_TILT = daily_circle.TILT_OF_THE_ECLIPTIC

_NAMES_FOR_Z = "Look at the names. For z, subtract if φ and δ have the same name. Add if the names are contrary."
_LONGITUDE = "The longitude was applied the wrong way. Add an east longitude, and subtract a west longitude."
_MIDNIGHT = "Check the date. It goes forward one day if the time passes 24 h, and back one day if it goes below 0 h."


def _clear_of_zone_edge(lon: float) -> bool:
    return abs(lon / 15 - zone_index(lon)) < 0.47


def _deal_star_circle(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 22, 22)
    star = draw.choice("star", NAVIGATIONAL_STARS)
    dec = place(star, ship.ut).dec
    rises_well = 2 < abs(ship.lat - dec) < 85
    clear_of_the_limit = abs(abs(ship.lat + dec) - 90) > 1
    short_of_the_nadir = ship.lat * dec > 0 or abs(dec) < abs(ship.lat) - 1
    if not (rises_well and clear_of_the_limit and short_of_the_nadir and abs(dec) > 5):
        return None
    return {"waters": ship.waters, "lat": LATITUDE.write(ship.lat), "star": star, "dec": LATITUDE.write(dec)}


def _deal_prime_vertical(draw: Draw) -> Givens | None:
    half_of_day = draw.choice("half of the day", ("morning", "afternoon"))
    hour = 8 if half_of_day == "morning" else 16
    ship = at_local_hour(draw, hour, hour)
    summer = (4, 5, 6, 7, 8) if ship.lat > 0 else (10, 11, 12, 1, 2)
    if ship.ut.month not in summer:
        return None
    dec = place("Sun", ship.ut).dec
    if not 6 < abs(dec) < abs(ship.lat) - 6:
        return None
    return {
        "waters": ship.waters,
        "lat": LATITUDE.write(ship.lat),
        "date": format_date(ship.ut + timedelta(hours=ship.lon / 15)),
        "dec": LATITUDE.write(dec),
        "half": half_of_day,
    }


def _work_prime_vertical(givens: Givens, sheet: Worksheet) -> object:
    morning = givens["half"] == "morning"
    return daily_circle.sun_on_prime_vertical(givens["lat"], givens["dec"], morning=morning, sheet=sheet)


def _deal_ecliptic(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 12, 12)
    sun = place("Sun", ship.ut)
    right_ascension = place("Aries", ship.ut).gha - sun.gha
    longitude = wrap_360(arctan2(sin(right_ascension) / cos(_TILT), cos(right_ascension)))
    if not (10 < longitude % 90 < 80 and abs(ship.lat - sun.dec) > 2):
        return None
    date = format_date(ship.ut)
    return {"waters": ship.waters, "lat": LATITUDE.write(ship.lat), "date": date, "L": f"{longitude:.2f}°"}


def _deal_solar_times(draw: Draw) -> Givens | None:
    ship = at_local_hour(draw, 7.5, 16.5)
    if not _clear_of_zone_edge(ship.lon):
        return None
    greenwich_apparent = arc_to_time(place("Sun", ship.ut).gha) + _NOON_S
    equation = CLOCK.difference(greenwich_apparent, seconds_of_day(ship.ut))
    if abs(equation) < 60:
        return None
    aboard = ship.ut + timedelta(hours=zone_index(ship.lon))
    return {
        **ship.givens(),
        "ship_date": format_date(aboard),
        "tx": CLOCK.write(seconds_of_day(aboard)),
        "e": CLOCK_CORRECTION.write(equation),
    }


def _work_solar_times(givens: Givens, sheet: Worksheet) -> object:
    aboard = f"{givens['ship_date']} {givens['tx']}"
    return kinds_of_time.solar_times(aboard, givens["lon"], givens["e"], sheet=sheet)


def _deal_star_time(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    star = draw.choice("star", sorted(ship.stars()))
    aries = place("Aries", ship.ut).gha
    sha = wrap_360(place(star, ship.ut).gha - aries)
    return {**ship.givens(), "body": star, "Tz": CLOCK.write(arc_to_time(aries)), "SHA": HOUR_ANGLE.write(sha)}


def _deal_date_line(draw: Draw) -> Givens | None:
    """Along a parallel of the North Pacific that has no land on it."""
    in_the_east = draw.number("east", 146, 171, TENTH)
    in_the_west = -draw.number("west", 128, 171, TENTH)
    if not (_clear_of_zone_edge(in_the_east) and _clear_of_zone_edge(in_the_west)):
        return None
    start, end = draw.choice("way", ((in_the_east, in_the_west), (in_the_west, in_the_east)))
    miles = 60 * abs(wrap_180(end - start)) * cos(35)
    minutes = 10 * round(6 * miles / draw.number("speed", 13, 20, 0.1))
    days, rest = divmod(minutes, 24 * 60)
    leaves = at_local_hour(draw, 0, 24).ut
    # A time of exactly midnight could be written with either of two dates.
    if leaves.minute % 10 == 0 or rest < 60:
        return None
    return {
        "lon_1": LONGITUDE.write(start),
        "lon_2": LONGITUDE.write(end),
        "ship_date": format_date(leaves),
        "tx": f"{leaves:%H:%M}",
        "days": str(days),
        "hours": HOURS_AND_MINUTES.write(60 * rest),
    }


def _work_date_line(givens: Givens, sheet: Worksheet) -> object:
    aboard = f"{givens['ship_date']} {givens['tx']}"
    ends = (givens["lon_1"], givens["lon_2"])
    return kinds_of_time.arrival_time(aboard, *ends, givens["days"], givens["hours"], sheet=sheet)


def _longitude_reversed(key: str) -> Mistake:
    def reversed_(lines: Values) -> float:
        ahead = lines["lon_time"] if lines["lon"] > 0 else -lines["lon_time"]
        return float(lines[key] - 2 * ahead)

    return Mistake(_LONGITUDE, reversed_)


def _date(key: str) -> Ask:
    late = Mistake(_MIDNIGHT, lambda v: v[key] + _DAY)
    early = Mistake(_MIDNIGHT, lambda v: v[key] - _DAY)
    return Ask(key, (late, early))


_ZENITH_DISTANCE = Ask("z", (Mistake(_NAMES_FOR_Z, lambda v: abs(v["lat"] + v["dec"])),))
_ZONE = Ask(
    "x", (Mistake("The zone index has the sign of the longitude: + east, − west.", lambda v: -v["x"]),), steps=0
)
_UT = Ask(
    "UT",
    (Mistake("The zone index was added. Subtract it, with its sign: UT = tx − x.", lambda v: v["tx"] + 3600 * v["x"]),),
    steps=0,
)

PROBLEMS = (
    Problem(
        name="a star's daily circle",
        deal=_deal_star_circle,
        statement=(
            "Your ship is in {waters}, at φ = {lat}. The star {star} has δ = {dec}. Find the declination beyond which "
            "a star is circumpolar here. Then find this star's altitude at its upper and at its lower meridian passage."
        ),
        work=lambda givens, sheet: daily_circle.highest_and_lowest(givens["lat"], givens["dec"], sheet=sheet),
        asks=(
            Ask("limit", (Mistake("A circumpolar star has the same name as the latitude.", lambda v: -v["limit"]),)),
            _ZENITH_DISTANCE,
            Ask("V_upper"),
            Ask("p", (Mistake("That is measured from the other pole. Use the raised pole.", lambda v: 180 - v["p"]),)),
            Ask("V_lower", (Mistake("That is p − φ. The altitude is φ − p, with its sign.", lambda v: -v["V_lower"]),)),
        ),
        by_calculator=False,
    ),
    Problem(
        name="the Sun on the prime vertical",
        deal=_deal_prime_vertical,
        statement=(
            "On {date} your ship is in {waters}, at φ = {lat}. The Sun has δ = {dec}. Find its altitude, its local "
            "hour angle and the local apparent time when it crosses the prime vertical in the {half}."
        ),
        work=_work_prime_vertical,
        asks=(
            Ask(
                "V",
                (
                    Mistake(
                        "The sines were multiplied. Divide sin δ by sin φ.",
                        lambda v: arcsin(sin(v["dec"]) * sin(v["lat"])),
                    ),
                ),
                steps=6,
            ),
            Ask(
                "s_pole",
                (
                    Mistake(
                        "The tangents were multiplied. Divide tan δ by tan φ.",
                        lambda v: arccos(tan(v["dec"]) * tan(v["lat"])),
                    ),
                ),
                steps=6,
            ),
            Ask(
                "s",
                (
                    Mistake(
                        "That is on the other side of the meridian. The Sun is in the east before noon.",
                        lambda v: 360 - v["s"],
                    ),
                ),
            ),
            Ask("from_noon", steps=2),
            Ask(
                "tp",
                (
                    Mistake(
                        "Subtract Δt from 12 h in the morning. Add it in the afternoon.",
                        lambda v: 2 * _NOON_S - v["tp"],
                    ),
                ),
            ),
        ),
    ),
    Problem(
        name="the Sun on the ecliptic",
        deal=_deal_ecliptic,
        statement=(
            "At noon on {date} your ship is in {waters}, at φ = {lat}. The Sun's ecliptic longitude is L = {L}. Take "
            "ε = 23.44°. Find the Sun's declination, right ascension and sidereal hour angle, and its altitude at noon."
        ),
        work=lambda givens, sheet: daily_circle.sun_from_ecliptic(givens["L"], givens["lat"], sheet=sheet),
        asks=(
            Ask(
                "dec",
                (
                    Mistake(
                        "Check the name. δ is north if L is less than 180°, and south after that.", lambda v: -v["dec"]
                    ),
                ),
                steps=6,
            ),
            Ask(
                "RA_calculator",
                (
                    Mistake(
                        "tan L was divided by cos ε. Multiply them.", lambda v: arctan2(tan(v["L"]) / cos(_TILT), 1)
                    ),
                ),
                steps=2,
            ),
            Ask(
                "RA",
                (Mistake("That is 180° away. α is always within 3° of L.", lambda v: wrap_360(v["RA"] + 180)),),
            ),
            Ask("SHA"),
            _ZENITH_DISTANCE,
            Ask("V_upper", label="altitude at noon"),
        ),
    ),
    Problem(
        name="from the ship's clock to the Sun",
        deal=_deal_solar_times,
        statement=(
            "Your ship is in {waters}, at λ = {lon}. On {ship_date} the zone time is tx = {tx}. The equation of time "
            "is e = {e}. Find UT and the date at Greenwich, the local mean and apparent times, and the Sun's local "
            "hour angle."
        ),
        work=_work_solar_times,
        asks=(
            _ZONE,
            _UT,
            _date("date"),
            Ask("lon_time"),
            Ask("ts", (_longitude_reversed("ts"),)),
            Ask("tp", (Mistake("e was subtracted. Add it, with its own sign.", lambda v: v["ts"] - v["e"]),)),
            Ask(
                "s",
                (Mistake("The hour angle starts at noon. Take 12 h from tp first.", lambda v: v["s"] + 180),),
                steps=3,
            ),
        ),
        by_calculator=False,
    ),
    Problem(
        name="from sidereal time to a star",
        deal=_deal_star_time,
        statement=(
            "Your ship is in {waters}, at λ = {lon}. The Greenwich sidereal time is Tz = {Tz}. The star {body} has "
            "360° − α = {SHA}. Find the local sidereal time and the star's local hour angle."
        ),
        work=lambda givens, sheet: kinds_of_time.star_time(givens["Tz"], givens["lon"], givens["SHA"], sheet=sheet),
        asks=(
            Ask("lon_time"),
            Ask("tz", (_longitude_reversed("tz"),)),
            Ask(
                "s_aries",
                (
                    Mistake(
                        "Do not take 12 h from a sidereal time. It starts at the meridian.",
                        lambda v: v["s_aries"] + 180,
                    ),
                ),
                steps=3,
            ),
            Ask("s", (Mistake("360° − α was subtracted. Add it.", lambda v: v["s_aries"] - v["SHA"]),)),
        ),
        by_calculator=False,
    ),
    Problem(
        name="across the date line",
        deal=_deal_date_line,
        statement=(
            "Your ship is crossing the North Pacific. On {ship_date}, at zone time {tx}, it is at λ = {lon_1}. It "
            "crosses the date line, and reaches λ = {lon_2} after {days} days {hours}. Find the zone time and the "
            "date on board at the end."
        ),
        work=_work_date_line,
        asks=(
            *tagged("1", _ZONE, _UT, _date("date"), whose="at the start"),
            *tagged(
                "2",
                Ask("UT", steps=0),
                _date("date"),
                _ZONE,
                Ask(
                    "tx",
                    (
                        Mistake(
                            "The zone index was subtracted. Here it is added: tx = UT + x.",
                            lambda v: v["UT"] - 3600 * v["x"],
                        ),
                    ),
                    steps=0,
                ),
                _date("ship_date"),
                whose="at the end",
            ),
        ),
        by_calculator=False,
    ),
)
