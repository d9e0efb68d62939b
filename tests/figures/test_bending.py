import numpy as np
import pytest

from cablelib.figures import bending as diagrams
from tests.bending.cases import cardinal


def test_the_section_shows_each_wire_once_and_slip_spreading_from_the_sides():
    bent = cardinal()
    counts = [[each.x.size for each in diagrams.slip_section(bent, kappa)] for kappa in (0, 1)]
    assert counts == [[61, 0], [1, 60]]
    slipping = diagrams.slip_section(bent, 1.05 * bent.slip_onset)[1]
    assert np.hypot(slipping.x, slipping.y) == pytest.approx(1e3 * bent.strand.radii[-1])
    assert np.all(abs(slipping.x) > abs(slipping.y))


def test_slip_starts_towards_the_inside_of_a_bend_of_either_sign():
    bent = cardinal()
    down, up = (diagrams.slip_section(bent, sign * 1.05 * bent.slip_onset)[1].y.mean() for sign in (1, -1))
    assert down < 0 < up
