"""Tables 11 to 16: the horizon, lights, vertical angles and radar."""

from nautika_lib.notation.units import number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.terrestrial import horizon
from nautika_lib.terrestrial.horizon import RADAR_HORIZON_FACTOR, horizon_nm

_METRES = short_number(" m")
_MINUTES = short_number("′")
_HEIGHTS = grid(1, 1, 60, 2, 150, 10, 300, 50, 2000)

TABLES = (
    Table(
        "11", "Distance of the sea horizon", "Udaljenost morskog horizonta",
        (Argument("h", "height of the eye or the object", _METRES, _HEIGHTS),),
        (Quantity("d", "distance", number(2, " M"), horizon_nm),),
        formula="d = 2.081 √h", provenance=Provenance.PRINTED, chapter=5,
    ),
    Table(
        "12", "Distance by vertical angle, the base within the horizon",
        "Udaljenost pomoću vertikalnog kuta (baza objekta unutar morskog horizonta)",
        (Argument("α′", "corrected angle", _MINUTES, grid(1, 1, 60)),
         Argument("Δh", "object less eye", _METRES, grid(1, 1, 10, 10, 100))),
        (Quantity("d", "distance in miles", number(2), horizon.near_distance_nm),),
        formula="d = 1.856 (Vob − Voka) / α′", provenance=Provenance.PRINTED, chapter=5,
        notes=("If the height is not in the table, split it into parts, and add their distances.",
               "For an angle over 1°, divide the angle by 10. Then divide the distance that you find by 10.",),
    ),
    Table(
        "13", "Distance by vertical angle, the base beyond the horizon",
        "Udaljenost pomoću vertikalnog kuta (baza objekta izvan morskog horizonta)",
        (Argument("α′", "corrected angle", _MINUTES, grid(-10, 1, 20, 5, 120)),
         Argument("Δh", "object less eye", _METRES, grid(50, 50, 500, 100, 2000))),
        (Quantity("d", "distance in miles", number(1), horizon.far_distance_nm),),
        formula="d = √((1.1666 α′)² + 4.3306 Δh) − 1.1666 α′", provenance=Provenance.STANDARD, chapter=5,
    ),
    Table(
        "14", "Distance of an object that is rising or dipping",
        "Udaljenost objekta koji se pojavljuje (iščezava) na horizontu",
        (Argument("Vob", "height of the object", _METRES, grid(10, 10, 200)),
         Argument("Voka", "height of eye", _METRES, grid(2, 2, 30))),
        (Quantity("d", "distance in miles", number(1), lambda top, eye: horizon_nm(top) + horizon_nm(eye)),),
        formula="d = 2.081 (√Voka + √Vob)", provenance=Provenance.STANDARD, chapter=5, columns_per_page=8,
    ),
    Table(
        "15", "Distance of the radar horizon", "Udaljenost radarskog horizonta",
        (Argument("h", "height of the aerial or the target", _METRES, _HEIGHTS),),
        (Quantity("d", "distance", number(2, " M"), lambda height: horizon_nm(height, RADAR_HORIZON_FACTOR)),),
        formula="d = 2.23 √h", provenance=Provenance.STANDARD, chapter=5,
    ),
    Table(
        "16", "Height of the radar's dead space", "Visina mrtvog prostora radara",
        (Argument("d", "distance", short_number(" M"), grid(10, 5, 100)),
         Argument("Van", "height of the aerial", _METRES, grid(5, 5, 40))),
        (Quantity("h", "height hidden", number(0, " m"),
                  lambda d, aerial: horizon.hidden_height_m(d, aerial, RADAR_HORIZON_FACTOR)),),
        formula="h = (d / 2.23 − √Van)², beyond the radar horizon", provenance=Provenance.INFERRED, chapter=5,
    ),
)  # fmt: skip
