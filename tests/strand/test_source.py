"""The library against the equations and numbers of its sources, and the misprints found in them.

Names follow Machida and Durelli: their twist γ is in turns per pitch, and their M is minus ours.
"""

from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx

from cablelib import catalog
from cablelib.strand import Layer, Strand, Wire, helix

R, P, E, NU = 0.53, 22, 5.1e5, 0.35
WIRE = Wire(R, E, NU)
BETA = helix.lay_angle(R, P)
EPOXY = Strand(WIRE, [Layer(WIRE, 6, BETA)])
S, K = sin(BETA), cos(BETA)
EA, EI, GJ = E * pi * R**2 / 4, E * pi * R**4 / 64, E / (2 + 2 * NU) * pi * R**4 / 32
(A, B), (C, D) = EPOXY.stiffness() * [1, 2 * pi / P]
DET = A * D - B * C
BENDING, TWISTING = 2 * EI * K**2 * S**2 / R, GJ * sin(4 * BETA) / (4 * R)


def test_epoxy_model_gives_the_coefficients_of_eq_30():
    assert np.degrees(BETA) == approx(8.6074, abs=5e-5)
    assert approx([765_052.94, 14_951.048, 49_888.133, 4078.9394], rel=3e-8) == [A, B, C, D]


def test_epoxy_model_rigidities():
    assert 1 / EPOXY.free_ends(1).strain == approx(582_191.7, abs=0.05)
    assert 1 / EPOXY.torsion(1).twist == approx(10_868.37, abs=0.005)
    assert EPOXY.fixed_ends(1).torque == approx(0.0652087, abs=5e-8)


def loads(response):
    core, wire = response.core, response.layers[0]
    return [core.force, core.twisting_moment, wire.force, -wire.bending_moment, wire.twisting_moment]


def test_free_ends_follow_eqs_36_to_42_with_a_minus_sign_in_eq_40():
    printed = [
        EA * D,
        -2 * pi * GJ / P * C,
        EA * (D * K**2 - C * S**2),
        BENDING * (C + D),
        TWISTING * (C + D),
    ]
    assert loads(EPOXY.free_ends(DET)) == approx(np.multiply(printed, [1, 1, 1, 1, -1]))
    assert EPOXY.free_ends(DET).twist * P == approx(-2 * pi * C)


def test_torsion_follows_eqs_45_to_50_with_b_for_beta_in_eq_48():
    printed = [
        -EA * B,
        2 * pi * GJ / P * A,
        EA * (A * S**2 - B * K**2),
        -BENDING * (A + B),
        TWISTING * (A + B),
    ]
    assert loads(EPOXY.torsion(DET)) == approx(printed)
    assert approx(6 * S**2 * K / (1 + 6 * K**3)) == B / A


def test_fixed_ends_follow_eqs_55_to_59_with_a_minus_sign_in_eq_59():
    assert loads(EPOXY.fixed_ends(A)) == approx([EA, 0, EA * K**2, BENDING, -TWISTING])


def test_eq_35_needs_sixes_for_its_threes():
    def eq_35(factor):
        term = factor * sin(4 * BETA) * K
        top = 48 * (1 + NU) * K**2 * S * (8 - S**2) - term
        return top / (4 * tan(BETA) + term + 48 * (1 + NU) * S**3 * (K**2 + 8))

    assert eq_35(6) == approx(C / D, rel=1e-12)
    assert (eq_35(6), eq_35(3)) == approx((12.2307, 17.473), abs=1e-3)


def test_the_papers_matrix_breaks_reciprocity_by_five_per_cent():
    assert B * P / (2 * pi) / C == approx(1.049, abs=5e-4)


def test_large_deformation_follows_the_printed_equations_with_two_pi_in_eq_9():
    strain, gamma = 0.04, -0.15
    b, b1 = P / (2 * pi), P * (1 + strain) / (1 + gamma) / (2 * pi)
    force = EA * (K * np.hypot(1 + strain, (1 + gamma) * tan(BETA)) - 1)
    bending = EI * (1 / (R + b**2 / R) - 1 / (R + b1**2 / R))
    twisting = GJ * (1 / (b1 + R**2 / b1) - 1 / (b + R**2 / b))
    beta = np.arctan((1 + gamma) / (1 + strain) * tan(BETA))
    response = EPOXY.large_deformation(strain, gamma / b)
    assert loads(response) == approx([EA * strain, GJ * gamma / b, force, bending, twisting], rel=1e-11)
    assert response.force == approx(EA * strain + 6 * force * cos(beta))
    assert response.torque == approx(
        GJ * gamma / b + 6 * (twisting * cos(beta) - bending * sin(beta) + force * R * sin(beta))
    )
    assert response.layers[0].contact_force == approx(force / (R + b1**2 / R))


@pytest.mark.parametrize(
    ("entry", "theory"),
    list(zip(catalog.UTTING_JONES, [0.922, 0.757, 0.698, 0.659, 0.596, 0.498], strict=True)),
)
def test_utting_and_jones_measured_torques(entry, theory):
    assert entry.strand.fixed_ends(1000).torque == approx(theory, abs=6e-4)
    for model, limit in ("machida-durelli", 1.075), ("symmetric", 1.12), ("hruska", 1.13):
        assert 1 < entry.strand.fixed_ends(1, model).torque / entry.torque_per_tension < limit


def test_wire_stress_follows_lehanneurs_load_sharing():
    strand = Strand(Wire(3.2e-3, 200e9, 0.25), [Layer(Wire(3e-3, 200e9, 0.25), 6, radians(15))])
    assert strand.fixed_ends(20e3).layers[0].axial_stress == approx(403.3375e6, abs=50)


def test_lehanneurs_factor_between_his_two_conditions_is_a_twentieth_not_a_tenth():
    wire = Wire(diameter=2 * 1.5, youngs_modulus=200e3, poisson_ratio=0.25)
    assert wire.bending_stiffness - wire.torsional_stiffness == approx(1.5**2 / 20 * wire.axial_stiffness)
