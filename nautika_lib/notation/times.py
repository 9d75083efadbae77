"""Dates, times of day and intervals, written as the books do. Their readers can be had from here too."""

from datetime import date, datetime, timedelta

from nautika_lib.notation.date_reading import MONTHS, parse_date, parse_month
from nautika_lib.notation.numbers import count_steps, sign_text
from nautika_lib.notation.time_reading import (
    parse_clock,
    parse_clock_correction,
    parse_interval,
    parse_time,
    seconds_of_day,
)

__all__ = [
    "MONTHS", "format_clock", "format_date", "format_hours", "format_interval", "format_time", "format_time_of_day",
    "parse_clock", "parse_clock_correction", "parse_date", "parse_interval", "parse_month", "parse_time",
    "seconds_of_day", "to_second",
]  # fmt: skip


def format_interval(seconds: float, plus: bool = False) -> str:
    """56m 50s, with hours in front when there are any."""
    steps = count_steps(seconds, 1)
    hours, minutes = divmod(steps // 60, 60)
    size = f"{hours}h {minutes:02}m" if hours else f"{minutes}m"
    return f"{sign_text(seconds, steps, plus)}{size} {steps % 60:02}s"


def format_hours(seconds: float) -> str:
    minutes = count_steps(seconds, 60)
    return f"{sign_text(seconds, minutes, plus=False)}{minutes // 60}h {minutes % 60:02}m"


def format_time_of_day(seconds: float) -> str:
    minutes = count_steps(seconds % 86400, 60) % 1440
    return f"{minutes // 60:02}:{minutes % 60:02}"


def format_clock(seconds: float) -> str:
    steps = count_steps(seconds % 86400, 1) % 86400
    return f"{steps // 3600:02}h {steps // 60 % 60:02}m {steps % 60:02}s"


def format_date(day: date) -> str:
    return f"{day.day} {MONTHS[day.month - 1]} {day.year}"


def to_second(moment: datetime) -> datetime:
    return (moment + timedelta(seconds=0.5)).replace(microsecond=0)


def format_time(moment: datetime) -> str:
    moment = to_second(moment)
    return f"{format_date(moment)} {format_clock(seconds_of_day(moment))}"
