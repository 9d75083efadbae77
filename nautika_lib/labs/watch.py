"""Chapter 24: a whole round of sights. Choose the bodies, take them, work them on paper, and plot them."""

import html
from collections.abc import Callable
from enum import IntEnum

import ipywidgets as widgets

from nautika_lib.celestial.planner import Seen
from nautika_lib.celestial.simulate import seen_from
from nautika_lib.celestial.voyage import Voyage
from nautika_lib.instruments.chart_table import ChartTable
from nautika_lib.instruments.sextant import Reading, Sextant
from nautika_lib.instruments.sky_chooser import SkyChooser
from nautika_lib.labs.lab import Choice, Panel, Slider, html_widget, row
from nautika_lib.labs.simulator import (
    ROUNDS,
    Offer,
    deal_voyage,
    folded_almanac,
    log_book,
    offers,
    what_was_observed,
)
from nautika_lib.labs.watch_round import Round
from nautika_lib.notation.angles import format_azimuth, format_position
from nautika_lib.notation.times import format_time
from nautika_lib.notation.units import CORRECTION
from nautika_lib.tables.page import listing

_TITLES = ("1. Choose", "2. Take", "3. Work", "4. Plot")


class Step(IntEnum):
    CHOOSE = 0
    TAKE = 1
    WORK = 2
    PLOT = 3


def _as_planned(voyage: Voyage, offer: Offer) -> Seen:
    """From the dead reckoning, which is all that a navigator has."""
    altitude, azimuth = seen_from(*voyage.reckoning(offer.ut), offer.body, offer.ut)
    name = offer.label if offer.body == "Sun" else offer.body
    return Seen(name, altitude, azimuth, offer.magnitude)


def _paragraph(text: str) -> str:
    return f"<p>{html.escape(text)}</p>"


class Watch(Panel):
    def __init__(self) -> None:
        self.number = Slider("Voyage", "", 1, 99, 1).widget()
        self.time_of_day = Choice("Round", ROUNDS).widget()
        self.sky = SkyChooser([])
        self.sextant = Sextant()
        self.table: ChartTable | None = None
        self.round: Round | None = None
        self.log = html_widget()
        self.plan = html_widget()
        self.progress = widgets.HTML()
        self.book = html_widget()
        self._desk = widgets.VBox()
        self._bridge = widgets.VBox()
        self._deal()
        super().__init__(self.sky.picture())

        choosing = widgets.VBox([row((self.number, self.time_of_day)), row((self.sky, self.plan)), self.log])
        self.steps = widgets.Tab([choosing, self._bridge, self.book, self._desk], titles=_TITLES)
        self.widget = widgets.VBox([self.message, self.steps])
        for control in (self.number, self.time_of_day):
            control.observe(lambda _: self._try(self._deal), "value")
        self.sky.observe(lambda _: self._try(self._choose), "chosen")
        self.steps.observe(lambda _: self._try(self._open_step), "selected_index")
        self.sextant.on_reading(lambda reading: self._try(lambda: self._record(reading)))

    def _try(self, action: Callable[[], object]) -> None:
        self.message.value = ""
        self._attempt(action)

    def _deal(self) -> None:
        self.voyage = deal_voyage(self.number.value)
        self._offers = offers(self.voyage, self.time_of_day.value)
        self.sky.offer([_as_planned(self.voyage, offer) for offer in self._offers])
        self.log.value = listing("From the log book", log_book(self.voyage))._repr_html_()
        self._choose()

    def _choose(self) -> None:
        """Another choice begins another round."""
        self.round = None
        self._bridge.children = []
        self._clear_the_desk()
        chosen = self._planned()
        columns = {
            "body": [seen.body for seen in chosen],
            "ω": [format_azimuth(seen.azimuth, 0) for seen in chosen],
            "V": [f"{seen.altitude:.0f}°" for seen in chosen],
        }
        if chosen:
            self.plan.value = listing("Your plan", columns)._repr_html_()
        else:
            self.plan.value = _paragraph("Choose from two to five bodies.")

    def _planned(self) -> list[Seen]:
        return [self.sky.bodies[index] for index in sorted(self.sky.chosen)]

    def _clear_the_desk(self) -> None:
        self.book.value = ""
        self._desk.children = []
        if self.table is not None:
            self.table.close()
        self.table = None

    def _open_step(self) -> None:
        step = self.steps.selected_index
        if step == Step.CHOOSE:
            return
        round_ = self.round or self._begin_round()
        if step == Step.WORK and not self.book.value:
            self.book.value = self._sight_book(round_)
        if step == Step.PLOT and self.table is None:
            self.table = round_.chart_table()
            self._desk.children = [self.table]

    def _begin_round(self) -> Round:
        self.round = Round(self.voyage, [self._offers[index] for index in sorted(self.sky.chosen)])
        self.sextant.index_error_arcmin = self.round.index_error_arcmin
        self.sextant.offer(*self.round.targets())
        self._bridge.children = [self.progress, self.sextant]
        self._show_progress(self.round)
        return self.round

    def _record(self, reading: Reading) -> None:
        if self.round is None:
            return
        self.round.record(reading.target.name, reading.typed)
        self._clear_the_desk()
        self._show_progress(self.round)

    def _show_progress(self, round_: Round) -> None:
        """With the planned altitudes, to set the sextant by."""
        planned = {seen.body: f"{seen.body} (near {seen.altitude:.0f}°)" for seen in self._planned()}
        names = "; ".join(planned.get(name, name) for name in round_.still_to_take())
        if names:
            self.progress.value = html.escape(f"Still to take: {names}.")
        else:
            self.progress.value = "All your readings are in the sight book. Go on to step 3."

    def _sight_book(self, round_: Round) -> str:
        sights = round_.sights()
        columns = {
            "body": [what_was_observed(sight) for sight in sights],
            "UT": [format_time(sight.ut) for sight in sights],
            "your reading Vo": [str(sight.altitude) for sight in sights],
            "dead reckoning then": [format_position(*self.voyage.reckoning(sight.ut)) for sight in sights],
        }
        parts = [listing("Your sight book", columns)._repr_html_()]
        index = CORRECTION.write(round_.index_arcmin)
        advice = (
            f"Your reading of the horizon gives ki = {index}. The height of eye is {self.voyage.eye_m} m. "
            "Work each sight on paper from its own dead reckoning, and find its ω and ΔV."
        )
        parts.append(_paragraph(advice))
        for number, sight in enumerate(sights, 1):
            parts.append(folded_almanac(number, sight))
        for number, worked in enumerate(round_.worked(), 1):
            summary = f"The working of sight {number}, to compare with yours"
            parts.append(f"<details><summary>{summary}</summary>{worked.worksheet._repr_html_()}</details>")
        return "".join(parts)
