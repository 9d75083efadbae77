"""A problem of set 13: three stars from a moving ship, brought to one time and plotted."""

import math
from collections.abc import Mapping
from dataclasses import replace
from datetime import timedelta

from nautika_lib.celestial.cocked_hat import middle_of_hat
from nautika_lib.celestial.crossing import advance
from nautika_lib.celestial.sight import LineOfPosition, intercept_line
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem, tagged
from nautika_lib.homework.sight_asks import INTERCEPT, MILES_AS_LONGITUDE, SIGNS
from nautika_lib.homework.situations import Ship, in_twilight, reckoned_in_minutes
from nautika_lib.homework.slips import IN_RADIANS
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.angles import parse_angle, wrap_180
from nautika_lib.notation.units import ANGLE, AZIMUTH, KNOTS
from nautika_lib.spherical import along_rhumb, cos
from nautika_lib.worksheet import Worksheet

_MOST_UNEVEN = 18
"""Degrees by which a star may miss the azimuth that would spread the three evenly."""


def _spread_stars(draw: Draw, azimuths: Mapping[str, float]) -> list[str] | None:
    """A star, and the two that are nearest to 120° from it on either side."""
    first = draw.choice("first star", sorted(azimuths))
    stars = [first]
    for turn in (120, 240):
        wanted = azimuths[first] + turn
        misses = {name: abs(wrap_180(azimuth - wanted)) for name, azimuth in azimuths.items()}
        nearest = min(misses, key=misses.__getitem__)
        if misses[nearest] > _MOST_UNEVEN:
            return None
        stars.append(nearest)
    return stars


def _deal(draw: Draw) -> Givens | None:
    ship = in_twilight(draw)
    azimuths = ship.stars()
    stars = _spread_stars(draw, azimuths)
    if stars is None:
        return None
    # On this course, the run shows clearly in the lines of both earlier stars.
    off_the_bow = draw.choice("ahead or astern", (0, 180)) + draw.integer("off the bow", 35, 50)
    course = round(azimuths[stars[0]] - off_the_bow) % 360
    speed = 2 * draw.integer("speed", 8, 11)
    believed = reckoned_in_minutes(draw, ship)
    # The same small error in each altitude opens a hat of about a mile.
    error = draw.signed("common error", 0.3, 0.5, 0.1) / 60
    minutes_before = (draw.integer("first minutes", 7, 9), draw.integer("second minutes", 4, 5), 0)

    givens = {**believed.givens(), "K": f"{course:03}°", "b": f"{speed} kn"}
    for tag, (star, minutes) in enumerate(zip(stars, minutes_before, strict=True), start=1):
        ut = ship.ut - timedelta(minutes=minutes)
        lat, lon = along_rhumb(ship.lat, ship.lon, course, -speed * minutes / 60)
        true, _ = Ship(ship.waters, lat, lon, ut).sees(star)
        computed, azimuth = replace(believed, ut=ut).sees(star)
        givens[f"body{tag}"] = star
        givens[f"minutes{tag}"] = str(minutes)
        givens[f"Vp{tag}"] = ANGLE.write(true + error)
        givens[f"Vr{tag}"] = ANGLE.write(computed)
        givens[f"omega{tag}"] = AZIMUTH.write(azimuth)
    return givens


def _line_at_time_of_fix(givens: Givens, tag: str, sheet: Worksheet) -> LineOfPosition:
    body = givens[f"body{tag}"]
    part = sheet.part(f"Line {tag}: {body}", tag)
    true = part.given("Vp", "Vp", givens[f"Vp{tag}"], ANGLE, "true altitude")
    computed = part.given("Vr", "Vr", givens[f"Vr{tag}"], ANGLE, "computed altitude")
    azimuth = part.given("omega", "ω", givens[f"omega{tag}"], AZIMUTH, "azimuth")
    line = LineOfPosition(body, azimuth, intercept_line(part, true, computed))
    seconds = 60 * int(givens[f"minutes{tag}"])
    if not seconds:
        return line
    return advance(line, parse_angle(givens["K"]), KNOTS.read(givens["b"]), seconds, part)


def _work(givens: Givens, sheet: Worksheet) -> object:
    lines = [_line_at_time_of_fix(givens, tag, sheet) for tag in ("1", "2", "3")]
    return middle_of_hat(lines, givens["lat"], givens["lon"], sheet=sheet.part("The middle of the cocked hat"))


_SIGN_OF_RUN = "The sign is wrong. k is plus if the azimuth is within 90° of the course, and minus if it is not."
_RUN = Ask(
    "k_run",
    (
        Mistake(IN_RADIANS, lambda v: v["D"] * math.cos(v["omega"] - v["K"])),
        Mistake(_SIGN_OF_RUN, lambda v: -v["k_run"]),
        Mistake("Only the part of the run along the azimuth counts: multiply by cos(ω − K).", lambda v: v["D"]),
    ),
    steps=2,
    label="correction for the run",
)
_MOVED = Ask(
    "dV_moved",
    (Mistake("Add k, with its sign, to the intercept.", lambda v: v["dV"] - v["k_run"]),),
    label="intercept at the time of the fix",
)
_OTHER_SIDE = (
    "The size is right, but the sign is wrong. Plot a plus intercept toward the body, and a minus intercept away "
    "from it. Then count north and east as plus."
)
# A careful plot at a centimetre to the mile is good to half a mile.
_FROM_THE_PLOT = (
    Ask("dlat", (Mistake(_OTHER_SIDE, lambda v: -v["dlat"]),), steps=5, label="difference of latitude, + north"),
    Ask("lat_fix", (Mistake(SIGNS, lambda v: v["lat_dr"] - v["dlat"] / 60),), label="latitude of the fix"),
    Ask(
        "dlon",
        (
            Mistake(_OTHER_SIDE, lambda v: -v["dlon"]),
            Mistake(MILES_AS_LONGITUDE, lambda v: v["dlon"] * cos(v["lat_dr"])),
        ),
        steps=6,
        label="difference of longitude, + east",
    ),
    Ask("lon_fix", (Mistake(SIGNS, lambda v: v["lon_dr"] - v["dlon"] / 60),), label="longitude of the fix"),
)

PROBLEM = Problem(
    name="three stars plotted",
    deal=_deal,
    statement=(
        "In {waters} your ship steers K = {K} at {b}. You observe three stars, and work all three sights from the "
        "dead-reckoning position φz = {lat}, λz = {lon}. "
        "Sight 1 is of {body1}, {minutes1} minutes before the last sight: Vp = {Vp1}, Vr = {Vr1}, ω = {omega1}. "
        "Sight 2 is of {body2}, {minutes2} minutes before the last sight: Vp = {Vp2}, Vr = {Vr2}, ω = {omega2}. "
        "Sight 3, the last, is of {body3}: Vp = {Vp3}, Vr = {Vr3}, ω = {omega3}. "
        "Find the three intercepts. Bring the first two to the time of the last sight. "
        "Plot the three lines, with 1 cm for a mile. The fix is the middle of the cocked hat: measure it on your plot."
    ),
    work=_work,
    asks=(
        *tagged("1", INTERCEPT, _RUN, _MOVED, whose="first star"),
        *tagged("2", INTERCEPT, _RUN, _MOVED, whose="second star"),
        *tagged("3", INTERCEPT, whose="third star"),
        *_FROM_THE_PLOT,
    ),
)
