"""What an observer writes down with a sight, read from numbers or text and checked."""

from enum import StrEnum

from nautika_lib.almanac.bodies import body_name
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_angle
from nautika_lib.notation.names import choose, fold, spellings
from nautika_lib.notation.numbers import Numbers, NumbersOrText, as_numbers, within
from nautika_lib.notation.units import CELSIUS, CORRECTION, HECTOPASCALS, KNOTS, METRES, MILES

HAS_LIMBS = ("Sun", "Moon")


class Horizon(StrEnum):
    """What the altitude is measured from."""

    SEA = "sea"
    SHORE = "shore"
    """A waterline that is nearer than the sea horizon."""
    ARTIFICIAL = "artificial"
    """The body's own image in a level mirror or a liquid. The sextant reads twice the altitude."""
    BUBBLE = "bubble"

    @property
    def has_dip(self) -> bool:
        return self in (Horizon.SEA, Horizon.SHORE)


HORIZON_SPELLINGS = spellings(
    {
        "sea": "sea horizon,natural,natural horizon,visible,open sea,more,morski,morski horizont,prirodni",
        "shore": "shore horizon,shoreline,coast,waterline,dip short,short,obala,obalni,obalni horizont",
        "artificial": "artificial horizon,AH,art.,mirror,reflected,double altitude,umjetni,umjetni horizont",
        "bubble": "bubble sextant,bubble horizon,libela,libelni,libelni sekstant",
    }
)
_LIMBS = spellings(
    {
        "lower": "L,LL,lower limb,lower edge,donji,donji rub",
        "upper": "U,UL,upper limb,upper edge,gornji,gornji rub",
        "centre": "C,center,središte,sredina",
    }
)
_DISCS = spellings(
    {
        "Sun": "Sun's,the Sun's,of the Sun,of Sun,Sunce,Sunca,Sunčev",
        "Moon": "Moon's,the Moon's,of the Moon,of Moon,Mjesec,Mjeseca,Mjesečev",
    }
)


def _names_with_limbs() -> dict[str, tuple[str, str]]:
    """Every spelling of the Sun and Moon, with every spelling of a limb before it or after it."""
    names = {}
    for disc_spelling, disc in _DISCS.items():
        for limb_spelling, limb in _LIMBS.items():
            names[disc_spelling + limb_spelling] = (disc, limb)
            names[limb_spelling + disc_spelling] = (disc, limb)
    return names


_NAMES_WITH_LIMBS = _names_with_limbs()


def as_limb(text: str) -> str:
    return choose(text, _LIMBS, "limb")


def body_and_limb(body: str, limb: str | None = None) -> tuple[str, str | None]:
    """The almanac's name for a body, and its limb. The limb may be part of the name, as in "Sun LL"."""
    if limb is not None:
        limb = as_limb(limb)
    if not isinstance(body, str) or fold(body) not in _NAMES_WITH_LIMBS:
        return body_name(body), limb
    name, named_limb = _NAMES_WITH_LIMBS[fold(body)]
    if limb not in (None, named_limb):
        raise NautikaError(f"The name {body!r} says {named_limb}, but the limb is given as {limb}. Give one of them.")
    return name, named_limb


def as_horizon(text: str) -> Horizon:
    return Horizon(choose(text, HORIZON_SPELLINGS, "horizon"))


def as_sextant_altitude(altitude: NumbersOrText, horizon: Horizon = Horizon.SEA) -> Numbers:
    reading = as_angle(altitude, "sextant altitude", "")
    if horizon is Horizon.ARTIFICIAL:
        return within(reading, 0, 180, "double altitude", "°")
    return within(reading, -2, 92, "sextant altitude", "°")


def as_eye_height(eye_m: NumbersOrText) -> Numbers:
    metres = as_numbers(eye_m, "height of eye", METRES.read)
    return within(metres, 0, 500, "height of eye", "m")


def as_shore_distance(shore_nm: NumbersOrText) -> Numbers:
    miles = as_numbers(shore_nm, "distance of the shore", MILES.read)
    return within(miles, 0.05, 100, "distance of the shore", "M")


def as_instrument_correction(arcmin: NumbersOrText) -> Numbers:
    minutes = as_numbers(arcmin, "sextant correction", CORRECTION.read)
    return within(minutes, -60, 60, "sextant correction", "′")


def as_temperature(temperature_c: NumbersOrText) -> Numbers:
    celsius = as_numbers(temperature_c, "temperature", CELSIUS.read)
    return within(celsius, -60, 60, "temperature", "°C")


def as_pressure(pressure_hpa: NumbersOrText) -> Numbers:
    hectopascals = as_numbers(pressure_hpa, "pressure", HECTOPASCALS.read)
    return within(hectopascals, 800, 1100, "pressure", "hPa")


def as_speed(speed_kn: NumbersOrText) -> Numbers:
    knots = as_numbers(speed_kn, "speed", KNOTS.read)
    return within(knots, 0, 100, "speed", "kn")
