"""Moments as the almanac counts them, in UT1."""

from datetime import UTC, date, datetime, time, timedelta
from typing import Any, TypeAlias

import numpy as np

from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Array
from nautika_lib.notation.times import parse_time

Moment: TypeAlias = str | date | np.datetime64
ManyMoments: TypeAlias = list[Any] | tuple[Moment, ...] | Array
Moments: TypeAlias = Any
"""A datetime, a date, a NumPy datetime64 or text; or many of them."""

FIRST_YEAR, LAST_YEAR = 1900, 2050
FIRST_DAY, LAST_DAY = date(FIRST_YEAR, 1, 1), date(LAST_YEAR, 12, 31)
_J2000 = np.datetime64("2000-01-01T12:00:00", "us")
_J2000_JULIAN_DAY = 2451545.0


@remembered()
def _timescale() -> Any:
    from skyfield.api import load

    return load.timescale(builtin=True)


def as_ut1(moment: Moments) -> datetime:
    """One moment. It is UT1 as it stands, unless it has a time zone: then it is civil time, and is converted."""
    if isinstance(moment, str):
        moment = parse_time(moment)
    elif isinstance(moment, np.datetime64):
        moment = moment.astype("datetime64[us]").item()
    if not isinstance(moment, date):
        raise NautikaError(f"{moment!r} is not a date and time. Write it like '2014-06-14 23:57:00'")
    _check_year(moment.year)
    if not isinstance(moment, datetime):
        return datetime.combine(moment, time())
    if moment.tzinfo is None:
        return moment
    ut1_minus_utc = float(_timescale().from_datetime(moment).dut1)
    # Leap seconds keep this under 0.9 s. More only means a date before they began or beyond those announced.
    known = moment.year >= 1972 and abs(ut1_minus_utc) < 0.9
    return moment.astimezone(UTC).replace(tzinfo=None) + timedelta(seconds=ut1_minus_utc * known)


def as_date(day: Moments) -> date:
    """The date as it was written, whatever time or zone came with it."""
    moment = parse_time(day) if isinstance(day, str) else day
    return as_ut1(moment.replace(tzinfo=None) if isinstance(moment, datetime) else moment).date()


def _check_year(year: int) -> None:
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise NautikaError(f"The almanac covers the years {FIRST_YEAR} to {LAST_YEAR}, not {year}.")


def days_from_2000(moments: Moments) -> Any:
    """Days of UT1 from noon on 1 January 2000, in the shape of `moments`."""
    if isinstance(moments, np.ndarray) and moments.dtype.kind == "M" and moments.size:
        as_ut1(moments.min()), as_ut1(moments.max())
    else:
        items = np.asarray(moments, dtype=object)
        if not items.size:
            raise NautikaError("No time was given. Write it like '2014-06-14 23:57:00'")
        moments = np.array([as_ut1(item) for item in items.flat], dtype="datetime64[us]").reshape(items.shape)
    return (moments - _J2000) / np.timedelta64(1, "D")


def skyfield_time(days: Any) -> Any:
    from skyfield.nutationlib import iau2000b_radians

    moments = _timescale().ut1_jd(_J2000_JULIAN_DAY + days)
    # The short nutation series is good to 0.001″, and the full one would take most of the time.
    moments._nutation_angles_radians = iau2000b_radians(moments)
    return moments
