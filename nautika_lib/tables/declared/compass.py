"""Tables 40 and 41: a true bearing for checking the compass."""

from nautika_lib.celestial import compass
from nautika_lib.notation.units import degrees, number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid

_DEGREES = short_number("°")
_HOUR_ANGLE = Argument("s", "hour angle", _DEGREES, grid(1, 1, 179), also=(("s", lambda s: 360 - s),))
_LATITUDE = Argument("φ", "latitude", _DEGREES, grid(0, 1, 70))
_DECLINATION = Argument("δ", "declination", _DEGREES, grid(0, 1, 75))
_C = grid(-20, 1, -6, 0.2, -2, 0.05, 2, 0.2, 6, 1, 20)

TABLES = (
    Table(
        "40",
        "ABC tables: A",
        "ABC tablice",
        (_HOUR_ANGLE, _LATITUDE),
        (Quantity("A", "first factor", number(3, plus=True), compass.factor_a),),
        formula="A = −tan φ / tan s",
        provenance=Provenance.STANDARD,
        chapter=16,
    ),
    Table(
        "40b",
        "ABC tables: B",
        "ABC tablice",
        (_HOUR_ANGLE, _DECLINATION),
        (Quantity("B", "second factor", number(3), compass.factor_b),),
        formula="B = tan δ / sin s",
        provenance=Provenance.STANDARD,
        chapter=16,
        notes=("B is minus if δ and φ have contrary names.",),
    ),
    Table(
        "40c",
        "ABC tables: the azimuth from C",
        "ABC tablice",
        (Argument("C", "sum", short_number(plus=True), _C), _LATITUDE),
        (Quantity("Z", "semicircular azimuth", degrees(), compass.angle_from_pole),),
        formula="cot Z = C cos φ",
        provenance=Provenance.STANDARD,
        chapter=16,
        notes=("Z takes N or S from φ, and E or W from s.",),
    ),
    Table(
        "41",
        "Amplitudes",
        "Amplituda nebeskih tijela",
        (Argument("φ", "latitude", _DEGREES, grid(0, 1, 66)), Argument("δ", "declination", _DEGREES, grid(0, 0.5, 29))),
        (Quantity("A", "amplitude", degrees(), compass.amplitude_angle),),
        formula="sin A = sin δ / cos φ",
        provenance=Provenance.STANDARD,
        chapter=16,
        notes=(
            "Count A from east or west, toward the pole with the name of δ. The body's centre is on the true horizon.",
        ),
    ),
)
