"""The tables for altitude and azimuth: PRZ (table 42), NAO and NT-3."""

from dataclasses import replace
from math import nan

import numpy as np

from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, star_name
from nautika_lib.calculator import remembered
from nautika_lib.notation.numbers import Array, Numbers
from nautika_lib.notation.units import (
    ANGLE,
    ARCMIN,
    CORRECTION,
    MONTH,
    NAMED_ARC,
    Unit,
    arcmin,
    degrees,
    short_angle,
    short_number,
)
from nautika_lib.reduction import entries, nao, nt3
from nautika_lib.reduction.nt3_stars import star_year
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid

_DEGREES = short_number("°")
_MINUTES = short_number("′")
_QUADRANT = grid(0, 1, 90)
_PRZ = "Nautičke tablice PRZ"
_NT3 = "Tablice NT-3"
_TRIANGLE = "sin P = sin s cos φ; tan R = cos s cot φ; cot Z = tan s sin φ"
_OTHER_QUADRANTS = (("180°−", lambda x: 180 - x), ("180°+", lambda x: 180 + x), ("360°−", lambda x: 360 - x))
_LEFT_OVER = Argument(
    "d", "minutes left over", _MINUTES, grid(0, 0.1, 1, 1, 30), also=(("or", lambda m: 60 - m if m >= 1 else nan),)
)
_TENTHS_NOTE = (
    'Add the values for the minutes and for the tenths. But if the minutes are under "or", subtract the tenths.'
)


def _triangle(symbols: tuple[str, str, str], unit: Unit) -> tuple[Quantity, ...]:
    """The three columns that PRZ and NAO both print."""
    side, arc, angle = symbols
    return (
        Quantity(side, "perpendicular or altitude", unit, lambda row, column: entries.perpendicular(column, row)),
        Quantity(arc, "arc from the pole or angle", unit, lambda row, column: entries.foot_from_pole(column, row)),
        Quantity(angle, "part of the azimuth", degrees(), lambda row, column: entries.angle_at_top(column, row)),
    )


def _minutes_times_sine(azimuth: Numbers, minutes: Numbers) -> Numbers:
    return entries.minutes_times_cosine(90 - azimuth, minutes)


TABLES = (
    Table(
        "42",
        "PRZ, Table I: altitude and azimuth",
        f"{_PRZ} (za izračunavanje visine i azimuta nebeskog tijela)",
        (
            Argument("s (R+δ)", "hour angle or R + δ", _DEGREES, _QUADRANT, also=(("s (R+δ)", lambda s: 180 - s),)),
            Argument("φ (P)", "latitude or P", _DEGREES, _QUADRANT),
        ),
        _triangle(("P (V)", "R (π′)", "Z₁ (Z₂)"), ANGLE),
        formula=_TRIANGLE,
        provenance=Provenance.PRINTED,
        chapter=17,
        columns_per_page=3,
        notes=(
            "From the left margin, R has the name of φ and Z is +. From the right, R has the contrary name and Z is −.",
        ),
    ),
    Table(
        "42b",
        "PRZ, Table II: corrections to the altitude",
        f"{_PRZ}, Tablica II",
        (Argument("for cos", "angle", _DEGREES, _QUADRANT, also=(("for sin", lambda angle: 90 - angle),)), _LEFT_OVER),
        (Quantity("K", "correction", ARCMIN, entries.minutes_times_cosine),),
        formula="K = d cos(left margin) = d sin(right margin)",
        provenance=Provenance.STANDARD,
        chapter=18,
        notes=(_TENTHS_NOTE,),
    ),
    Table(
        "NAO",
        "Concise sight reduction table",
        "NAO tablice",
        (
            Argument("LHA / F", "hour angle or F", _DEGREES, _QUADRANT, also=_OTHER_QUADRANTS),
            Argument("Lat / A", "latitude or A", _DEGREES, _QUADRANT),
        ),
        _triangle(("A / H", "B / P", "Z₁ / Z₂"), nao.MINUTES),
        formula="sin A = sin LHA cos Lat; tan B = cos LHA cot Lat; cot Z₁ = tan LHA sin Lat",
        provenance=Provenance.PRINTED,
        chapter=19,
        columns_per_page=6,
        notes=("B is − for 90° < LHA < 270°. Dec is − if contrary to Lat. Z₁ has the sign of B. Z₂ is − for F > 90°.",),
    ),
    Table(
        "NAO auxiliary",
        "Corrections to the altitude",
        "NAO, pomoćna tablica",
        (
            Argument("P", "angle", _DEGREES, grid(0, 1, nao.LARGEST_P), also=(("Z₂", lambda p: 90 - p),)),
            Argument("F′, A′", "minutes", _MINUTES, grid(0, 1, 30), also=(("or", lambda m: 60 - m),)),
        ),
        (Quantity("corr", "correction", arcmin(0, plus=False), nao.auxiliary),),
        formula="corr₁ = F′ sin P; corr₂ = A′ cos Z₂",
        provenance=Provenance.STANDARD,
        chapter=19,
        columns_per_page=16,
        notes=(
            "corr₁ is − for F < 90° and F′ > 29′, and for F > 90° and F′ < 30′. corr₂ is − for A′ < 30′.",
            "For P > 80° use 80°. For Z₂ < 10° use 10°.",
        ),
    ),
    Table(
        "NT-3 A-B",
        "Sun, Moon and planets",
        f"{_NT3}, Tablica A–B",
        (
            Argument("s", "hour angle", _DEGREES, _QUADRANT, also=_OTHER_QUADRANTS),
            Argument("δ", "declination", short_angle(), grid(0, 1 / 60, nt3.LARGEST_DECLINATION)),
        ),
        (
            Quantity("A", "arc from the pole", ANGLE, lambda s, dec: nt3.parameter_a(dec, s)),
            Quantity("B", "log sec N", nt3.LOGARITHM, lambda s, dec: nt3.parameter_b(dec, s)),
        ),
        formula="tan A = cot δ cos s; B = 100 000 log sec N, sin N = cos δ sin s",
        provenance=Provenance.PRINTED,
        chapter=20,
        columns_per_page=7,
        notes=(
            "A has the name of δ. But for s from 90° to 270°, A has the contrary name.",
            "B is W for s under 180°, and E for s over 180°.",
        ),
    ),
    Table(
        "NT-3 azimuth",
        "Find B in the column of A + φ",
        f"{_NT3}, Tablica azimuta",
        (
            Argument(
                "N, E",
                "azimuth",
                _DEGREES,
                _QUADRANT,
                also=(("N, W", lambda z: 360 - z), ("S, E", lambda z: 180 - z), ("S, W", lambda z: 180 + z)),
            ),
            Argument(
                "A + φ", "sum", short_angle(), grid(0, nt3.AZIMUTH_COLUMN_STEP, 90), also=(("or", lambda a: 180 - a),)
            ),
        ),
        (Quantity("B", "log sec N", nt3.LOGARITHM, nt3.azimuth_entry),),
        formula="B = 100 000 log sec N, tan N = tan ω cos(A + φ)",
        provenance=Provenance.PRINTED,
        chapter=20,
        columns_per_page=6,
        notes=("Read the azimuth under the names of A + φ and of B. If A + φ is over 90°, change N and S.",),
    ),
    Table(
        "NT-3 C",
        "Logarithms of the cosecant",
        f"{_NT3}, Tablica C",
        (
            Argument("add", "minutes to add", _MINUTES, grid(0, 0.25, 20)),
            Argument("angle", "angle", short_angle(), grid(0, nt3.AZIMUTH_COLUMN_STEP, 90 - nt3.AZIMUTH_COLUMN_STEP)),
        ),
        (Quantity("C", "log csc", nt3.LOGARITHM, lambda minutes, angle: nt3.log_cosecant(angle + minutes / 60)),),
        formula="C = 100 000 log csc(angle + minutes)",
        provenance=Provenance.PRINTED,
        chapter=20,
        columns_per_page=6,
        split=nt3.place_in_c,
        notes=("For A + φ over 90°, enter with 180° − (A + φ).",),
    ),
    Table(
        "NT-3 minutes",
        "Correction for the minutes of hour angle",
        f"{_NT3}, Tablica za popravak visine za minute satnog kuta",
        (Argument("ω", "azimuth", _DEGREES, _QUADRANT, also=(*_OTHER_QUADRANTS, ("φ", lambda z: 90 - z))), _LEFT_OVER),
        (Quantity("Ps, ks", "correction", ARCMIN, _minutes_times_sine),),
        formula="Ps = ds sin ω; ks = Ps cos φ",
        provenance=Provenance.PRINTED,
        chapter=20,
        notes=(_TENTHS_NOTE, "For a body in the east, use the sign of ds. In the west, use the opposite sign."),
    ),
)


def _write_star(row: float) -> str:
    return NAVIGATIONAL_STARS[int(row)]


def _read_star(text: str) -> int:
    return NAVIGATIONAL_STARS.index(star_name(text))


def _write_named_b(b: float) -> str:
    """The sign stands for the letter: east is positive."""
    side = "W" if b < 0 else "E"
    return f"{abs(b):.0f} {side}"


_STAR = Argument(
    "star", "star", Unit(_write_star, _read_star, "Rigel"), grid(0, 1, len(NAVIGATIONAL_STARS) - 1), stepped=True
)
_SHORT_MONTH = replace(MONTH, write=lambda month: MONTH.write(month)[:3])
_NAMED_B = replace(nt3.LOGARITHM, write=_write_named_b)


@remembered()
def for_year(year: int) -> dict[str, Table]:
    """NT-3's two tables that were to be printed in each year's almanac."""
    stars = star_year(year)
    monthly = np.array([stars.monthly_arcmin(month) for month in range(1, 13)])

    def seen(row: Array, lha_aries: Numbers) -> tuple[Numbers, Numbers]:
        star = row.astype(int)
        lha = (lha_aries + stars.mean_sha[star]) % 360
        return stars.mean_dec[star], lha

    def named_a(row: Array, lha_aries: Numbers) -> Numbers:
        dec, lha = seen(row, lha_aries)
        return nt3.named_a(dec, lha)

    def named_b(row: Array, lha_aries: Numbers) -> Numbers:
        dec, lha = seen(row, lha_aries)
        return nt3.parameter_b(dec, lha) * entries.sign_of(lha > 180)

    def correction(row: Array, month: Array) -> Numbers:
        return monthly[month.astype(int) - 1, row.astype(int)]

    return {
        "stars": Table(
            f"NT-3 stars {year}",
            "Table A–B for the stars",
            f"{_NT3}, Tablica A–B za zvijezde",
            (
                _STAR,
                Argument("sγ", "hour angle of Aries", _DEGREES, grid(0, 1, 179), also=(("or", lambda s: 180 + s),)),
            ),
            (Quantity("A", "arc from the pole", NAMED_ARC, named_a), Quantity("B", "log sec N", _NAMED_B, named_b)),
            formula="as table A–B, with the year's mean δ and s = sγ + mean (360° − α)",
            provenance=Provenance.PRINTED,
            chapter=20,
            columns_per_page=5,
            notes=("If sγ is 180° or more, N and S change places, and so do E and W.",),
        ),
        "months": Table(
            f"NT-3 months {year}",
            "Correction to the sidereal hour angle",
            f"{_NT3}, Tablica za popravak surektascenzije",
            (_STAR, Argument("month", "month", _SHORT_MONTH, grid(1, 1, 12), stepped=True)),
            (Quantity("dSu", "correction", CORRECTION, correction),),
            formula="the sidereal hour angle on the 15th, less the year's mean",
            provenance=Provenance.PRINTED,
            chapter=20,
            columns_per_page=12,
            notes=("Add it to the hour angle of Aries.",),
        ),
    }
