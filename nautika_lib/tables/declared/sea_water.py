"""Tables 55 to 58: sound and density."""

import numpy as np

from nautika_lib.notation.numbers import Numbers, OneOrMany, plain
from nautika_lib.notation.units import Unit, number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.weather import sea_water

_CELSIUS = short_number(" °C")
_PER_MILLE = short_number(" ‰")
_METRES = short_number(" m")


class _HalvesToEven(Unit):
    """Unlike the book's other tables, 57 prints 0.05 as 0.0 and 0.25 as 0.2."""

    def rounded(self, value: OneOrMany) -> OneOrMany:
        # The first rounding makes a half exact, so that the second can take it to the even side.
        steps = np.round(np.divide(value, self.step), 6)
        whole_steps = np.round(steps)
        return plain(whole_steps / (1 / self.step))


_TENTHS = _HalvesToEven(**vars(number(1)))


def _density_unless_frozen(temperature: Numbers, salinity: Numbers) -> Numbers:
    fresh_ice = (temperature < 0) & (salinity < 2)
    brackish_ice = (temperature < -1) & (salinity < 20)
    frozen = fresh_ice | brackish_ice
    return np.where(frozen, np.nan, sea_water.relative_density(temperature, salinity))


TABLES = (
    Table(
        "55",
        "Speed of sound in water",
        "Brzina zvuka kroz vodu",
        (
            Argument("T", "temperature", _CELSIUS, grid(0, 2, 30)),
            Argument("S", "salinity", _PER_MILLE, grid(0, 5, 30, 1, 40)),
        ),
        (Quantity("bo", "speed at the surface in m/s", number(1), sea_water.surface_speed_m_s),),
        formula="bo = 1448.96 + 4.591 T − 0.05304 T² + 0.0002374 T³ + (1.340 − 0.01025 T)(S − 35)",
        provenance=Provenance.STANDARD,
        chapter=23,
        columns_per_page=9,
        notes=("Mackenzie's equation is made for 25 ‰ or more. With less salt, its error is about 1 m/s or less.",),
    ),
    Table(
        "56",
        "Correction to the speed of sound for depth",
        "Popravak brzine zvuka kroz vodu za dubinu",
        (
            Argument("h", "depth", _METRES, grid(0, 100, 1000, 500, 6000)),
            Argument("T", "temperature", _CELSIUS, (0, 10, 20), usual=10),
        ),
        (Quantity("Δb", "m/s to add", number(1), sea_water.depth_term_m_s),),
        formula="Δb = 0.01630 h + 1.675·10⁻⁷ h² − 7.139·10⁻¹³ T h³",
        provenance=Provenance.STANDARD,
        chapter=23,
        notes=("For the mean speed from the surface to the bottom, use half of the depth.",),
    ),
    Table(
        "57",
        "Correction of depths by echo sounder",
        "Popravak dubina izmjerenih ultrazvučnim dubinomjerom",
        (
            Argument("Ho", "depth shown", _METRES, grid(5, 5, 10, 10, 100, 20, 500, 100, 1000, 200, 6000)),
            Argument("b − b′", "difference in the speed of sound", short_number(" m/s"), grid(5, 10, 105)),
        ),
        (
            Quantity(
                "ΔH", "metres", _TENTHS, sea_water.sounding_correction_m, (lambda depth, _: depth >= 100, number(0))
            ),
        ),
        formula="ΔH = Ho (b − b′) / b′, where the sounder assumes b′ = 1500 m/s",
        provenance=Provenance.PRINTED,
        chapter=23,
        columns_per_page=11,
        notes=("Add it if sound is faster than 1500 m/s, and subtract it if slower.",),
    ),
    Table(
        "58",
        "Density of sea water",
        "Gustoća morske vode",
        (
            Argument("T", "temperature", _CELSIUS, grid(-2, 1, 30)),
            Argument("S", "salinity", _PER_MILLE, (0, 2, *grid(5, 5, 40))),
        ),
        (Quantity("ρ", "density against pure water at 4 °C", number(6), _density_unless_frozen),),
        formula="Knudsen's equations of 1901",
        provenance=Provenance.PRINTED,
        chapter=23,
    ),
)
