"""Finding the sights that disagree with the rest by more than chance can explain."""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np

from nautika_lib.celestial.crossing import least_squares
from nautika_lib.celestial.sight import LineOfPosition
from nautika_lib.errors import NautikaError

_FALSE_ALARMS = 0.01
"""The share of faultless fixes that may be warned of, however many sights they have."""
_LEAST_SIGMAS = 3.0
_MOST_NAMED = 5
_NEARLY_AS_BAD = 0.98


def outlier_limit(count: int) -> float:
    """How many standard errors a residual may have, among `count` sights.

    The more sights there are, the larger the worst of them is by chance. So the chance of a false alarm is shared out
    among the sights (Bonferroni's correction), and between the two signs.
    """
    chance = _FALSE_ALARMS / count / 2
    return max(_LEAST_SIGMAS, NormalDist().inv_cdf(1 - chance))


def outlier_warnings(lines: Sequence[LineOfPosition], labels: Sequence[str], sigma_arcmin: float) -> list[str]:
    """The worst line is named and set aside, and the rest are tried again. The fix itself keeps every line."""
    limit = outlier_limit(len(lines))
    names = [f"{line.body} ({label})" for line, label in zip(lines, labels, strict=True)]
    kept = dict(enumerate(lines))
    surprises, misses_nm = _disagreements(kept, sigma_arcmin)
    warnings: list[str] = []
    while surprises:
        worst = max(surprises, key=lambda index: surprises[index])
        if surprises[worst] <= limit:
            break
        if len(warnings) == _MOST_NAMED:
            warnings.append("More sights lie far from the others. Look for a mistake that they share.")
            break
        del kept[worst]
        surprises_after, misses_after = _disagreements(kept, sigma_arcmin)

        # Sights that only check one another share the blame: without one of them, the others look right.
        suspects = []
        for index, surprise in surprises.items():
            if surprise > _NEARLY_AS_BAD * surprises[worst] and surprises_after.get(index, 0) <= limit:
                suspects.append(names[index])
        if len(suspects) > 1:
            warnings.append(
                f"Outlying sight: one of {', '.join(suspects)} is in error, and only another sight could tell which."
            )
            break
        warnings.append(
            f"Outlying sight: {names[worst]} lies {misses_nm[worst]:.1f} M from the fix of the others. "
            "Check it, or leave it out."
        )
        surprises = surprises_after
        misses_nm = misses_after
    return warnings


def _disagreements(lines: dict[int, LineOfPosition], sigma_arcmin: float) -> tuple[dict[int, float], dict[int, float]]:
    """For each line, its residual in standard errors, and its distance in miles from the fix of the other lines."""
    try:
        best = least_squares(list(lines.values()), sigma_arcmin)
    except NautikaError:
        # Parallel lines give no fix to disagree with.
        return {}, {}
    freedom = np.maximum(best.freedom, 1e-6)
    sizes = np.abs(best.residuals_arcmin)
    surprises = sizes / (sigma_arcmin * np.sqrt(freedom))
    misses_nm = sizes / freedom
    return dict(zip(lines, surprises.tolist(), strict=True)), dict(zip(lines, misses_nm.tolist(), strict=True))
