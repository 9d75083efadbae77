"""The almanac's own tables: interpolation for latitude and longitude, and Polaris for any year."""

from nautika_lib.almanac.polaris import polaris_year
from nautika_lib.calculator import remembered
from nautika_lib.celestial.latitude import POLARIS_HIGHEST
from nautika_lib.notation.units import AZIMUTH, CORRECTION, MONTH, number, short_number
from nautika_lib.tables.declaration import Argument, Provenance, Quantity, Table, grid

_DEGREES = short_number("°")
_MINUTES = short_number(" min")

TABLES = (
    Table(
        "Interpolation latitude",
        "Times of rising and setting between two latitudes",
        "Interpolacijske tablice",
        (
            Argument("share", "share of the way between the latitudes", short_number(), grid(0, 0.05, 1)),
            Argument("t₂ − t₁", "difference of the times", _MINUTES, grid(0, 5, 60, 10, 120)),
        ),
        (Quantity("kφ", "minutes", number(0), lambda share, minutes: share * minutes),),
        formula="kφ = share × (t₂ − t₁)",
        provenance=Provenance.INFERRED,
        chapter=11,
    ),
    Table(
        "Interpolation longitude",
        "The Moon's times away from Greenwich",
        "Interpolacijske tablice",
        (
            Argument("λ", "longitude", _DEGREES, grid(0, 10, 180)),
            Argument("t′ − t", "daily difference", _MINUTES, grid(0, 10, 180)),
        ),
        (Quantity("kλ", "minutes", number(0), lambda lon, minutes: minutes * lon / 360),),
        formula="kλ = (t′ − t) λ / 360°",
        provenance=Provenance.INFERRED,
        chapter=11,
        notes=(
            "In west longitude, correct toward the next day's time. In east longitude, toward the time of the day before.",
        ),
    ),
)


@remembered()
def polaris_tables(year: int) -> dict[str, Table]:
    star = polaris_year(year)
    each_degree = Argument("sγ", "hour angle of Aries", _DEGREES, grid(0, 1, 360))
    each_ten = Argument("sγ", "hour angle of Aries", _DEGREES, grid(0, 10, 360))
    latitude = Argument("φ", "latitude", _DEGREES, (0, *grid(5, 10, 45, 5, 60, 2, POLARIS_HIGHEST)))
    month = Argument("month", "month", MONTH, grid(1, 1, 12), stepped=True)
    mean = f"s = sγ + {star.sha:.1f}° and p = {star.polar_arcmin:.1f}′"
    first = Quantity("kor₁", "correction", CORRECTION, star.first_arcmin)
    second = Quantity("kor₂", "correction", CORRECTION, lambda aries, lat: star.second_arcmin(lat, aries))
    third = Quantity("kor₃", "correction", CORRECTION, lambda aries, month: star.third_arcmin(month, aries))
    azimuth = Quantity("ωp", "azimuth", AZIMUTH, lambda aries, lat: star.azimuth(lat, aries))

    def part(key: str, title: str, arguments: tuple[Argument, ...], quantity: Quantity, formula: str) -> Table:
        return Table(
            f"Polaris {year} {key}",
            title,
            "Tablice za određivanje zemljopisne širine i azimuta pomoću Sjevernjače",
            arguments,
            (quantity,),
            formula=formula,
            provenance=Provenance.STANDARD,
            chapter=15,
            columns_per_page=15,
        )

    by_month = "−p cos s for the star's place on the 15th, less kor₁"
    return {
        "kor1": part("kor1", "First correction", (each_degree,), first, f"−p cos s; {mean}"),
        "kor2": part("kor2", "Second correction", (each_ten, latitude), second, "½ p sin p sin² s tan φ"),
        "kor3": part("kor3", "Third correction", (each_ten, month), third, by_month),
        "azimuth": part("azimuth", "True bearing", (each_ten, latitude), azimuth, "about −p sin s / cos φ"),
    }
