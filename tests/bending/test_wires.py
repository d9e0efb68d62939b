import numpy as np
import pytest
from pytest import approx

from cablelib.bending import wires
from cablelib.strand import Layer, Strand, Wire
from tests.bending.cases import CORE, LAY, RADIUS, SEVEN, WIRE, random_strand


def summed_wire_moments(rotation):
    """The six wires' moments as one vector: EI and GJ times their parts of `rotation(alpha)`."""
    alpha = np.linspace(0, 2 * np.pi, 360, endpoint=False)
    tangent = np.array([-np.sin(LAY) * np.sin(alpha), np.sin(LAY) * np.cos(alpha), np.cos(LAY) + 0 * alpha])
    omega = rotation(alpha) * np.cos(LAY)
    twisting = tangent * (omega * tangent).sum(axis=0)
    return 6 * (WIRE.bending_stiffness * (omega - twisting) + WIRE.torsional_stiffness * twisting).mean(
        axis=1
    )


def test_stiffness_and_torque_are_the_vector_sum_of_the_wires_moments():
    kappa = 0.5
    _, moment, torque = summed_wire_moments(
        lambda alpha: np.array([[0], [-kappa], [0]]) / (1 + kappa * RADIUS * np.cos(alpha))
    )
    assert wires.bending_stiffness(SEVEN) == approx(CORE.bending_stiffness - moment / kappa, rel=1e-5)
    assert wires.bending_torque(SEVEN, kappa) == approx(torque, rel=1e-5)


def test_torsional_stiffness_is_the_vector_sum_of_the_wires_moments():
    torque = summed_wire_moments(lambda alpha: np.array([[0], [0], [1]]))[2]
    assert wires.torsional_stiffness(SEVEN) == approx(CORE.torsional_stiffness + torque)


def test_lehanneur_exceeds_baticle_by_the_printed_ratio():
    ours, his = (
        wires.bending_stiffness(SEVEN, baticle=flag) - CORE.bending_stiffness for flag in (False, True)
    )
    rest = np.cos(LAY) ** 2 + 0.8 * np.sin(LAY) ** 2
    assert ours / his == approx((1 + rest) / rest)


def test_a_typical_layer_has_94_per_cent_of_the_stiffness_of_straight_wires():
    strand = Strand(CORE, [Layer(WIRE, 6, np.arcsin(0.1**0.5))])
    share = (wires.bending_stiffness(strand) - CORE.bending_stiffness) / (6 * WIRE.bending_stiffness)
    assert share == approx(0.94, abs=0.001)


def test_a_geodesic_keeps_clairauts_constant():
    kappa, s = 40.0, np.linspace(0, 0.2, 20001)
    alpha = wires.geodesic(RADIUS, LAY, kappa, s, phase=1)
    g = 1 + kappa * RADIUS * np.cos(alpha)
    constant = g**2 / np.hypot(g, RADIUS * np.gradient(alpha, s, edge_order=2))
    assert np.ptp(alpha) > 1 and np.ptp(constant) < 1e-6


def test_geodesics_collide_where_toroidal_helices_keep_their_spacing():
    s, phases = np.linspace(0, 0.15, 50), np.array([0, np.pi / 3])
    helices = wires.toroidal_helix(RADIUS, LAY, 5, s[:, None], phases)
    assert np.diff(helices) == approx(np.pi / 3)
    gap = np.diff([wires.geodesic(RADIUS, LAY, 5, s, phase) for phase in phases], axis=0)
    assert np.ptp(gap) > 0.3
    assert wires.geodesic(RADIUS, LAY, 0, s) == approx(helices[:, 0])


@pytest.mark.parametrize("seed", range(5))
def test_wire_tensions_add_up_to_the_load_and_its_torque(seed):
    strand = random_strand(np.random.default_rng(seed))
    force, torque = strand.core.axial_stiffness * 1e4 / strand.axial_stiffness, 0
    for layer, r, tension in zip(strand.layers, strand.radii, wires.tensions(strand, 1e4), strict=True):
        force += layer.count * tension * np.cos(layer.lay_angle)
        torque += layer.count * tension * r * np.sin(layer.lay_angle)
    assert (force, torque) == approx((1e4, wires.tension_torque(strand, 1e4)))


@pytest.mark.parametrize(("outer", "coincide"), [(WIRE, True), (Wire(2e-3, 200e9, 0.25), False)])
def test_the_two_anti_rotation_conditions_coincide_only_for_equal_wires(outer, coincide):
    strand = Strand(CORE, [Layer(WIRE, 6, -LAY), Layer(outer, 12, 0.1)]).balanced(model="hruska")
    assert wires.tension_torque(strand, 1e4) == approx(0, abs=1e-9)
    assert (abs(wires.bending_torque(strand, 1) / wires.bending_torque(SEVEN, 1)) < 1e-9) == coincide


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: wires.toroidal_helix(RADIUS, LAY, 400, 0), "curvature = 400 .* 1/R"),
        (lambda: wires.geodesic(RADIUS, 15, 1, 0), "lay_angle = 15 .* degrees"),
        (lambda: wires.geodesic(RADIUS, LAY, 1, -1), "s = -1"),
        (lambda: wires.tensions(SEVEN, -1), "tension = -1"),
        (lambda: wires.bending_stiffness(WIRE), "is not a Strand"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
