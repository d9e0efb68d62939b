import numpy as np
import pytest
from pytest import approx

from cablelib.bending import Bending, Rope, RopeBending, wires
from cablelib.strand import Layer, Strand, Wire
from tests.bending.cases import CORE, LAY, SEVEN, WIRE, seven

PSI = np.radians(18)
ROPE = Rope(SEVEN, 6, PSI)


def test_wire_stress_is_equation_6():
    total = 6 * np.cos(PSI) ** 3 * (CORE.axial_stiffness + 6 * WIRE.axial_stiffness * np.cos(LAY) ** 3)
    stress = wires.tensions(SEVEN, ROPE.strand_tension(1e5))[0] / WIRE.area
    assert stress == approx(1e5 * 200e9 * (np.cos(PSI) * np.cos(LAY)) ** 2 / total)


@pytest.mark.parametrize("model", ["lehanneur", "rebuffel"])
def test_a_rope_of_one_wire_strands_is_a_strand(model):
    core = Wire(3.4e-3, 200e9)
    rope = RopeBending(Rope(Strand(WIRE, []), 6, LAY, Strand(core, [])), tension=2e4, mu=0.3, model=model)
    strand = Bending(Strand(core, [Layer(WIRE, 6, LAY)]), tension=2e4, mu=0.3, model=model)
    history = [0.03, 0.07, 0.3, -0.02, 0.05]
    assert rope.follow(history) == approx(strand.follow(history))
    assert rope.peak_stress(history) == approx(strand.peak_stress(history))


def test_straight_strands_bend_side_by_side():
    bent, kappa = RopeBending(Rope(SEVEN, 6, 0, core=SEVEN), tension=7 * 2e4, mu=0.3), [0.03, 0.07, 1]
    assert bent.moment(kappa) == approx(7 * seven().moment(kappa))
    assert bent.peak_stress(kappa) == approx(seven().peak_stress(kappa))
    assert bent.rope.diameter == approx(3 * SEVEN.diameter)


def test_the_moment_is_the_sum_over_strands_each_at_its_own_curvature():
    bent = RopeBending(ROPE, tension=1e5, mu=0.3, strand_mu=0)
    cos = np.sin(PSI) * np.cos(np.linspace(0, 2 * np.pi, 720, endpoint=False))
    sin = np.sqrt(1 - cos**2)
    for kappa in 0.02, 0.06, 0.075, 1:
        bending = bent.strand_bending.moment(kappa * np.cos(PSI) * sin) * sin
        twisting = wires.torsional_stiffness(SEVEN) * kappa * np.cos(PSI) * cos**2
        assert bent.moment(kappa) == approx(6 * np.mean(bending + twisting), rel=1e-5)


def test_friction_between_strands_is_equation_15_with_a_strand_for_a_wire():
    bent, mu = RopeBending(ROPE, tension=1e5, mu=0, strand_mu=0.2, model="rebuffel"), 0.2
    pull = 1e5 / (6 * np.cos(PSI))
    expected = mu * ROPE.radius * 6 * pull * np.sin(2 * PSI) / (np.pi * (1 + (mu * np.sin(PSI)) ** 2))
    assert (bent.friction_moment, bent.strand_friction_moment) == approx((expected, expected))


def test_peak_stress_is_that_of_the_strand_on_the_outside_of_the_bend():
    x = 0.3 * np.pi * np.sin(PSI)
    outermost = seven(tension=ROPE.strand_tension(1e5) * x / (1 - np.exp(-x)))
    expected = outermost.peak_stress(np.cos(PSI) ** 2)
    assert RopeBending(ROPE, tension=1e5, mu=0.3).peak_stress(1) == approx(expected)


def test_a_slack_rope_has_no_friction():
    bent = RopeBending(ROPE, tension=0, mu=0.3)
    assert bent.moment(1) == approx(bent.stiffness_slipped)
    assert bent.peak_stress(1) == approx(200e9 * 1.6e-3 * np.cos(PSI))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Rope(SEVEN, 2, PSI), "count = 2 "),
        (lambda: Rope(SEVEN, 6, 18), "lay_angle = 18 .* degrees"),
        (lambda: Rope(SEVEN, 6, PSI, core=CORE), "core = .* fibre"),
        (lambda: RopeBending(SEVEN, tension=1, mu=1), "use Bending"),
        (lambda: RopeBending(ROPE, tension=1, mu=1, strand_mu=-1), "strand_mu = -1"),
        (lambda: RopeBending(ROPE, tension=1, mu=1, model="x"), "model = 'x'"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()
