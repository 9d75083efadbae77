"""Chapter 11b. The sextants are set up here, so that a student does not see their index errors in the notebook."""

from nautika_lib.errors import NautikaError
from nautika_lib.figures import sextant_optics
from nautika_lib.instruments.sextant import HORIZON, Sextant, body, two_suns
from nautika_lib.labs.lab import Lab, Slider

_INDEX_ERRORS_ARCMIN = {1: 2.4, 2: -3.1, 3: 4.2, 4: -0.9, 5: 1.2}
_SUNS_SEMIDIAMETER_ARCMIN = 15.8


def mirrors() -> Lab:
    return Lab(
        sextant_optics.mirrors,
        arm=Slider("Turn the arm", "°", 0, 60, 20),
        tipped=Slider("Tip the whole sextant", "°", -15, 15, 10),
    )


def read_the_scales() -> Sextant:
    return Sextant(body("Arcturus", "52°41.0′"), reading="52°17.3′", coach=False)


def find_the_index_error(number: int = 1) -> Sextant:
    if number not in _INDEX_ERRORS_ARCMIN:
        raise NautikaError(f"There are sextants with the numbers 1 to {len(_INDEX_ERRORS_ARCMIN)}, and not {number!r}.")
    suns = two_suns(_SUNS_SEMIDIAMETER_ARCMIN)
    return Sextant(HORIZON, suns, index_error_arcmin=_INDEX_ERRORS_ARCMIN[number], reading="0°10.0′")


def take_sights() -> Sextant:
    return Sextant(
        body("Sun", "32°23.8′", _SUNS_SEMIDIAMETER_ARCMIN, "lower"),
        body("Vega", "58°56.0′"),
        body("Jupiter", "21°14.5′"),
        body("Moon", "40°31.2′", 16.2, "upper"),
        HORIZON,
        two_suns(_SUNS_SEMIDIAMETER_ARCMIN),
        index_error_arcmin=-2.3,
        reading="31°50.0′",
    )
