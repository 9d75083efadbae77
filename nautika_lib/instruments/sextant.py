"""A sextant to take sights with, and to read.

    sextant = Sextant(HORIZON, index_error_arcmin=1.8)      # hidden; this one reads 1.8′ too high, so ki = −1.8′
    sextant.point_at(body("Vega", 45.3))                    # the centre's altitude above the sea horizon, as seen
    sextant.point_at(body("Sun", 32.1, 15.8, "lower"))      # with its semidiameter in minutes, and the limb to take
    sextant.on_reading(lambda reading: print(reading.target.name, reading.typed))

Each target has a button. `HORIZON` and `two_suns()` are for finding the index error.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import traitlets

from nautika_lib.celestial.sextant_scales import HIGHEST_READING, LOWEST_READING, Misreading, misreading, write_reading
from nautika_lib.celestial.sextant_targets import HORIZON as HORIZON
from nautika_lib.celestial.sextant_targets import Kind
from nautika_lib.celestial.sextant_targets import Target as Target
from nautika_lib.celestial.sextant_targets import body as body
from nautika_lib.celestial.sextant_targets import two_suns as two_suns
from nautika_lib.errors import NautikaError
from nautika_lib.figures import sextant_view
from nautika_lib.figures.canvas import Picture
from nautika_lib.instruments import sextant_texts as words
from nautika_lib.instruments.instrument import Instrument, script, style
from nautika_lib.notation.angles import as_angle, as_arcmin, parse_angle, parse_arcmin
from nautika_lib.notation.numbers import within
from nautika_lib.notation.units import ARCMIN

_FIRST_TILT = 5.0
"""Nobody lifts a sextant exactly upright, so each sight needs its swing."""
_GOOD_CONTACT_ARCMIN = 0.5
_MOST_TYPED_ARCMIN = 180 * 60
_NAMED_ON_OR_OFF = re.compile(r"\b(on|off)\b", re.IGNORECASE)
_GEOMETRY = {
    "lowest": LOWEST_READING,
    "highest": HIGHEST_READING,
    "field": sextant_view.FIELD_ARCMIN,
    "greatestTilt": 12,
    "firstTilt": _FIRST_TILT,
    "directSun": sextant_view.DIRECT_SUN,
}


@dataclass(frozen=True)
class Reading:
    target: Target
    typed: float
    """What the student read, Vo, in degrees. It is minus off the arc."""
    shown: float
    """What the scales showed, in degrees."""
    misreading: Misreading | None
    gap_arcmin: float
    """How far the image was above the place where it should have been."""
    tilt: float


class Sextant(Instrument):
    """It starts on the first target, with its scales at `reading`. `coach` adds how well the image was placed."""

    _esm = script("sextant.js")
    _css = style("sextant.css")

    texts = traitlets.Dict(words.LABELS).tag(sync=True)
    geometry = traitlets.Dict(_GEOMETRY).tag(sync=True)
    scenes: traitlets.List[dict[str, Any]] = traitlets.List().tag(sync=True)
    chosen = traitlets.Int(0).tag(sync=True)
    index_error_arcmin = traitlets.Float(0.0).tag(sync=True)
    """Plus if the sextant reads too high. It may be changed at any time."""
    setting_arcmin = traitlets.Float(0.0).tag(sync=True)
    tilt = traitlets.Float(0.0).tag(sync=True)
    verdict = traitlets.Unicode("").tag(sync=True)

    def __init__(
        self, *targets: Target, index_error_arcmin: float | str = 0.0, reading: float | str = 0.0, coach: bool = True
    ) -> None:
        error = within(as_arcmin(index_error_arcmin, "index error"), -20, 20, "index error", "′")
        setting = within(as_angle(reading, "reading", ""), LOWEST_READING, HIGHEST_READING, "reading", "°")
        super().__init__(index_error_arcmin=float(error), setting_arcmin=round(60 * float(setting), 1))
        self.coach = coach
        self.readings: list[Reading] = []
        self._listeners: list[Callable[[Reading], object]] = []
        self.offer(*targets)
        self.on_msg(self._take_message)

    @property
    def target(self) -> Target:
        return self.targets[self.chosen]

    def offer(self, *targets: Target) -> None:
        """Replace all the targets, and point at the first. With none, there is only the horizon."""
        if not all(isinstance(target, Target) for target in targets):
            raise NautikaError('Give the sextant targets such as body("Vega", 45.3), two_suns() or HORIZON.')
        self._show(targets or (HORIZON,), 0)

    def point_at(self, target: Target) -> None:
        """The target takes the place of one with the same name, or else is added. The arm stays where it is."""
        if not isinstance(target, Target):
            raise NautikaError('Point the sextant at a target such as body("Vega", 45.3), two_suns() or HORIZON.')
        by_name = {each.name: each for each in self.targets}
        by_name[target.name] = target
        self._show(tuple(by_name.values()), list(by_name).index(target.name))

    def on_reading(self, listener: Callable[[Reading], object]) -> None:
        """`listener` gets each reading that the student enters, right or wrong. They are kept in `readings` too."""
        self._listeners.append(listener)

    def enter(self, text: str) -> None:
        """Take a reading as the student typed it, and say what is wrong with it."""
        try:
            typed_arcmin = within(self._read(text), -_MOST_TYPED_ARCMIN, _MOST_TYPED_ARCMIN, "reading", "′")
        except NautikaError:
            self.verdict = words.UNREADABLE
            return
        reading = Reading(
            target=self.target,
            typed=typed_arcmin / 60,
            shown=self.setting_arcmin / 60,
            misreading=misreading(typed_arcmin, self.setting_arcmin),
            gap_arcmin=self.target.gap_arcmin(self._angle_arcmin, self.tilt),
            tilt=self.tilt,
        )
        self.readings.append(reading)
        self.verdict = " ".join(self._sentences(reading))
        for listener in self._listeners:
            listener(reading)

    def picture(self) -> Picture:
        return sextant_view.view_and_scales(self.target, self.setting_arcmin, self.index_error_arcmin)

    @property
    def _angle_arcmin(self) -> float:
        """By how much the mirrors really turn the light."""
        return self.setting_arcmin - self.index_error_arcmin

    def _show(self, targets: tuple[Target, ...], chosen: int) -> None:
        self.targets = targets
        with self.hold_sync():
            self.scenes = [_scene(target) for target in targets]
            self.chosen = chosen
            self.tilt = 0.0 if self.target.is_index_check else _FIRST_TILT
            self.verdict = ""

    def _take_message(self, _widget: object, message: dict[str, Any], _buffers: object) -> None:
        # The message repeats the state, because a browser may hold back a change of state and not a message.
        self.chosen = message["chosen"]
        self.setting_arcmin = message["setting"]
        self.tilt = message["tilt"]
        self.enter(message["typed"])

    def _read(self, text: str) -> float:
        """In minutes. Near zero, a single number is taken for minutes, as navigators write it."""
        if _NAMED_ON_OR_OFF.search(text):
            correction = parse_arcmin(text)
            return -correction
        is_one_number = len(re.findall(r"\d+(?:[.,]\d+)?", text)) == 1
        if is_one_number and abs(self.setting_arcmin) < 60 and "°" not in text:
            return parse_arcmin(text)
        return 60 * parse_angle(text, "")

    def _sentences(self, reading: Reading) -> list[str]:
        shown = write_reading(self.setting_arcmin)
        if reading.misreading is None:
            sentences = [words.READ_RIGHTLY.format(shown=shown)]
        else:
            typed = write_reading(60 * reading.typed)
            sentences = [words.READ_WRONGLY.format(typed=typed, shown=shown), reading.misreading.value]
        if self.coach:
            sentences.append(self._on_the_contact(reading))
        return sentences

    def _on_the_contact(self, reading: Reading) -> str:
        gap_when_upright = self.target.gap_arcmin(self._angle_arcmin)
        if abs(reading.gap_arcmin - gap_when_upright) > _GOOD_CONTACT_ARCMIN:
            return words.NOT_UPRIGHT
        if abs(gap_when_upright) <= _GOOD_CONTACT_ARCMIN:
            return words.WELL_PLACED
        sentence = words.TOO_HIGH if gap_when_upright > 0 else words.TOO_LOW
        size = abs(gap_when_upright)
        gap = ARCMIN.write(size) if size < 60 else write_reading(size)
        return sentence.format(gap=gap)


def _scene(target: Target) -> dict[str, Any]:
    task = words.TASKS[target.kind]
    if target.limb != "centre":
        task = words.LIMB_TASKS[target.limb]
    return {
        "name": target.name,
        "kind": target.kind.value,
        "altitude": target.altitude,
        "semidiameter": target.semidiameter_arcmin,
        "limbAboveCentre": target.limb_above_centre_arcmin,
        "colours": sextant_view.COLOURS[target.kind],
        "swings": not target.is_index_check,
        "needsShades": target.kind in (Kind.SUN, Kind.TWO_SUNS),
        "task": task,
    }
