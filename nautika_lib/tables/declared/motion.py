"""Tables 17 to 19, 23 and 26: gyro error, current and manoeuvring."""

from nautika_lib.notation.numbers import Numbers
from nautika_lib.notation.units import degrees, number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.terrestrial import motion

_DEGREES = short_number("°")
_KNOTS = short_number(" kn")
_CABLES = short_number(" kab")
_CURRENT = (
    Argument("q", "angle between current and track", _DEGREES, grid(0, 10, 180)),
    Argument("bs/bv", "current over ship's speed", short_number(), grid(0.05, 0.05, 0.8)),
)
_FROM_THE_TRACK = (
    "q is measured from the track that you want. A book that measures q from the heading has other numbers."
)
_MANOEUVRING = "Elementi manevriranja (VIR, BP, VIP)"


def _speed_factor(q: Numbers, ratio: Numbers) -> Numbers:
    drift = motion.drift_angle(ratio, q)
    return motion.speed_factor(ratio, q, drift)


TABLES = (
    Table(
        "17",
        "Speed error of the gyro compass",
        "Popravak devijacije girokompasa – greška vožnje",
        (
            Argument("Kg", "course", _DEGREES, grid(0, 15, 180), also=(("Kg", lambda k: 360 - k),)),
            Argument("b", "speed", _KNOTS, grid(4, 4, 32)),
            Argument("φ", "latitude", _DEGREES, grid(0, 10, 70)),
        ),
        (Quantity("ϑg", "correction", degrees(plus=True), lambda k, b, lat: motion.gyro_speed_error(lat, b, k)),),
        formula="sin ϑg = −b cos Kg / (902.46 cos φ)",
        provenance=Provenance.STANDARD,
        chapter=6,
        notes=("Add it to the gyro's course. It is the same in both hemispheres.",),
    ),
    Table(
        "18",
        "Correction to the course in a current",
        "Ispravak kursa broda u struji",
        _CURRENT,
        (Quantity("Za", "drift angle", degrees(), lambda q, ratio: motion.drift_angle(ratio, q)),),
        formula="sin Za = (bs / bv) sin q",
        provenance=Provenance.STANDARD,
        chapter=6,
        columns_per_page=8,
        notes=(_FROM_THE_TRACK,),
    ),
    Table(
        "19",
        "Correction to the speed in a current",
        "Ispravak brzine broda u struji",
        _CURRENT,
        (Quantity("bpd/bv", "factor", number(3), _speed_factor),),
        formula="bpd / bv = cos Za + (bs / bv) cos q",
        provenance=Provenance.STANDARD,
        chapter=6,
        columns_per_page=8,
        notes=("Multiply by the speed through the water.",),
    ),
    Table(
        "23",
        "Manoeuvring elements: VIR and BP",
        _MANOEUVRING,
        (Argument("b", "speed", _KNOTS, grid(2, 2, 40)), Argument("q", "angle on the bow", _DEGREES, grid(0, 5, 90))),
        (
            Quantity("VIR", "cables a minute along the line of sight", number(2), motion.closing_rate),
            Quantity("BP", "cables a minute across it", number(2), motion.crossing_rate),
        ),
        formula="VIR = (b / 6) cos q; BP = (b / 6) sin q",
        provenance=Provenance.INFERRED,
        chapter=6,
        columns_per_page=5,
    ),
    Table(
        "23b",
        "Manoeuvring elements: VIP",
        _MANOEUVRING,
        (
            Argument("d", "distance", _CABLES, grid(10, 10, 200)),
            Argument("BP", "cables a minute across", short_number(), grid(0.5, 0.5, 10)),
        ),
        (Quantity("VIP", "degrees of bearing a minute", number(2), lambda d, across: motion.bearing_rate(across, d)),),
        formula="VIP = 57.3 BP / d",
        provenance=Provenance.INFERRED,
        chapter=6,
    ),
    Table(
        "26",
        "The start of a turn",
        "Određivanje početka okreta",
        (
            Argument("ΔK", "alteration of course", _DEGREES, grid(10, 5, 150)),
            Argument("rk", "radius", _CABLES, grid(1, 0.5, 10)),
        ),
        (
            Quantity(
                "d",
                "cables before the corner",
                number(2),
                lambda alteration, radius: motion.turn_lead(radius, alteration),
            ),
        ),
        formula="d = rk tan(ΔK / 2)",
        provenance=Provenance.STANDARD,
        chapter=6,
        notes=("Add the distance that your ship goes before it begins to turn.",),
    ),
)
