"""One round of sights that a student takes: what the sextant should show, what was read, and what that gives."""

import random
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from nautika_lib.almanac.ephemeris import place
from nautika_lib.celestial.circles import Position, miles_between
from nautika_lib.celestial.crossing import best_cut
from nautika_lib.celestial.days_work import current_found
from nautika_lib.celestial.fix import SHALLOW_CUT
from nautika_lib.celestial.sight import Sight, WorkedSight, work_sight
from nautika_lib.celestial.simulate import sight_from
from nautika_lib.celestial.voyage import Voyage
from nautika_lib.errors import NautikaError
from nautika_lib.figures.canvas import INK
from nautika_lib.instruments.chart_lines import Intercept, Plot
from nautika_lib.instruments.chart_sheet import span_for
from nautika_lib.instruments.chart_table import Answer, ChartTable, Note
from nautika_lib.instruments.sextant import HORIZON, Target, body
from nautika_lib.labs.simulator import BETWEEN_STARS, STRONGEST_CURRENT_KN, Offer
from nautika_lib.notation.angles import format_azimuth, format_position
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import ANGLE, CORRECTION

_WORST_READING_ARCMIN = 20
"""A navigator would see at once that a reading so far from the plan is no sight of that body."""


class Round:
    """`chosen` are the bodies, in the order in which they are observed."""

    def __init__(self, voyage: Voyage, chosen: Sequence[Offer]) -> None:
        if not 2 <= len(chosen) <= 5:
            raise NautikaError("First choose from two to five bodies on the sky. One line of position is not a fix.")
        self.voyage = voyage
        dice = random.Random(f"index error {voyage.start}")
        self.index_error_arcmin = dice.choice((-1, 1)) * dice.randint(8, 35) / 10
        self.index_arcmin: float | None = None
        """The index correction that the student found."""
        self._readings: dict[str, float] = {}
        self._perfect: dict[str, Sight] = {}
        for turn, offer in enumerate(chosen):
            if offer.body == "Sun":
                self._perfect[offer.label] = self._perfect_sight("Sun", offer.ut, "lower")
            else:
                self._perfect[offer.body] = self._perfect_sight(offer.body, offer.ut + turn * BETWEEN_STARS, None)
        self.ut = max(sight.ut for sight in self._perfect.values())
        """Of the last sight, and so of the fix."""

    def _perfect_sight(self, name: str, ut: datetime, limb: str | None) -> Sight:
        ut = to_second(ut)
        return sight_from(*self.voyage.truth(ut), name, ut, eye_m=self.voyage.eye_m, limb=limb)

    def targets(self) -> list[Target]:
        targets = [HORIZON]
        for name, sight in self._perfect.items():
            semidiameter = float(place("Sun", sight.ut).sd_arcmin) if sight.limb else 0.0
            centre = float(sight.altitude) + semidiameter / 60
            targets.append(replace(body(sight.body, centre, semidiameter), name=name))
        return targets

    def record(self, name: str, reading: float) -> None:
        """`name` is a target's. A later reading takes the place of an earlier one."""
        expected = 0.0 if name == HORIZON.name else float(self._perfect[name].altitude)
        if 60 * abs(reading - expected) > _WORST_READING_ARCMIN:
            raise NautikaError(
                f"{name}: that reading is more than {_WORST_READING_ARCMIN}′ from what we expect, "
                "so it was not written in the sight book. Take it again."
            )
        if name == HORIZON.name:
            self.index_arcmin = -60 * reading
        else:
            self._readings[name] = reading

    def still_to_take(self) -> list[str]:
        names = [name for name in self._perfect if name not in self._readings]
        if self.index_arcmin is None:
            return [HORIZON.name, *names]
        return names

    def sights(self) -> list[Sight]:
        """As the student wrote them down."""
        if self.index_arcmin is None or self.still_to_take():
            names = ", ".join(self.still_to_take())
            raise NautikaError(f"First take these with the sextant, and enter each reading: {names}.")
        sights = []
        for name, perfect in self._perfect.items():
            reading = ANGLE.write(self._readings[name])
            sights.append(replace(perfect, altitude=reading, index_arcmin=self.index_arcmin, bearing=None))
        return sights

    def worked(self) -> list[WorkedSight]:
        return [work_sight(sight, *self.voyage.reckoning(sight.ut)) for sight in self.sights()]

    def chart_table(self) -> ChartTable:
        """Each line is plotted from the last dead reckoning, which carries it forward with the ship."""
        reckoning = self.voyage.reckoning(self.ut)
        lines = []
        for name, worked in zip(self._perfect, self.worked(), strict=True):
            lines.append(Intercept(name, reckoning, worked.line.azimuth, worked.line.intercept_arcmin))
        # The sheet's size must not tell where the ship is.
        plot = Plot(reckoning, lines, span_for(STRONGEST_CURRENT_KN * self._hours))
        notes = [Note(f"Pz at {self.ut:%H:%M:%S} UT:  {format_position(*reckoning)}\nPlot all your lines from Pz.")]
        return ChartTable(
            plot.sheet.span_nm,
            plot.background(),
            plot.sheet.borders(),
            notes,
            lambda marked: self._answer(plot, marked),
        )

    @property
    def _hours(self) -> float:
        return (self.ut - self.voyage.start) / timedelta(hours=1)

    def _answer(self, plot: Plot, marked: complex | None) -> Answer:
        if marked is None:
            raise NautikaError("Mark your own fix first. Then you will see the ship.")
        ship = self.voyage.truth(self.ut)
        shapes = plot.construction() + plot.named_mark(plot.sheet.point(*ship), "the ship", INK, -1 + 1j)
        sentences = self._on_the_fix(plot, plot.sheet.position(marked), ship)
        current = current_found(self.voyage.reckoning(self.ut), ship, self._hours)
        sentences.append(f"The current set {format_azimuth(current.set, 0)} at {current.rate_kn:.1f} kn.")
        sentences.append(f"The errors of your altitudes: {self._errors()}.")
        return Answer(shapes, " ".join(sentences))

    def _on_the_fix(self, plot: Plot, own_fix: Position, ship: Position) -> list[str]:
        own_miles = miles_between(own_fix, ship)
        sentences = [f"The ship was in {format_position(*ship)}. Your fix is {own_miles:.1f} M from her."]
        if plot.fix is not None:
            best_miles = miles_between(plot.sheet.position(plot.fix), ship)
            sentences.append(f"With no mistake on paper, your readings give Pp, which is {best_miles:.1f} M from her.")
        if best_cut([line.azimuth for line in plot.lines]) < SHALLOW_CUT:
            sentences.append(f"Your lines cross at less than {SHALLOW_CUT:.0f}°, so they cannot give a good fix.")
        return sentences

    def _errors(self) -> str:
        """Each includes the error of the student's index correction."""
        errors = []
        for name, perfect in self._perfect.items():
            error_arcmin = 60 * (self._readings[name] - float(perfect.altitude)) + (self.index_arcmin or 0.0)
            errors.append(f"{name} {CORRECTION.write(error_arcmin)}")
        return "; ".join(errors)
