import numpy as np
import pytest

from cablelib.strand import helix


@pytest.mark.parametrize("angle", [-1.2, -0.2, 0.15, 0.8])
def test_curvature_and_torsion_match_finite_differences_of_the_curve(angle):
    h = 1e-3
    x = helix.points(1.7, angle, h * np.arange(-2, 3), phase=0.4).T
    first, second = (x[3] - x[1]) / (2 * h), (x[3] - 2 * x[2] + x[1]) / h**2
    third = (x[4] - 2 * x[3] + 2 * x[1] - x[0]) / (2 * h**3)
    cross = np.cross(first, second)
    assert helix.curvature(1.7, angle) == pytest.approx(
        np.linalg.norm(cross) / np.linalg.norm(first) ** 3, rel=1e-4
    )
    assert helix.torsion(1.7, angle) == pytest.approx(cross @ third / (cross @ cross), rel=1e-3)


def test_one_pitch_is_one_turn_and_gives_back_the_lay_angle():
    angles = np.array([-0.9, -0.1, 0.3, 1.4])
    pitches = helix.pitch(2, angles)
    np.testing.assert_allclose(helix.points(2, angles, pitches)[:2].T, [[2, 0]] * 4, atol=1e-12)
    np.testing.assert_allclose(helix.lay_angle(2, pitches), angles)


def test_a_straight_wire_has_infinite_pitch():
    assert helix.pitch(1, 0) == np.inf
    assert helix.lay_angle(1, np.inf) == 0


def test_clearance_matches_a_search_along_the_neighbouring_wire():
    rng = np.random.default_rng(3)
    z = np.linspace(-3, 3, 60_001)
    for count, angle in zip(rng.integers(2, 30, 40), rng.uniform(-1.35, 1.35, 40), strict=True):
        neighbour = helix.points(1, angle, z, phase=2 * np.pi / count)
        nearest = np.linalg.norm(neighbour.T - [1, 0, 0], axis=1).min()
        assert helix.clearance(1, angle, count, 0.1) == pytest.approx(nearest - 0.1, abs=1e-5)


def test_six_straight_wires_just_touch_round_an_equal_core():
    assert helix.clearance(1, 0, 6, 1) == pytest.approx(0, abs=1e-14)
    assert np.all(helix.clearance(1, np.radians([1, 10, -20]), 6, 1) < 0)


def test_a_lone_wire_closes_on_its_own_next_turn_like_a_spring():
    angle = helix.lay_angle(radius=50, pitch=1)
    assert helix.clearance(50, angle, 1, 1) == pytest.approx(0, abs=1e-4)
    assert helix.clearance(1, 0, 1, 1) == np.inf


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: helix.pitch(1, 12.2), "lay_angle = 12.2 .*degrees"),
        (lambda: helix.curvature(-1, 0.2), "radius = -1"),
        (lambda: helix.torsion(1, np.nan), "lay_angle = nan"),
        (lambda: helix.lay_angle(1, 0), "pitch = 0"),
        (lambda: helix.clearance(1, 0.2, 6.5, 1), "count = 6.5"),
    ],
)
def test_an_impossible_helix_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()
