"""Tables 30 to 39: corrections to the altitude."""

from collections.abc import Callable
from datetime import datetime

import numpy as np

from nautika_lib.almanac.ephemeris import MOON_TO_EARTH, place
from nautika_lib.celestial import corrections
from nautika_lib.celestial.corrections import mean_refraction_arcmin, parallax_arcmin
from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import ARCMIN_TO_SECONDS, CORRECTION, MONTH, short_angle, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid

_ROUND_SEMIDIAMETER_ARCMIN = 16.0
_SUN_PARALLAX_ARCMIN = 0.1466


def _apparent(*steps: float) -> Argument:
    return Argument("Va", "apparent altitude", short_angle(), grid(*steps))


def _correction(symbol: str, name: str, formula: Callable[..., Numbers]) -> Quantity:
    return Quantity(symbol, name, CORRECTION, formula)


def _sun_third(month: Numbers, altitude: Numbers, toward_centre: int) -> Numbers:
    """What table 30 leaves out for the Sun: its parallax, and how far its radius is from 16′ (chapter 12)."""
    # The Earth's orbit repeats closely enough for any one year to serve them all.
    sun = place("Sun", [datetime(2022, number, 15) for number in range(1, 13)])
    index = np.clip(month, 1, 12).astype(int) - 1
    radius = np.take(sun.sd_arcmin, index)
    parallax = parallax_arcmin(np.take(sun.hp_arcmin, index), altitude)
    correction = toward_centre * (radius - _ROUND_SEMIDIAMETER_ARCMIN) + parallax
    is_a_month = index + 1 == month
    return np.where(is_a_month, correction, np.nan)


def _moon_total(apparent: Numbers, hp_arcmin: Numbers, toward_centre: int) -> Numbers:
    """Refraction, semidiameter and parallax, each from the altitude that the one before it left (chapter 12)."""
    limb = apparent - mean_refraction_arcmin(apparent) / 60
    radius = corrections.augmented_arcmin(MOON_TO_EARTH * hp_arcmin, hp_arcmin, limb)
    centre = limb + toward_centre * radius / 60
    return 60 * (centre - apparent) + parallax_arcmin(hp_arcmin, centre)


_SKY = _apparent(5, 1 / 6, 10, 1 / 2, 20, 1, 40, 5, 90)
_EYE = Argument("Voka", "height of eye", short_number(" m"), grid(1, 1, 40, 2, 60))
_MOON = (_apparent(5, 1, 90), Argument("πh", "horizontal parallax", short_number("′"), grid(53, 1, 62)))
_MEAN = Argument("ρs", "mean refraction", short_number("′"), grid(0, 1, 10, 5, 40))
_WEATHER_NOTE = "This sign is for the refraction. For the altitude, use the opposite sign."

TABLES = (
    Table(
        "30", "First altitude correction for the Sun, stars and planets",
        "Prvi popravak visine za Sunce, zvijezde i planete",
        (_SKY,),
        (
            _correction("☉ lower", "the Sun's lower limb", lambda v: _ROUND_SEMIDIAMETER_ARCMIN - mean_refraction_arcmin(v)),
            _correction("☉ upper", "the Sun's upper limb", lambda v: -_ROUND_SEMIDIAMETER_ARCMIN - mean_refraction_arcmin(v)),
            _correction("star", "stars and planets", lambda v: -mean_refraction_arcmin(v)),
        ),
        formula="±16′ − ρs for the Sun's limbs; −ρs for stars and planets", provenance=Provenance.INFERRED, chapter=12,
    ),
    Table(
        "31", "Second altitude correction (dip)", "Drugi popravak visine",
        (_EYE,), (_correction("dep", "dip", lambda eye: -corrections.dip_arcmin(eye)),),
        formula="dep = −1.76′ √Voka", provenance=Provenance.INFERRED, chapter=12,
    ),
    Table(
        "32", "Third altitude correction, for a planet's parallax",
        "Treći popravak visine za visinu planeta s obzirom na paralaksu",
        (_apparent(0, 10, 90), Argument("πh", "horizontal parallax", short_number("′"), grid(0, 0.1, 0.6))),
        (_correction("πv", "parallax in altitude", lambda v, hp: parallax_arcmin(hp, v)),),
        formula="πv = πh cos V", provenance=Provenance.STANDARD, chapter=12,
    ),
    Table(
        "33", "Third altitude correction, for the Sun's parallax and changing radius",
        "Treći popravak visine zbog paralakse i promjene radijusa Sunca",
        (Argument("month", "month", MONTH, grid(1, 1, 12), stepped=True), _apparent(0, 15, 90)),
        (
            _correction("lower", "lower limb", lambda month, v: _sun_third(month, v, 1)),
            _correction("upper", "upper limb", lambda month, v: _sun_third(month, v, -1)),
        ),
        formula="±(r − 16′) + πh cos V, for the 15th of the month", provenance=Provenance.INFERRED, chapter=12,
    ),
    Table(
        "34", "Total correction to the Moon's altitude, for a height of eye of 0 m",
        "Ukupni popravak visine Mjesečeva donjeg (gornjeg) ruba za visinu oka 0 m",
        _MOON,
        (
            _correction("lower", "lower limb", lambda v, hp: _moon_total(v, hp, 1)),
            _correction("upper", "upper limb", lambda v, hp: _moon_total(v, hp, -1)),
        ),
        formula="−ρs ± 0.2724 πh (1 + sin πh sin V) + πh cos V", provenance=Provenance.STANDARD, chapter=12,
        columns_per_page=5,
    ),
    Table(
        "35", "Total correction to the Moon's altitude by bubble sextant",
        "Ukupni popravak visine Mjeseca izmjerene libelnim sekstantom",
        _MOON, (_correction("ku", "total correction", lambda v, hp: _moon_total(v, hp, 0)),),
        formula="−ρs + πh cos V", provenance=Provenance.STANDARD, chapter=12,
    ),
    Table(
        "36", "Total correction to the altitude of the Sun and stars by bubble sextant",
        "Ukupni popravak visine Sunca i zvijezda izmjerenih libelnim sekstantom",
        (_SKY,),
        (
            _correction("☉", "the Sun", lambda v: parallax_arcmin(_SUN_PARALLAX_ARCMIN, v) - mean_refraction_arcmin(v)),
            _correction("star", "stars", lambda v: -mean_refraction_arcmin(v)),
        ),
        formula="−ρs, and +0.15′ cos V for the Sun", provenance=Provenance.STANDARD, chapter=12,
    ),
    Table(
        "37", "Mean refraction at 10 °C and 1013 hPa",
        "Srednja refrakcija za temperaturu 10 °C i barometarski tlak 1013 hPa",
        (_apparent(-1, 1 / 12, 1, 1 / 6, 16, 1 / 3, 26, 1, 80, 2, 90),),
        (Quantity("ρs", "mean refraction", ARCMIN_TO_SECONDS, mean_refraction_arcmin),),
        formula="ρs = 0.976′ cot(V + 4.314 / (V + 19.404 / (V + 7.277)))", provenance=Provenance.PRINTED, chapter=12,
    ),
    Table(
        "38", "Correction to the mean refraction for temperature",
        "Popravak srednje refrakcije za temperaturu i barometarski tlak",
        (Argument("T", "air temperature", short_number(" °C", plus=True), grid(-15, 5, 40)), _MEAN),
        (Quantity("Δρ", "change of refraction", ARCMIN_TO_SECONDS,
                  lambda t, mean: corrections.temperature_correction_arcmin(mean, t)),),
        formula="Δρ = ρs ((283.15 / (273.15 + T))^n − 1), n = 1 + (ρs / 45′)^1.2",
        provenance=Provenance.PRINTED, chapter=12, notes=(_WEATHER_NOTE,), columns_per_page=9,
    ),
    Table(
        "38b", "Correction to the mean refraction for pressure",
        "Popravak srednje refrakcije za temperaturu i barometarski tlak",
        (Argument("B", "air pressure", short_number(" hPa"),
                  (973, 980, 987, 993, 1000, 1007, 1013, 1020, 1027, 1033, 1040, 1047)), _MEAN),
        (Quantity("Δρ", "change of refraction", ARCMIN_TO_SECONDS,
                  lambda b, mean: corrections.pressure_correction_arcmin(mean, b)),),
        formula="Δρ = ρs ((B / 1013)^n − 1), n = 1 + (ρs / 115′)²",
        provenance=Provenance.PRINTED, chapter=12, notes=(_WEATHER_NOTE,), columns_per_page=9,
    ),
    Table(
        "39", "Dip of a shore horizon", "Srednja dubina horizonta za obalni horizont",
        (Argument("d", "distance of the shore", short_number(" M"), grid(0.2, 0.1, 2, 0.5, 10)),
         Argument("Voka", "height of eye", short_number(" m"), grid(2, 2, 30))),
        (_correction("dep", "shore dip", lambda shore, eye: -corrections.shore_dip_arcmin(eye, shore)),),
        formula="dep = −(1.856 Voka / d + 0.417 d), or the ordinary dip beyond the sea horizon",
        provenance=Provenance.STANDARD, chapter=12, columns_per_page=8,
    ),
)  # fmt: skip
