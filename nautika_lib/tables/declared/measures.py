"""Tables 1, 2, 20, 25, 28 and 29: distance, speed and time."""

from nautika_lib.almanac.timekeeping import arc_to_time
from nautika_lib.notation.units import INTERVAL, number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid
from nautika_lib.terrestrial.measures import METRES_PER_MILE, distance_run

_ARC_AND_TIME = "Pretvaranje lučnih vrijednosti u vremenske i obratno"
_DISTANCE_RUN = "Prijeđeni put u nautičkim miljama"
_MILES_AND_KILOMETRES = "Pretvaranje nautičkih milja u kilometre i obratno"
_MINUTES = Argument("t", "time", short_number(" min"), grid(1, 1, 60))


def _speed(*steps: float) -> Argument:
    return Argument("b", "speed", short_number(" kn"), grid(*steps))


TABLES = (
    Table(
        "1", "Distance run in nautical miles", _DISTANCE_RUN,
        (_MINUTES, _speed(5, 1, 48)), (Quantity("D", "distance in miles", number(1), lambda t, b: distance_run(b, t)),),
        formula="D = b t / 60", provenance=Provenance.PRINTED, chapter=1, columns_per_page=11,
    ),
    Table(
        "1b", "The side columns of table 1", _DISTANCE_RUN, (_MINUTES,),
        (Quantity("hours", "time in hours", number(3), lambda t: t / 60),
         Quantity("Δ 0.1 kn", "miles for a tenth of a knot", number(3), lambda t: distance_run(0.1, t))),
        formula="t / 60, and 0.1 t / 60", provenance=Provenance.PRINTED, chapter=1,
    ),
    Table(
        "1c", "The bottom row of table 1", _DISTANCE_RUN, (_speed(5, 1, 48),),
        (Quantity("Δ 0.1 min", "miles for a tenth of a minute", number(3), lambda b: distance_run(b, 0.1)),),
        formula="0.1 b / 60", provenance=Provenance.PRINTED, chapter=1,
    ),
    Table(
        "2", "Distance run in 1 to 20 days", f"{_DISTANCE_RUN} od 1 do 20 dana s brzinama od 6 do 35 čvorova",
        (Argument("t", "time", short_number(" d"), grid(1, 1, 20)), _speed(6, 1, 35)),
        (Quantity("D", "distance in miles", number(0), lambda days, b: distance_run(b, days * 24 * 60)),),
        formula="D = 24 b t", provenance=Provenance.STANDARD, chapter=1,
    ),
    Table(
        "20", "Speeds compared", "Uspoređivanje brzina", (_speed(0.5, 0.5, 50),),
        (Quantity("km/h", "kilometres an hour", number(2), lambda b: b * METRES_PER_MILE / 1000),
         Quantity("m/s", "metres a second", number(2), lambda b: b * METRES_PER_MILE / 3600),
         Quantity("m/min", "metres a minute", number(0), lambda b: b * METRES_PER_MILE / 60),
         Quantity("kab/min", "cables a minute", number(2), lambda b: 10 * distance_run(b, 1))),
        formula="1 kn = 1852 m an hour; 1 kab = 0.1 M", provenance=Provenance.INFERRED, chapter=1,
    ),
    Table(
        "25", "Day's run for days of different length",
        "Dnevni prijeđeni put u nautičkim miljama za dan s različitim brojem sati",
        (_speed(6, 0.5, 35), Argument("t", "length of the day", short_number(" h"), grid(23, 0.5, 25))),
        (Quantity("D", "distance in miles", number(1), lambda b, hours: distance_run(b, 60 * hours)),),
        formula="D = b t", provenance=Provenance.STANDARD, chapter=1,
    ),
    Table(
        "28", "Nautical miles to kilometres", _MILES_AND_KILOMETRES,
        (Argument("D", "distance", short_number(" M"), grid(1, 1, 100)),),
        (Quantity("km", "kilometres", number(3), lambda miles: miles * METRES_PER_MILE / 1000),),
        formula="1 M = 1.852 km", provenance=Provenance.STANDARD, chapter=1,
    ),
    Table(
        "28b", "Kilometres to nautical miles", _MILES_AND_KILOMETRES,
        (Argument("D", "distance", short_number(" km"), grid(1, 1, 100)),),
        (Quantity("M", "miles", number(3), lambda km: 1000 * km / METRES_PER_MILE),),
        formula="1 km = 1 / 1.852 M", provenance=Provenance.STANDARD, chapter=1,
    ),
    Table(
        "29", "Arc and time: degrees", _ARC_AND_TIME,
        (Argument("arc", "arc", short_number("°"), grid(0, 1, 360)),), (Quantity("t", "time", INTERVAL, arc_to_time),),
        formula="1° = 4 min", provenance=Provenance.STANDARD, chapter=1,
    ),
    Table(
        "29b", "Arc and time: minutes", _ARC_AND_TIME,
        (Argument("arc", "arc", short_number("′"), grid(0, 1, 60)),),
        (Quantity("t", "time", INTERVAL, lambda minutes: arc_to_time(minutes / 60)),),
        formula="1′ = 4 s", provenance=Provenance.STANDARD, chapter=1,
    ),
)  # fmt: skip
