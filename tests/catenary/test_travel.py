import numpy as np
import pytest
from pytest import approx
from scipy.integrate import simpson
from scipy.optimize import brentq, minimize_scalar

from cablelib import catenary

LINE = {"span": 2500, "rise": 625, "length": 1256.982 + 1458.382, "weight": 5.38}
LOADED = {**LINE, "load": 31942.77}


@pytest.mark.parametrize(
    ("of", "x"), [("max_tension", 1372.7), ("horizontal_tension", 1165.6), ("tension_left", 1095.3)]
)
def test_peaks_of_andersons_figure_5(of, x):
    assert catenary.worst_position(**LOADED, of=of).load_x == approx(x, abs=0.06)


def test_on_a_level_span_h_peaks_in_the_middle_and_each_end_tension_on_its_own_side():
    middle, left, right = (
        catenary.worst_position(**{**LOADED, "rise": 0}, of=of).load_x
        for of in ("horizontal_tension", "tension_left", "tension_right")
    )
    assert middle == approx(1250, abs=0.01) and left + right == approx(2500, abs=0.01)
    assert right > 1400


def test_no_place_on_a_fine_grid_beats_the_worst_position():
    rng, n = np.random.default_rng(5), 60
    rise = rng.uniform(-2, 2, n)
    length = np.hypot(1, rise) * (1 + 10 ** rng.uniform(-4, 0.3, n))
    line = {"span": 1, "rise": rise, "length": length, "weight": 1, "load": 10 ** rng.uniform(-2, 3, n)}
    grid = catenary.solve(**line, load_s=np.linspace(0, length, 1500)).max_tension.max(axis=0)
    worst = catenary.worst_position(**line).max_tension
    assert np.all(worst >= grid * (1 - 1e-9)) and worst == approx(grid, rel=1e-3)


@pytest.mark.parametrize("x", [5, 250, 1250, 2400])
def test_load_for_tension_matches_andersons_trial_and_error(x):
    c = 56000 / 5.38

    def arcs(depth):
        run, up = np.array([x, 2500 - x]), np.array([depth, depth + 625])
        s = np.hypot(up, 2 * c * np.sinh(run / (2 * c)))
        return s.sum(), 5.38 * (up / np.tanh(run / (2 * c)) - s).sum() / 2

    depth = brentq(lambda depth: arcs(depth)[0] - LINE["length"], -x / 4, 2500)
    cable = catenary.load_for_tension(**LINE, horizontal_tension=56000, load_x=x)
    assert (cable.sag, cable.load) == approx((depth, arcs(depth)[1]), rel=1e-8)


def test_load_for_tension_on_a_rubber_cable():
    cable = catenary.load_for_tension(**LINE, horizontal_tension=8000, load_x=900, axial_stiffness=9000)
    assert cable.horizontal_tension == approx(8000)


@pytest.mark.parametrize("change", [{}, {"rise": -625}, {"rise": 0}, {"axial_stiffness": 1e6}])
def test_a_free_carriage_rests_where_the_energy_is_least(change):
    line = {**LOADED, **change}

    def energy(s):
        cable = catenary.solve(**line, load_s=s)
        total = cable.load * cable.load_y
        for along in (np.linspace(0, s, 201), np.linspace(s + 1e-9, cable.length, 201)):
            stored = cable.tension(along) ** 2 / (2 * cable.axial_stiffness)
            total += simpson(cable.weight * cable.point(along)[1] + stored, x=along)
        return total

    least = minimize_scalar(energy, bounds=(1, LINE["length"] - 1), method="bounded")
    assert catenary.resting_position(**line).load_s == approx(least.x, abs=0.05)


def test_on_a_steep_taut_line_a_light_carriage_runs_to_the_lower_support():
    rest = catenary.resting_position(span=100, rise=[100, -100], length=141.5, weight=1, load=10)
    assert rest.load_x == approx([0, 100])


@pytest.mark.parametrize("load", [0, 31942.77])
def test_least_clearance_matches_a_fine_survey(load):
    rng = np.random.default_rng(6)
    for corners in (2, 5, 40):
        xs = np.sort(np.r_[-50, rng.uniform(0, 2500, corners - 2), 2600])
        ys = xs / 4 - rng.uniform(400, 520, corners)
        survey = np.union1d(np.linspace(0, 2500, 2501), xs[1:-1])
        gaps = catenary.solve(**LINE, load=load, load_x=survey).load_y - 12 - np.interp(survey, xs, ys)
        found = catenary.ground_clearance(**LINE, load=load, ground_x=xs, ground_y=ys, hanger=12)
        assert found.least == approx(gaps.min(), abs=1e-3)
        assert found.load_x == approx(survey[gaps.argmin()], abs=1)


@pytest.mark.parametrize("slope", [0.23, 0.24, 0.25])
def test_least_clearance_is_found_just_beyond_a_corner_at_mid_span(slope):
    xs, ys = [0, 1250, 2500], [-560, -200, -200 + 1250 * slope]
    survey = np.linspace(1200, 1400, 401)
    gaps = catenary.solve(**LOADED, load_x=survey).load_y - np.interp(survey, xs, ys)
    found = catenary.ground_clearance(**LOADED, ground_x=xs, ground_y=ys)
    assert found.least == approx(gaps.min(), abs=1e-4)
    assert found.load_x == approx(survey[gaps.argmin()], abs=0.5)


def test_clearance_is_checked_only_over_the_profile_and_broadcasts():
    lengths = {**LOADED, "length": [2700, 2750]}
    found = catenary.ground_clearance(**lengths, ground_x=[1500, 2000], ground_y=[-100, -100])
    assert found.load_x == approx([1500, 1500])
    assert found.least == approx(catenary.solve(**lengths, load_x=1500).load_y + 100)


@pytest.mark.parametrize(
    ("function", "extra", "message"),
    [
        (catenary.worst_position, {"load": 1, "of": "sag"}, "of = 'sag'"),
        (catenary.load_for_tension, {"horizontal_tension": 100, "load_x": 900}, "empty cable"),
        (catenary.load_for_tension, {"horizontal_tension": 56000, "load_x": 2500}, "at a support"),
        (catenary.resting_position, {"load": -5}, "load = -5"),
        (catenary.ground_clearance, {"load": 1, "ground_x": [0, 9], "ground_y": [0]}, "same length"),
        (catenary.ground_clearance, {"load": 1, "ground_x": [9, 0], "ground_y": [0, 0]}, "out of order"),
        (catenary.ground_clearance, {"load": 1, "ground_x": [-9, 0], "ground_y": [0, 0]}, "outside the span"),
    ],
)
def test_impossible_questions_are_named(function, extra, message):
    with pytest.raises(ValueError, match=message):
        function(**LINE, **extra)
