"""Checking the compass."""

from collections.abc import Callable

from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.compass import amplitude_angle, by_abc, by_amplitude, compass_error
from nautika_lib.homework.problem import Ask, Givens, Mistake, Problem
from nautika_lib.homework.short_tables import azimuth, reversed_sign
from nautika_lib.homework.situations import Ship, at_local_hour, in_twilight
from nautika_lib.homework.variants import Draw
from nautika_lib.notation.units import AZIMUTH, HOUR_ANGLE, LATITUDE
from nautika_lib.worksheet import Worksheet

# Of about the size that each of these waters has had in recent years.
_VARIATION = {
    "the southern Adriatic": 4.5, "the Ionian Sea": 4, "the North Atlantic": -15, "the South Atlantic": -24,
    "the Indian Ocean": -18, "the North Pacific": -1.5, "the South Pacific": 19,
}  # fmt: skip


def _compass(draw: Draw, ship: Ship, true: float, magnetic: bool) -> Givens:
    error = draw.signed("deviation", 0.8, 4.5 if magnetic else 2.6, 0.1)
    if not magnetic:
        return {"by_compass": AZIMUTH.write(true - error)}
    variation = _VARIATION[ship.waters] + draw.number("variation", -0.6, 0.6, 0.1)
    return {
        "by_compass": AZIMUTH.write(true - error - variation),
        "var": f"{abs(variation):.1f}° {'EW'[variation < 0]}",
    }


def _deal_amplitude(rising: bool, magnetic: bool) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = at_local_hour(draw, *(6, 6) if rising else (18, 18))
        dec = place("Sun", ship.ut).dec
        true = 90 - amplitude_angle(ship.lat, dec) if rising else 270 + amplitude_angle(ship.lat, dec)
        return (
            {**ship.givens(), "dec": LATITUDE.write(dec), **_compass(draw, ship, true, magnetic)}
            if abs(dec) > 5
            else None
        )

    return deal


def _deal_abc(star: bool) -> Callable[[Draw], Givens | None]:
    def deal(draw: Draw) -> Givens | None:
        ship = in_twilight(draw) if star else at_local_hour(draw, 6.5, 17.5)
        body = draw.choice("star", sorted(ship.stars(8, 40))) if star else "Sun"
        at, (altitude, true) = place(body, ship.ut), ship.sees(body)
        lha = (at.gha + ship.lon) % 360
        usable = 8 < altitude < 40 and 25 < lha % 180 < 155 and abs(lha % 180 - 90) > 8 and 5 < abs(at.dec) < 60
        known = {"body": body, "dec": LATITUDE.write(at.dec), "s": HOUR_ANGLE.write(lha)}
        return {**ship.givens(), **known, **_compass(draw, ship, true, magnetic=star)} if usable else None

    return deal


def _work(rising: bool | None) -> Callable[[Givens, Worksheet], object]:
    def work(givens: Givens, sheet: Worksheet) -> object:
        if rising is None:
            true = by_abc(givens["lat"], givens["dec"], givens["s"], sheet=sheet).azimuth
        else:
            true = by_amplitude(givens["lat"], givens["dec"], rising=rising, sheet=sheet).azimuth
        return compass_error(true, givens["by_compass"], givens.get("var"), sheet=sheet)

    return work


_TOTAL = reversed_sign("Ku", "The correction is true minus compass.", 2)
_DEVIATION = Ask(
    "dev", (Mistake("Variation is taken out of the total, with west as minus.", lambda v: v["Ku"] + v["var"]),)
)
_AMPLITUDE = (
    reversed_sign("A", "The amplitude is named as the declination, whatever the latitude.", 2),
    Ask(
        "omega",
        (
            Mistake(
                "A northerly amplitude takes the bearing toward north: below 090°, or above 270°.",
                lambda v: 180 - v["omega"],
            ),
        ),
        steps=2,
    ),
)
_ABC = (
    reversed_sign("A", "A is minus, unless the body is over 90° from the meridian.", 15),
    reversed_sign("B", "B is plus if the declination has the latitude's name, and minus if not.", 15),
    Ask("C", steps=5),
    azimuth("omega"),
)
_EXACTLY = "Interpolate in the tables, or use the formulas."
_AT = "In {waters}, in latitude {lat},"

PROBLEMS = (
    Problem(
        name="gyro by amplitude",
        deal=_deal_amplitude(rising=True, magnetic=False),
        statement=(
            f"{_AT} the rising Sun, δ = {{dec}}, bears {{by_compass}} by gyro when its centre is on the true "
            f"horizon. Find the gyro's correction. {_EXACTLY}"
        ),
        work=_work(rising=True),
        asks=(*_AMPLITUDE, _TOTAL),
    ),
    Problem(
        name="deviation by amplitude",
        deal=_deal_amplitude(rising=False, magnetic=True),
        statement=(
            f"{_AT} the setting Sun, δ = {{dec}}, bears {{by_compass}} by magnetic compass when its centre is on "
            f"the true horizon. The variation is {{var}}. Find the deviation. {_EXACTLY}"
        ),
        work=_work(rising=False),
        asks=(*_AMPLITUDE, _TOTAL, _DEVIATION),
    ),
    Problem(
        name="gyro by ABC",
        deal=_deal_abc(star=False),
        statement=(
            f"{_AT} the Sun bears {{by_compass}} by gyro. The almanac gives s = {{s}} and δ = {{dec}}. Find the "
            f"gyro's correction by ABC. {_EXACTLY}"
        ),
        work=_work(rising=None),
        asks=(*_ABC, _TOTAL),
    ),
    Problem(
        name="deviation by a star",
        deal=_deal_abc(star=True),
        statement=(
            f"{_AT} {{body}} bears {{by_compass}} by magnetic compass; s = {{s}} and δ = {{dec}}. The variation is "
            f"{{var}}. Find the deviation by ABC. {_EXACTLY}"
        ),
        work=_work(rising=None),
        asks=(*_ABC, _TOTAL, _DEVIATION),
    ),
)
