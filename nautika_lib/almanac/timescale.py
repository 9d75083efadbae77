"""Moments as the almanac counts them, in UT1."""

from datetime import UTC, date, datetime, time, timedelta
from typing import TYPE_CHECKING, Any, TypeAlias, overload

import numpy as np

from nautika_lib.calculator import remembered
from nautika_lib.errors import NautikaError
from nautika_lib.notation.numbers import Array, Numbers
from nautika_lib.notation.times import parse_time

if TYPE_CHECKING:
    from skyfield.timelib import Time, Timescale

Moment: TypeAlias = str | date | np.datetime64
ManyMoments: TypeAlias = list[Any] | tuple[Moment, ...] | Array
Moments: TypeAlias = Any
"""A datetime, a date, a NumPy datetime64 or text; or many of them."""

FIRST_YEAR, LAST_YEAR = 1900, 2050
FIRST_DAY, LAST_DAY = date(FIRST_YEAR, 1, 1), date(LAST_YEAR, 12, 31)
_J2000 = np.datetime64("2000-01-01T12:00:00", "us")
_J2000_JULIAN_DAY = 2451545.0
_ONE_DAY = np.timedelta64(1, "D")
_LEAP_SECONDS_BEGAN = datetime(1972, 1, 1, tzinfo=UTC)
_FADING_DAYS = 365


@remembered()
def _timescale() -> "Timescale":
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
    utc = moment.astimezone(UTC)
    return utc.replace(tzinfo=None) + timedelta(seconds=_ut1_minus_utc_s(utc))


def _ut1_minus_utc_s(utc: datetime) -> float:
    """DUT1, which leap seconds keep under 0.9 s. Before they began, civil time followed the Earth itself."""
    if utc < _LEAP_SECONDS_BEGAN:
        return 0.0
    timescale = _timescale()
    moment = timescale.from_datetime(utc)
    tabulated_days, _ = timescale.delta_t_table
    last_tabulated = tabulated_days[-1]
    if moment.tt <= last_tabulated:
        return float(moment.dut1)
    # Nobody knows it beyond the table, so the best guess is zero. The last value fades, so that time makes no jump.
    share_left = max(0.0, 1 - (moment.tt - last_tabulated) / _FADING_DAYS)
    return float(share_left * timescale.tt_jd(last_tabulated).dut1)


def as_date(day: Moments) -> date:
    """The date as it was written, whatever time or zone came with it."""
    if isinstance(day, str):
        day = parse_time(day)
    if isinstance(day, datetime):
        day = day.replace(tzinfo=None)
    return as_ut1(day).date()


def _check_year(year: int) -> None:
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise NautikaError(f"The almanac covers the years {FIRST_YEAR} to {LAST_YEAR}, not {year}.")


@overload
def days_from_2000(moments: Moment) -> float: ...
@overload
def days_from_2000(moments: ManyMoments) -> Array: ...
def days_from_2000(moments: Moments) -> Numbers:
    """Days of UT1 from noon on 1 January 2000, in the shape of `moments`."""
    return (_as_numpy_times(moments) - _J2000) / _ONE_DAY


def _as_numpy_times(moments: Moments) -> Array:
    if isinstance(moments, np.ndarray) and moments.dtype.kind == "M" and moments.size:
        # Only the two ends need checking.
        as_ut1(moments.min())
        as_ut1(moments.max())
        return moments
    items = np.asarray(moments, dtype=object)
    if not items.size:
        raise NautikaError("No time was given. Write it like '2014-06-14 23:57:00'")
    in_ut1 = [as_ut1(item) for item in items.flat]
    return np.array(in_ut1, dtype="datetime64[us]").reshape(items.shape)


def skyfield_time(days: Numbers) -> "Time":
    from skyfield.nutationlib import iau2000b_radians

    moments = _timescale().ut1_jd(_J2000_JULIAN_DAY + days)
    # The short nutation series is good to 0.001″, and the full one would take most of the time.
    moments._nutation_angles_radians = iau2000b_radians(moments)
    return moments
