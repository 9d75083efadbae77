"""One sight, from the notebook on the bridge wing to its line of position."""

from dataclasses import KW_ONLY, dataclass, field
from datetime import datetime, timedelta

import numpy as np

from nautika_lib.almanac.bodies import STARS
from nautika_lib.almanac.book import aries_lines, from_almanac, star_lines
from nautika_lib.almanac.timekeeping import as_chronometer_correction, chronometer_lines
from nautika_lib.almanac.timescale import Moments, as_ut1
from nautika_lib.celestial.altitude import true_altitude
from nautika_lib.celestial.corrections import STANDARD_PRESSURE_HPA, STANDARD_TEMPERATURE_C
from nautika_lib.celestial.identify import identification_lines
from nautika_lib.celestial.observation import body_and_limb
from nautika_lib.errors import NautikaError
from nautika_lib.notation.angles import as_latitude, as_longitude
from nautika_lib.notation.times import to_second
from nautika_lib.notation.units import INTERCEPT, LATITUDE
from nautika_lib.reduction.exact import exact_lines
from nautika_lib.worksheet import Worked, Worksheet

UNKNOWN = "?"


@dataclass(frozen=True)
class Sight:
    """A sight as it was written down. `time` is the chronometer's; the corrections are all added.

    A `body` of "?" is identified from its `bearing`. `course` and `speed_kn` hold until the next sight.
    `horizon` and `shore_nm` are those of `true_altitude`; only a sea or shore horizon needs `eye_m`.
    """

    body: str
    time: Moments
    altitude: float | str
    _: KW_ONLY
    eye_m: float | str | None = None
    limb: str | None = None
    bearing: float | str | None = None
    index_arcmin: float | str = 0.0
    eccentricity_arcmin: float | str = 0.0
    chronometer_s: float | str = 0.0
    temperature_c: float | str = STANDARD_TEMPERATURE_C
    pressure_hpa: float | str = STANDARD_PRESSURE_HPA
    course: float | str | None = None
    speed_kn: float | str = 0.0
    horizon: str | None = None
    shore_nm: float | str | None = None
    label: str = field(default="", compare=False)
    """How messages refer to this sight, such as "row 3"."""
    warnings: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """What was left out or assumed in reading the sight's log. A fix repeats them."""

    @property
    def ut(self) -> datetime:
        correction_s = as_chronometer_correction(self.chronometer_s)
        return as_ut1(self.time) + timedelta(seconds=correction_s)

    @property
    def name(self) -> str | None:
        """The body's almanac name, or None for one that is still to be identified."""
        if self.body != UNKNOWN:
            name, _ = body_and_limb(self.body)
            return name
        if self.bearing is None:
            raise NautikaError("A body given as '?' needs its bearing, to be identified by.")
        return None

    def true_altitude(self, body: str | None, ut: datetime, sheet: Worksheet | None = None) -> float:
        limb = self.limb
        if self.body != UNKNOWN:
            _, limb = body_and_limb(self.body, limb)
        worked = true_altitude(
            self.altitude,
            body,
            ut,
            self.eye_m,
            self.index_arcmin,
            limb,
            self.temperature_c,
            self.pressure_hpa,
            eccentricity_arcmin=self.eccentricity_arcmin,
            shore_nm=self.shore_nm,
            horizon=self.horizon,
            sheet=sheet,
        )
        if np.ndim(worked.altitude):
            raise NautikaError("A sight has one altitude, with one value for each correction. Make a Sight for each.")
        return float(worked.altitude)


@dataclass(frozen=True)
class LineOfPosition:
    """A line at right angles to `azimuth`, `intercept_arcmin` miles toward the body from where it was worked."""

    body: str
    azimuth: float
    intercept_arcmin: float


@dataclass(frozen=True, repr=False)
class WorkedSight(Worked):
    line: LineOfPosition


def work_sight(sight: Sight, lat: float | str, lon: float | str, *, sheet: Worksheet | None = None) -> WorkedSight:
    """The intercept method of chapter 13, by almanac and calculator, from the dead-reckoning position `lat`, `lon`."""
    if not isinstance(sight, Sight):
        raise NautikaError("Give one sight, like work_sight(Sight('Vega', time, altitude, eye_m=16), lat, lon)")
    name = sight.name
    sheet = sheet or Worksheet(rounded=True)
    east = as_longitude(lon)
    called = name or "Unknown star"
    ut = chronometer_lines(sheet.part(f"{called}: time"), as_ut1(sight.time), sight.chronometer_s)
    ut = to_second(ut)
    vp = sight.true_altitude(name, ut, sheet.part(f"{called}: true altitude"))

    part = sheet.part(f"{called}: almanac")
    phi = part.line("lat", "φ", as_latitude(lat), LATITUDE, "latitude", "given")
    if name is None:
        assert sight.bearing is not None
        gha_aries, lha_aries = aries_lines(part, ut, east)
        assert lha_aries is not None
        name = identification_lines(sheet.part("Which star?"), vp, sight.bearing, phi, lha_aries, ut).body
        if name not in STARS:
            raise NautikaError(f"That is no star but {name}. Give its name in place of '?' and work it again.")
        body = star_lines(sheet.part(f"{name}: almanac"), name, ut.date(), gha_aries, lha_aries)
    else:
        body = from_almanac(name, ut, east, sheet=part)

    part = sheet.part(f"{name}: line of position")
    assert body.lha is not None
    computed = exact_lines(part, phi, body.dec, body.lha)
    intercept = intercept_line(part, vp, float(computed.altitude))
    return WorkedSight(LineOfPosition(name, float(computed.azimuth), intercept), worksheet=sheet)


def intercept_line(sheet: Worksheet, true: float, computed: float) -> float:
    meaning = "intercept: + toward the body, − away"
    intercept = 60 * (true - computed)
    return sheet.line("dV", "ΔV", intercept, INTERCEPT, meaning, "Vp − Vr", result=True)
