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
        months = range(first, first + 3)
        places = [star_places(names, date(year, month + 1, 15)) for month in months]
        month_heads = [Head(MONTHS[month], 2) for month in months]
        place_heads = [Head("360°−α"), Head("δ")] * len(months)
        heads = ((Head("", 2), *month_heads), (Head("star"), Head("mag."), *place_heads))
        rows = []
        for at, name in enumerate(names):
            row = [_full_name(name), format_number(STARS[name].magnitude)]
            for in_month in places:
                row += [HOUR_ANGLE.write(in_month.sha[at]), LATITUDE.write(in_month.dec[at])]
            rows.append(tuple(row))
        yield Page(f"Stars to magnitude 3.0, {year}", heads, tuple(rows))


def _full_name(name: str) -> str:
    bayer = STARS[name].bayer
    return bayer if name == bayer else f"{bayer} ({name})"


def star_passages(year: int) -> Iterator[Page]:
    """A star crosses the meridian when its hour angle has grown from its value at midnight to 360°."""
    at_midnight = [star_places(NAVIGATIONAL_STARS, date(year, month, 1)).gha for month in range(1, 13)]
    still_to_turn = -np.transpose(at_midnight) % 360
    seconds = 3600 * still_to_turn / book.HOURLY_RATES["Aries"]
    rows = []
    for name, times in zip(NAVIGATIONAL_STARS, seconds, strict=True):
        rows.append((name, *map(format_time_of_day, times)))
    month_heads = [Head(month[:3]) for month in MONTHS]
    yield Page(
        f"Upper passage of the stars at Greenwich on the first of each month, {year}",
        ((Head("star"), *month_heads),),
        tuple(rows),
        notes=("Subtract 3m 56s for each day after the first.",),
    )


def official_times(year: int) -> Iterator[Page]:
    def ahead(port: str, month: int) -> str:
        offset = official_time(datetime(year, month, 15), port).utcoffset()
        seconds = offset.total_seconds() if offset else 0
        return f"+{format_hours(seconds)}" if seconds > 0 else format_hours(seconds)

    heads = (Head("port"), Head("15 January"), Head("15 July"))
    rows = tuple((port, ahead(port, 1), ahead(port, 7)) for port in PORTS)
    notes = ("From the IANA database. A government can change these at short notice.",)
    yield Page(f"Official time minus UT, {year}", (heads,), rows, notes=notes)
