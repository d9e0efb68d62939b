import numpy as np
import pytest
from pytest import approx
from scipy.integrate import trapezoid

from cablelib.bending import MODELS
from tests.bending.cases import SEVEN, cardinal, discrete_layer, seven


def through(corners, steps=300):
    return np.interp(
        np.linspace(0, len(corners) - 1, steps * (len(corners) - 1) + 1), range(len(corners)), corners
    )


def test_a_rising_history_is_first_loading():
    kappa = np.linspace(0, -0.2, 50)
    assert cardinal().follow(kappa) == approx(cardinal().moment(kappa))
    assert cardinal().follow([]).shape == (0,)


@pytest.mark.parametrize("seed", range(5))
def test_any_history_matches_springs_and_sliders_in_parallel(seed):
    bent, history = cardinal("interlayer"), np.random.default_rng(seed).normal(0, 0.08, 200).round(2)
    grid = np.linspace(0, 0.7, 141)
    slopes = np.diff(bent.moment(grid) - bent.stiffness_slipped * grid) / np.diff(grid)
    springs, reach, stretch, expected = -np.diff(slopes, append=0), grid[1:], 0, []
    for kappa, step in zip(history, np.diff(history, prepend=0), strict=True):
        stretch = np.clip(stretch + step, -reach, reach)
        expected.append(bent.stiffness_slipped * kappa + springs @ stretch)
    assert bent.follow(history) == approx(expected, abs=1e-8)


def test_masings_rule_is_close_to_a_wire_of_discrete_friction_elements():
    bent, history = seven(), through([0, 0.12, -0.03, 0.07, -0.15, 0.1], steps=12)
    moments = discrete_layer(SEVEN, 0, bent.wire_tensions[0], 0.3, history, elements=40)[0]
    friction = bent.follow(history) - bent.stiffness_slipped * history
    assert friction == approx(moments, abs=0.005 * bent.friction_moment)


def test_the_size_of_the_steps_and_pauses_do_not_matter():
    corners = [0, 0.2, -0.05, 0.1, 0.02, 0.3, -0.4, 0]
    coarse = cardinal().follow(corners)
    assert cardinal().follow(through(corners, 7))[::7] == approx(coarse)
    assert cardinal().follow(np.repeat(corners, 3))[::3] == approx(coarse)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("seed", range(4))
def test_closed_loops_only_dissipate(model, seed):
    corners = list(np.random.default_rng(seed).normal(0, 0.03, 4))
    history = through([0, *corners, *corners, corners[0], *corners[1:], corners[0]])
    moments = cardinal(model).follow(history)
    assert moments[-1] == approx(moments[-1201])
    assert trapezoid(moments[-1201:], history[-1201:]) > 0


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("amplitude", [0.02, 0.06, 2])
def test_energy_per_cycle_is_the_area_of_the_loop(model, amplitude):
    bent, history = cardinal(model), through([amplitude, -amplitude, amplitude], 4000)
    assert bent.energy_per_cycle(amplitude) == approx(trapezoid(bent.follow(history), history), rel=1e-4)


def test_below_the_onset_nothing_is_lost_or_left():
    assert seven().energy_per_cycle(0.05) == seven().residual_curvature(0.05) == 0


@pytest.mark.parametrize("kappa", [0.06, 0.2, -0.5, 3])
def test_the_residual_curvature_needs_no_moment(kappa):
    assert seven().follow([kappa, seven().residual_curvature(kappa)])[-1] == approx(0, abs=1e-10)


def test_a_hard_bend_leaves_the_curvature_that_friction_can_hold():
    assert seven().residual_curvature(3) == approx(2.529245 / 5.607281)
