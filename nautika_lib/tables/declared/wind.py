"""Tables 46 to 50: wind, sea and pressure."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import Unit, degrees, number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.weather import pressure, wind
from nautika_lib.weather.scales import BEAUFORT, SEA_STATES


def _words(symbol: str, name: str, texts: Sequence[str]) -> Quantity:
    """A column of texts. Its value is the grade, which is written as that grade's text."""
    unit = Unit(write=lambda grade: texts[int(grade)], read=texts.index, example=texts[0])
    return Quantity(symbol, name, unit, lambda grade: grade)


def _bounds(least: Sequence[float], step: float, decimals: int) -> list[str]:
    """Each force ends one `step` below the least speed of the next."""
    texts = []
    for low, next_low in pairwise(least):
        first = f"{low:.{decimals}f}"
        last = f"{next_low - step:.{decimals}f}"
        texts.append(first if first == last else f"{first}–{last}")
    texts.append(f"{least[-1]:g} or more")
    return texts


def _wave_heights() -> list[str]:
    bounds = [state.most_m for state in SEA_STATES[:-1]]
    between = [f"{low:g}–{high:g}" for low, high in pairwise(bounds)]
    return ["0", *between, f"over {bounds[-1]:g}"]


def _true_speed(felt_angle: Numbers, felt_kn: Numbers, ship_kn: Numbers) -> Numbers:
    ahead, abeam = wind.parts(felt_angle, felt_kn, headwind=-ship_kn)
    return np.hypot(ahead, abeam)


def _true_angle(felt_angle: Numbers, felt_kn: Numbers, ship_kn: Numbers) -> Numbers:
    ahead, abeam = wind.parts(felt_angle, felt_kn, headwind=-ship_kn)
    return wind.angle_of(ahead, abeam)


_KNOTS = short_number(" kn")

TABLES = (
    Table(
        "46",
        "Beaufort scale of wind force",
        "Beaufortova ljestvica za jačinu vjetra",
        (Argument("Bf", "force", number(0), grid(0, 1, 12), stepped=True),),
        (
            _words("kn", "speed in knots", _bounds([force.least_kn for force in BEAUFORT], 1, 0)),
            _words("m/s", "speed in metres a second", _bounds([force.least_m_s for force in BEAUFORT], 0.1, 1)),
            _words("wind", "name", [force.name for force in BEAUFORT]),
            _words("vjetar", "Croatian name", [force.name_hr for force in BEAUFORT]),
            _words("sea", "look of the open sea", [force.sea for force in BEAUFORT]),
        ),
        formula="agreed bounds, about 0.836 Bf^1.5 m/s in the middle of each force",
        provenance=Provenance.STANDARD,
        chapter=21,
        notes=("The mean speed over ten minutes, 10 m above the sea.",),
    ),
    Table(
        "47",
        "Scale of the state of the sea",
        "Ljestvica stanja mora",
        (Argument("grade", "state", number(0), grid(0, 1, 9), stepped=True),),
        (
            _words("m", "wave height", _wave_heights()),
            _words("sea", "name", [state.name for state in SEA_STATES]),
            _words("more", "Croatian name", [state.name_hr for state in SEA_STATES]),
        ),
        formula="agreed bounds",
        provenance=Provenance.STANDARD,
        chapter=21,
        notes=("If a height is in two grades, use the lower grade. The book's Croatian names may differ.",),
    ),
    Table(
        "48",
        "Distance of a tropical cyclone's centre",
        "Određivanje udaljenosti središta tropskog ciklona prema tendenciji atmosferskog tlaka",
        (Argument("ΔB/Δt", "fall of the barometer", short_number(" hPa/h"), pressure.CYCLONE_FALLS),),
        (Quantity("d", "distance", number(0, " M"), pressure.cyclone_distance_nm),),
        formula="Piddington's figures from ships' logs",
        provenance=Provenance.INFERRED,
        chapter=21,
        notes=("These old numbers are only a rough guide. The real distance can be half as large, or even less.",),
    ),
    Table(
        "49",
        "True wind",
        "Smjer i jačina pravog vjetra pri brzini broda od 5, 10, 15, 20, 25, 30, 35 i 40 čv",
        (
            Argument("LP", "apparent wind from the bow", short_number("°"), grid(0, 10, 180)),
            Argument("w", "its speed", _KNOTS, grid(5, 5, 70)),
            Argument("b", "ship's speed", _KNOTS, grid(5, 5, 40)),
        ),
        (
            Quantity("wp", "true speed in knots", number(1), _true_speed),
            Quantity("L", "true wind from the bow", degrees(0), _true_angle),
        ),
        formula="wp cos L = w cos LP − b;  wp sin L = w sin LP",
        provenance=Provenance.STANDARD,
        chapter=21,
        columns_per_page=5,
        notes=("The true wind is on the same side of the ship as the apparent wind.",),
    ),
    Table(
        "50",
        "Pressure reduced to sea level",
        "Svođenje atmosferskog tlaka na morsku razinu",
        (
            Argument("h", "height of the barometer", short_number(" m"), grid(2, 2, 50)),
            Argument("t", "outside temperature", short_number(" °C"), grid(-20, 10, 40)),
        ),
        (Quantity("ΔB", "hectopascals to add", number(2), pressure.reduction_hpa),),
        formula="ΔB = B (exp(g h / R T) − 1), for B = 1013.25 hPa",
        provenance=Provenance.STANDARD,
        chapter=21,
        notes=("The table is for 1013 hPa. With 30 hPa more, ΔB is 3 % larger. With 30 hPa less, it is 3 % smaller.",),
    ),
)
