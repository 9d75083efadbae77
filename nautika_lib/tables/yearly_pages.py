"""The almanac's lists for a year: the stars in three orders and by month, their passages, and official times."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime

import numpy as np

from nautika_lib.almanac import book
from nautika_lib.almanac.bodies import NAVIGATIONAL_STARS, STARS
from nautika_lib.almanac.ephemeris import star_places
from nautika_lib.almanac.official_time import PORTS, official_time
from nautika_lib.notation.numbers import format_number
from nautika_lib.notation.times import MONTHS, format_hours, format_time_of_day
from nautika_lib.notation.units import HOUR_ANGLE, LATITUDE
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Head, Page


def star_lists(year: int) -> Iterator[Page]:
    """The 57 stars on 1 July: by name, by sidereal hour angle and by declination."""
    day = date(year, 7, 1)
    listed = dict(zip(NAVIGATIONAL_STARS, book.listed_stars(NAVIGATIONAL_STARS, day), strict=True))
    yield almanac_pages.stars(day, blocks=2)
    for field, order in (("sha", "sidereal hour angle"), ("dec", "declination")):
        page = almanac_pages.stars(day, sorted(listed, key=lambda name: getattr(listed[name], field)), blocks=2)
        yield replace(page, title=f"{page.title}, by {order}")


def bright_stars(year: int) -> Iterator[Page]:
    """All stars to magnitude 3.0 on the 15th of each month, a quarter to a page, in order of sidereal hour angle."""
    names = sorted(STARS, key=lambda name: -STARS[name].ra_deg)
    for first in range(0, 12, 3):
        months = [star_places(names, date(year, month + 1, 15)) for month in range(first, first + 3)]
        heads = (
            (Head("", 2), *(Head(month, 2) for month in MONTHS[first : first + 3])),
            tuple(map(Head, ("star", "mag.", *("360°−α", "δ") * 3))),
        )
        rows = tuple(
            (
                STARS[name].bayer + f" ({name})" * (name != STARS[name].bayer),
                format_number(STARS[name].magnitude),
                *(
                    text
                    for month in months
                    for text in (HOUR_ANGLE.write(month.sha[at]), LATITUDE.write(month.dec[at]))
                ),
            )
            for at, name in enumerate(names)
        )
        yield Page(f"Stars to magnitude 3.0, {year}", heads, rows)


def star_passages(year: int) -> Iterator[Page]:
    firsts = [star_places(NAVIGATIONAL_STARS, date(year, month, 1)).gha for month in range(1, 13)]
    seconds = 3600 * (-np.transpose(firsts) % 360) / book.HOURLY_RATES["Aries"]
    rows = tuple(
        (name, *map(format_time_of_day, times)) for name, times in zip(NAVIGATIONAL_STARS, seconds, strict=True)
    )
    yield Page(
        f"Upper passage of the stars at Greenwich on the first of each month, {year}",
        ((Head("star"), *(Head(month[:3]) for month in MONTHS)),), rows, notes=("Subtract 3m 56s for each day after the first.",),
    )  # fmt: skip


def official_times(year: int) -> Iterator[Page]:
    def ahead(port: str, month: int) -> str:
        offset = official_time(datetime(year, month, 15), port).utcoffset()
        seconds = offset.total_seconds() if offset else 0
        return "+" * (seconds > 0) + format_hours(seconds)

    rows = tuple((port, ahead(port, 1), ahead(port, 7)) for port in PORTS)
    notes = ("From the IANA database. A government can change these at short notice.",)
    yield Page(
        f"Official time minus UT, {year}", (tuple(map(Head, ("port", "15 January", "15 July"))),), rows, notes=notes
    )
