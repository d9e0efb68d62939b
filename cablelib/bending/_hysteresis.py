"""Masing's rule with memory: the moments along any history, from the curve of first loading."""

from collections.abc import Callable

import numpy as np

from cablelib._checks import Array


def _branch_starts(curvatures: list[float]) -> list[int]:
    """For each step, the index of the reversal at which its branch starts, or −1 on first loading.

    A reversal is pushed once and popped at most once, so the cost is linear in the history's length.
    """
    starts: list[int] = []
    reversals: list[int] = []
    previous = heading = 0.0
    for index, kappa in enumerate(curvatures):
        if kappa != previous:
            direction = 1.0 if kappa > previous else -1.0
            if direction == -heading:
                reversals.append(index - 1)
            previous, heading = kappa, direction
        while reversals:
            # A loop closes at the reversal before last. The first one closes at its mirror image.
            closes = curvatures[reversals[-2]] if len(reversals) > 1 else -curvatures[reversals[0]]
            if heading * (kappa - closes) < 0:
                break
            del reversals[-2:]
        starts.append(reversals[-1] if reversals else -1)
    return starts


def masing(first_loading: Callable[[Array], Array], curvatures: Array) -> Array:
    """M = M_r + 2 M_1((κ − κ_r)/2) from the last open reversal r, where M_1 is `first_loading`."""
    starts = _branch_starts(curvatures.tolist())
    reversed_ = np.array(starts) >= 0
    travelled = np.where(reversed_, (curvatures - curvatures[np.array(starts, dtype=int)]) / 2, curvatures)
    moments = (np.where(reversed_, 2, 1) * first_loading(travelled)).tolist()
    for index, start in enumerate(starts):
        if start >= 0:
            moments[index] += moments[start]
    return np.array(moments, dtype=float)
