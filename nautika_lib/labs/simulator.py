"""Chapter 24: the voyages, and a short simulator that hands the reader their readings. `watch` has the whole round."""

import html
import random
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

import ipywidgets as widgets

from nautika_lib.almanac.event_tables import passage_time
from nautika_lib.celestial.circles import Position
from nautika_lib.celestial.days_work import current_found
from nautika_lib.celestial.fix import fix
from nautika_lib.celestial.planner import Seen, plan_sights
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
STRONGEST_CURRENT_KN = 0.9
_SUNS_MAGNITUDE = -26.7
_SUN_HOURS = (-3, -1.5, 0, 1.5, 3)
BETWEEN_STARS = timedelta(seconds=97)
ROUNDS = {"Morning stars": "morning", "The Sun, run up to a fix": "Sun", "Evening stars": "evening"}


def deal_voyage(number: int) -> Voyage:
    """Her last fix was at about 20:00 ship's time on the evening before."""
    dice = random.Random(number)
    middle_lat, middle_lon = _MID_OCEAN[number % len(_MID_OCEAN)]
    lat = round(60 * (middle_lat + dice.uniform(-2, 2))) / 60
    lon = round(60 * (middle_lon + dice.uniform(-2, 2))) / 60
    day = date(2024, 1, 1) + timedelta(days=dice.randrange(365))
    evening = datetime.combine(day, time(20))
    return Voyage(
        start=evening - timedelta(hours=round(lon / 15)),
        position=(lat, lon),
        course=dice.randrange(360),
        speed_kn=dice.randint(10, 18),
        current_set=dice.randrange(360),
        current_kn=dice.uniform(0.3, STRONGEST_CURRENT_KN),
    )


@dataclass(frozen=True)
class Offer:
    label: str
    body: str
    ut: datetime
    magnitude: float = _SUNS_MAGNITUDE


def offers(voyage: Voyage, round_: str) -> list[Offer]:
    """What could be observed in one round of the day."""
    midday = voyage.start + timedelta(hours=16)
    _, start_lon = voyage.position
    day = (midday + timedelta(hours=start_lon / 15)).date()
    if round_ == "Sun":
        _, lon = voyage.reckoning(midday)
        passage = passage_time("Sun", day, lon)
        noon = datetime.combine(day, time()) + timedelta(seconds=passage.ut_s)
        return [Offer(_sun_label(hours), "Sun", noon + timedelta(hours=hours)) for hours in _SUN_HOURS]

    hours_to_twilight = 6 if round_ == "evening" else -6
    lat, lon = voyage.reckoning(midday + timedelta(hours=hours_to_twilight))
    plan = plan_sights(day, lat, lon, round_)
    return [Offer(_star_label(seen), seen.body, plan.time, seen.magnitude) for seen in plan.bodies]


def _sun_label(hours: float) -> str:
    if hours < 0:
        return f"Sun, {-hours:g} h before noon"
    if hours > 0:
        return f"Sun, {hours:g} h after noon"
    return "Sun at noon"


def _star_label(seen: Seen) -> str:
    return f"{seen.body} {format_azimuth(seen.azimuth, 0)}, {seen.altitude:.0f}°"


def log_book(voyage: Voyage) -> dict[str, list[str]]:
    """What the navigator knows, as the columns of a table."""
    return {
        "last fix, UT": [format_time(voyage.start)],
        "at": [format_position(*voyage.position)],
        "course": [format_azimuth(voyage.course, 0)],
        "speed": [f"{voyage.speed_kn} kn"],
        "eye": [f"{voyage.eye_m} m"],
    }


def what_was_observed(sight: Sight) -> str:
    return f"{sight.body}, lower limb" if sight.limb else sight.body


def folded_almanac(number: int, sight: Sight) -> str:
    pages = almanac_pages.for_sight(sight.body, sight.ut, marked=False)
    return f"<details><summary>Almanac for sight {number}</summary>{pages._repr_html_()}</details>"


def _miles_apart(first: Position, second: Position) -> float:
    degrees, _ = arc_between(*first, *second)
    return 60 * degrees


class Simulator(Panel):
    def __init__(self) -> None:
        self.number = Slider("Voyage", "", 1, 99, 1).widget()
        self.round = Choice("Round", ROUNDS).widget()
        self.lat = text_box("Your φ", "36 12.5 N")
        self.lon = text_box("Your λ", "44 03.0 W")
        self.choices = row(())
        self.log = html_widget()
        self.verdict = html_widget()
        self.take = self._button("Take these sights", self._take)
        self.plot = self._button("Plot my fix", self._plot)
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
            control.observe(lambda _: self._attempt(self._begin_again), "value")

    def _begin_again(self) -> None:
        self._show(self._begin())

    def _begin(self) -> Page:
        self.voyage = voyage = deal_voyage(self.number.value)
        self._offers = offers(voyage, self.round.value)
        self.sights: list[Sight] = []
        self.choices.children = [
            widgets.Checkbox(description=each.label, indent=False, layout={"width": "200px"}) for each in self._offers
        ]
        self.log.value = self.verdict.value = ""
        self._answer.layout.display = "none"
        columns = log_book(voyage)
        columns["ki"] = [CORRECTION.write(voyage.index_arcmin)]
        return listing("From the log book", columns)

    def _take(self) -> None:
        chosen = [offer for offer, box in zip(self._offers, self.choices.children, strict=True) if box.value]
        if not 2 <= len(chosen) <= 5:
            raise NautikaError("Tick from two to five bodies. One line of position is not a fix.")
        # Stars are all offered for one moment, and have to be taken one after another.
        pause = timedelta() if self.round.value == "Sun" else BETWEEN_STARS
        self.sights = [self.voyage.sight(offer.body, offer.ut + turn * pause) for turn, offer in enumerate(chosen)]
        columns = {
            "body": [what_was_observed(sight) for sight in self.sights],
            "UT": [format_time(sight.ut) for sight in self.sights],
            "sextant": [str(sight.altitude) for sight in self.sights],
            "dead reckoning then": [format_position(*self.voyage.reckoning(sight.ut)) for sight in self.sights],
        }
        sight_book = listing("Your sights: find the ship at the time of the last", columns)
        almanac = "".join(folded_almanac(number, sight) for number, sight in enumerate(self.sights, 1))
        self.log.value = sight_book._repr_html_() + almanac
        self._answer.layout.display = None
        self.image.layout.display = "none"
        self.message.value = self.verdict.value = ""

    def _plot(self) -> None:
        if not self.sights or not self.lat.value.strip() or not self.lon.value.strip():
            raise NautikaError(
                "Take your sights and type your own latitude and longitude first. Then you may see the ship."
            )
        claimed = (as_latitude(self.lat.value), as_longitude(self.lon.value))
        ut = self.sights[-1].ut
        truth = self.voyage.truth(ut)
        worked = fix(self.sights, *self.voyage.reckoning(self.sights[0].ut))
        yours = _miles_apart(claimed, truth)
        best = _miles_apart((worked.lat, worked.lon), truth)
        hours = (ut - self.voyage.start) / timedelta(hours=1)
        current = current_found(self.voyage.reckoning(ut), truth, hours)
        sentences = (
            f"The ship was in {format_position(*truth)}. You are {yours:.1f} M out.",
            f"Faultless working of these sights would be {best:.1f} M out.",
            f"The current set {format_azimuth(current.set, 0)} at {current.rate_kn:.1f} kn.",
            *worked.warnings,
        )
        book = self.text.value
        self._show(reveal(worked, claimed, truth))
        self.text.value = book
        self.verdict.value = f"<p>{html.escape(' '.join(sentences))}</p>"
