"""Tables 3 to 7: the course triangle, departure, and the Mercator chart."""

from nautika_lib.notation.units import arcmin, number, short_angle, short_number
from nautika_lib.spherical import cos, sin, tan
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.terrestrial.ellipsoid import BESSEL, degrees_and_minutes

_DEGREES = short_number("°")
_COURSE = Argument(
    "K", "course", _DEGREES, grid(1, 1, 89),
    also=(("SE", lambda k: 180 - k), ("SW", lambda k: 180 + k), ("NW", lambda k: 360 - k)),
)  # fmt: skip

TABLES = (
    Table(
        "3", "The course triangle", "Trokut kursa",
        (Argument("D", "distance", short_number(" M"), grid(1, 1, 100)), _COURSE),
        (Quantity("Δφ", "difference of latitude in minutes", number(1), lambda d, k: d * cos(k)),
         Quantity("R", "departure in miles", number(1), lambda d, k: d * sin(k))),
        formula="Δφ = D cos K; R = D sin K", provenance=Provenance.PRINTED, chapter=2, columns_per_page=5,
    ),
    Table(
        "3b", "The tangent of the course", "Trokut kursa", (_COURSE,), (Quantity("tan K", "R / Δφ", number(3), tan),),
        formula="tan K = R / Δφ", provenance=Provenance.STANDARD, chapter=2,
    ),
    Table(
        "4", "Departure and difference of longitude", "Pretvaranje razmaka u razliku geografske dužine i obratno",
        (Argument("φs", "middle latitude", short_angle(), grid(0, 1, 20, 0.5, 40, 1 / 3, 60, 1 / 6, 72)),
         Argument("R", "departure", short_number(" M"), (*grid(1, 1, 9), 100))),
        (Quantity("Δλ", "difference of longitude in minutes", number(2), lambda lat, r: r / cos(lat),
                  coarser=(lambda lat, r: r >= 100, number(1))),),
        formula="Δλ = R / cos φs", provenance=Provenance.PRINTED, chapter=2,
    ),
    Table(
        "5", "Meridional parts", "Mercatorove (uvećane) širine",
        (Argument("′", "minutes of latitude", short_number("′"), grid(0, 1, 60)),
         Argument("°", "degrees of latitude", _DEGREES, grid(0, 1, 79))),
        (Quantity("φM", "meridional parts", number(1), lambda minutes, whole: BESSEL.meridional_parts(whole + minutes / 60)),),
        formula="φM = 7915.7045 log tan(45° + φ/2) − 3437.7468 (e² sin φ + e⁴ sin³φ / 3 + …), on Bessel's ellipsoid",
        provenance=Provenance.PRINTED, chapter=3, split=degrees_and_minutes,
    ),
    Table(
        "6", "Length of one minute of the meridian and of the parallel", "Duljina luka jedne minute meridijana i paralele",
        (Argument("φ", "latitude", _DEGREES, grid(0, 1, 90)),),
        (Quantity("meridian", "a minute of the meridian", number(1, " m"), BESSEL.minute_of_meridian_m),
         Quantity("parallel", "a minute of the parallel", number(1, " m"), BESSEL.minute_of_parallel_m)),
        formula="a (1 − e²) / w³ and a cos φ / w, times 1′ in radians; w² = 1 − e² sin²φ, on Bessel's ellipsoid",
        provenance=Provenance.STANDARD, chapter=3,
    ),
    Table(
        "7", "Correction to the middle latitude", "Popravak srednje širine",
        (Argument("φs", "middle latitude", _DEGREES, grid(14, 1, 70)),
         Argument("Δφ", "difference of latitude", _DEGREES, grid(1, 1, 20))),
        (Quantity("x", "correction", arcmin(), BESSEL.middle_latitude_correction_arcmin),),
        formula="cos(φs + x) = Δφ / ΔφM", provenance=Provenance.PRINTED, chapter=3,
    ),
)  # fmt: skip
