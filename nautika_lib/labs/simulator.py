"""Chapter 24: a day at sea, where the reader finds the ship before being told where she is."""

import html
import random
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any

import ipywidgets as widgets

from nautika_lib.almanac.event_tables import passage_time
from nautika_lib.celestial.days_work import current_found
from nautika_lib.celestial.fix import fix
from nautika_lib.celestial.planner import plan_sights
from nautika_lib.celestial.sight import Sight
from nautika_lib.celestial.voyage import Voyage
from nautika_lib.errors import NautikaError
from nautika_lib.figures.days_work import reveal
from nautika_lib.labs.lab import Choice, Panel, Slider, html_widget, row, text_box
from nautika_lib.notation.angles import as_latitude, as_longitude, format_azimuth, format_position
from nautika_lib.notation.times import format_time
from nautika_lib.notation.units import CORRECTION
from nautika_lib.spherical import arc_between
from nautika_lib.tables import almanac_pages
from nautika_lib.tables.page import Page, listing

_MID_OCEAN = ((36, -45), (-28, -22), (-27, 78), (35, 165), (-35, -125), (14, -42), (30, -140))
_SUN_HOURS = (-3, -1.5, 0, 1.5, 3)
_BETWEEN_STARS = timedelta(seconds=97)
ROUNDS = {"Morning stars": "morning", "The Sun, run up to a fix": "Sun", "Evening stars": "evening"}


def deal_voyage(number: int) -> Voyage:
    """Her last fix was at about 20:00 ship's time on the evening before."""
    dice = random.Random(number)
    lat, lon = (round(60 * (centre + dice.uniform(-2, 2))) / 60 for centre in _MID_OCEAN[number % len(_MID_OCEAN)])
    evening = datetime.combine(date(2024, 1, 1) + timedelta(days=dice.randrange(365)), time(20))
    start = evening - timedelta(hours=round(lon / 15))
    return Voyage(
        start, (lat, lon), dice.randrange(360), dice.randint(10, 18), dice.randrange(360), dice.uniform(0.3, 0.9)
    )


@dataclass(frozen=True)
class Offer:
    label: str
    body: str
    ut: datetime


def offers(voyage: Voyage, round_: str) -> list[Offer]:
    """What could be observed in one round of the day."""
    midday = voyage.start + timedelta(hours=16)
    day = (midday + timedelta(hours=voyage.position[1] / 15)).date()
    if round_ == "Sun":
        noon = datetime.combine(day, time()) + timedelta(
            seconds=passage_time("Sun", day, voyage.reckoning(midday)[1]).ut_s
        )
        names = [
            f"Sun, {abs(hours):g} h {'before' if hours < 0 else 'after'} noon" if hours else "Sun at noon"
            for hours in _SUN_HOURS
        ]
        return [
            Offer(name, "Sun", noon + timedelta(hours=hours)) for name, hours in zip(names, _SUN_HOURS, strict=True)
        ]
    plan = plan_sights(day, *voyage.reckoning(midday + timedelta(hours=6 if round_ == "evening" else -6)), round_)
    return [
        Offer(f"{each.body} {format_azimuth(each.azimuth, 0)}, {each.altitude:.0f}°", each.body, plan.time)
        for each in plan.bodies
    ]


class Simulator(Panel):
    def __init__(self) -> None:
        self.number, self.round = Slider("Voyage", "", 1, 99, 1).widget(), Choice("Round", ROUNDS).widget()
        self.lat, self.lon = text_box("Your φ", "36 12.5 N"), text_box("Your λ", "44 03.0 W")
        self.choices, self.log, self.verdict = row(()), html_widget(), html_widget()
        self.take, self.plot = self._button("Take these sights", self._take), self._button("Plot my fix", self._plot)
        self._answer = row((self.lat, self.lon, self.plot))
        super().__init__(self._begin())
        parts = (
            row((self.number, self.round)),
            self.text,
            self.choices,
            row((self.take,)),
            self.log,
            self._answer,
            self.message,
            self.verdict,
            self.image,
        )
        self.widget = widgets.VBox(parts)
        for control in (self.number, self.round):
            control.observe(lambda _: self._attempt(lambda: self._show(self._begin())), "value")

    def _begin(self) -> Page:
        self.voyage = voyage = deal_voyage(self.number.value)
        self._offers, self.sights = offers(voyage, self.round.value), list[Sight]()
        self.choices.children = [
            widgets.Checkbox(description=each.label, indent=False, layout={"width": "200px"}) for each in self._offers
        ]
        self.log.value = self.verdict.value = ""
        self._answer.layout.display = "none"
        columns: dict[str, Any] = {
            "last fix, UT": [format_time(voyage.start)], "at": [format_position(*voyage.position)],
            "course": [format_azimuth(voyage.course, 0)], "speed": [f"{voyage.speed_kn} kn"], "eye": [f"{voyage.eye_m} m"],
            "ki": [CORRECTION.write(voyage.index_arcmin)],
        }  # fmt: skip
        return listing("From the log book", columns)

    def _take(self) -> None:
        chosen = [offer for offer, box in zip(self._offers, self.choices.children, strict=True) if box.value]
        if not 2 <= len(chosen) <= 5:
            raise NautikaError("Tick from two to five bodies. One line of position is not a fix.")
        stars = self.round.value != "Sun"
        self.sights = [
            self.voyage.sight(each.body, each.ut + stars * at * _BETWEEN_STARS) for at, each in enumerate(chosen)
        ]
        columns: dict[str, Any] = {
            "body": [sight.body + ", lower limb" * bool(sight.limb) for sight in self.sights],
            "UT": [format_time(sight.ut) for sight in self.sights],
            "sextant": [sight.altitude for sight in self.sights],
            "dead reckoning then": [format_position(*self.voyage.reckoning(sight.ut)) for sight in self.sights],
        }
        extracts = (almanac_pages.for_sight(sight.body, sight.ut, marked=False)._repr_html_() for sight in self.sights)
        almanac = "".join(
            f"<details><summary>Almanac for sight {at}</summary>{pages}</details>"
            for at, pages in enumerate(extracts, 1)
        )
        self.log.value = listing("Your sights: find the ship at the time of the last", columns)._repr_html_() + almanac
        self._answer.layout.display, self.image.layout.display = None, "none"
        self.message.value = self.verdict.value = ""

    def _plot(self) -> None:
        if not self.sights or not self.lat.value.strip() or not self.lon.value.strip():
            raise NautikaError(
                "Take your sights and type your own latitude and longitude first. Then you may see the ship."
            )
        claimed, ut = (float(as_latitude(self.lat.value)), float(as_longitude(self.lon.value))), self.sights[-1].ut
        worked, truth = fix(self.sights, *self.voyage.reckoning(self.sights[0].ut)), self.voyage.truth(ut)
        yours, best = (60 * arc_between(lat, lon, *truth)[0] for lat, lon in (claimed, (worked.lat, worked.lon)))
        current = current_found(self.voyage.reckoning(ut), truth, (ut - self.voyage.start) / timedelta(hours=1))
        sentences = (
            f"The ship was in {format_position(*truth)}. You are {yours:.1f} M out.",
            f"Faultless working of these sights would be {best:.1f} M out.",
            f"The current set {format_azimuth(current.set, 0)} at {current.rate_kn:.1f} kn.",
            *worked.warnings,
        )
        book = self.text.value
        self._show(reveal(worked, claimed, truth))
        self.text.value, self.verdict.value = book, f"<p>{html.escape(' '.join(sentences))}</p>"
