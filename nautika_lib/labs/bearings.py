"""Chapter 04."""

from nautika_lib.figures import bearings as draw
from nautika_lib.labs.lab import Lab, Slider


def two_bearings(*, second: float = 110) -> Lab:
    return Lab(
        draw.two_bearings,
        first=Slider("First angle L₁", "°", 15, 90, 32, 0.5),
        second=Slider("Second angle L₂", "°", 30, 140, second),
    )


def in_a_current() -> Lab:
    return Lab(
        draw.in_a_current,
        along_kn=Slider("Current from astern", "kn", -3, 3, -2, 0.5),
        toward_kn=Slider("Current toward the light", "kn", -2, 2, 0, 0.5),
    )
