import numpy as np
import pytest
from pytest import approx

from cablelib import catenary


def test_level_empty_cable_follows_the_handbook_formulas():
    rough = catenary.parabola(span=100, rise=0, length=101, weight=2)
    sag = -rough.height(50)
    assert 100 + 8 * sag**2 / (3 * 100) == approx(101)
    assert rough.horizontal_tension == approx(2 * 101 * 100 / (8 * sag))
    assert rough.tension_left == rough.tension_right == approx(np.hypot(rough.horizontal_tension, 101))


@pytest.mark.parametrize(("rise", "load", "stiffness"), [(0, 0, np.inf), (40, 300, np.inf), (-70, 50, 1e12)])
def test_error_vanishes_as_the_cable_is_drawn_taut(rise, load, stiffness):
    length = np.hypot(100, rise) * (1 + np.array([1e-2, 1e-4, 1e-6]))
    rough = catenary.parabola(
        span=100, rise=rise, length=length, weight=1, load=load, load_x=50, axial_stiffness=stiffness
    )
    assert np.all(abs(rough.error[1:]) < abs(rough.error[:-1]) / 8)
    assert rough.tension_right[-1] == approx(rough.exact.tension_right[-1], rel=1e-3)
    assert rough.height(80)[-1] == approx(rough.exact.height(80)[-1], abs=1e-3)


def test_a_cable_shorter_than_its_chord_is_a_stretched_string():
    rough = catenary.parabola(span=80, rise=60, length=99.9, weight=1e-3, axial_stiffness=1e7)
    assert rough.tension_left == approx(1e7 * 0.1 / 99.9, rel=1e-4)
