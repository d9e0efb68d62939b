"""Exercises for chapter 4, stick and slip in bending."""

from collections.abc import Sequence
from functools import cache, partial
from math import cos, exp, pi, radians, sin, sqrt, tan

import numpy as np
from scipy.optimize import brentq

from cablelib.bending import Bending, Rope, RopeBending, isaachsen_radius, wires
from cablelib.bending._hysteresis import masing
from cablelib.course.bank import (
    Choice,
    Design,
    Field,
    Follows,
    Formula,
    Function,
    Given,
    Mistake,
    Option,
    Quantity,
    Requirement,
    problem,
    steps,
)
from cablelib.course.parts import Part
from cablelib.strand import Layer, Strand, Wire

E = 200e9
BARE_MU = "You have used μ itself. Going dα round the strand, a wire turns through less than dα."


@cache
def _steel(*lays: float, d: float = 3e-3, core: float = 3.2e-3) -> Strand:
    """A core under layers of 6, 12, ... wires at these lay angles. The defaults are the chapter's."""
    layers = [Layer(Wire(d, E, 0.25), 6 * k, lay) for k, lay in enumerate(lays, 1)]
    return Strand(Wire(core, E, 0.25), layers)


def _carrying(strand: Strand, N_0: float, mu: float, model: str = "lehanneur") -> Bending:
    """The strand at the tension that puts `N_0` in each of its outer wires."""
    return Bending(strand, tension=N_0 / wires.tensions(strand, 1)[-1], mu=mu, model=model)


@problem(
    "bending.limits",
    "Two stiffnesses",
    section="4.2",
    given=[
        Given("d", "diameter of a helical wire", 4, "mm", steps(2, 5, 0.1)),
        Given("beta", "lay angle", 17, "°", steps(15, 20, 0.5)),
    ],
    hints=[
        "Work in metres. A round wire has I = πd⁴/64 and J = 2I, and here G = 0.4E.",
        "The helix radius runs from the strand's axis to the centre of a wire: half a core plus half a wire.",
        "Sticking takes nothing away. It adds the moment of the wires' tensions to their own moments.",
    ],
)
def limits(d: float, beta: float) -> list[Part]:
    strand = _steel(radians(beta), d=d / 1000, core=1.1 * d / 1000)
    bent, core = Bending(strand, tension=1, mu=1), strand.core.bending_stiffness
    low, high = bent.stiffness_slipped, bent.stiffness_stuck
    return [
        Quantity(
            "slipped",
            "the stiffness EI_min with every wire slipping",
            low,
            "N·m²",
            mistakes=[
                Mistake("no core", low - core, "You have left out the core, which bends too."),
                Mistake(
                    "geodesics",
                    wires.bending_stiffness(strand, baticle=True),
                    "That is Baticle's value, for wires that follow geodesics. Real ones cannot.",
                ),
                Mistake(
                    "straight wires",
                    core + 6 * strand.layers[0].wire.bending_stiffness,
                    "That is for seven straight wires. It is a good estimate; now allow for the lay.",
                ),
                Mistake("polar moment", 2 * low, "That is double. Bending uses I, which is half of J."),
            ],
        ),
        Quantity(
            "stuck",
            "the stiffness EI_max with every wire stuck",
            high,
            "N·m²",
            section="4.3",
            mistakes=[
                Mistake("tensions only", high - low, "Stuck wires still bend about their own axes as well."),
                Mistake(
                    "no half",
                    2 * high - low,
                    "This puts every wire at the full distance r from the neutral axis. Average round the layer.",
                ),
                Mistake(
                    "one cosine",
                    low + (high - low) / cos(radians(beta)) ** 2,
                    "Count the cosines: the lay reduces a wire's strain as well as its pull along the strand.",
                ),
            ],
            follows=[Follows("slipped + 3 * 200e9 * pi/4 * 1.05^2 * (d/1000)^4 * cos(radians(beta))^3")],
        ),
    ]


@problem(
    "bending.onset",
    "The first slip",
    section="4.4",
    given=[
        Given("sigma_0", "stress in the helical wires", 300, "MPa", steps(200, 500, 25)),
        Given("beta", "lay angle", 16, "°", steps(14, 18, 1)),
        Given("mu", "friction coefficient", 0.25, "", steps(0.2, 0.34, 0.02)),
    ],
    hints=[
        "A half-loop goes π round the strand, but the wire itself turns through only π sin β.",
        "The onset formula needs the strand's strain ε. A wire's own strain, σ_0/E, is ε cos²β.",
        "Find κ_0 with r in metres, and then turn the curvature into a radius.",
    ],
)
def onset(sigma_0: float, beta: float, mu: float) -> list[Part]:
    lay = radians(beta)
    strand = _steel(lay)
    bent = _carrying(strand, 1e6 * sigma_0 * strand.layers[0].wire.area, mu)
    ratio, radius = bent.wire_tension(1, 0) / bent.wire_tension(1, pi), 1 / bent.slip_onset
    return [
        Quantity(
            "end_ratio",
            "the greatest ratio of the tensions at the two ends of a half-loop",
            ratio,
            mistakes=[
                Mistake("bare mu", exp(mu * pi), BARE_MU),
                Mistake("whole turn", ratio**2, "That is for a whole turn. A half-loop spans π."),
                Mistake("inverted", 1 / ratio, "That is the slack end over the taut one; turn it over."),
            ],
        ),
        Quantity(
            "onset_radius",
            "the radius to which the strand is bent when slip starts",
            radius,
            "m",
            mistakes=[
                Mistake("curvature", 1 / radius, "That is the curvature. The question asks for the radius."),
                Mistake(
                    "bare mu", radius * sin(lay) * sqrt((1 + mu**2) / (1 + (mu * sin(lay)) ** 2)), BARE_MU
                ),
                Mistake(
                    "wire strain",
                    radius / cos(lay) ** 2,
                    "You have taken σ_0/E for ε. That is the wire's strain, and the strand's is greater.",
                ),
                Mistake(
                    "full slip", 1 / bent.full_slip, "That is where slip is complete, not where it starts."
                ),
            ],
        ),
        Choice(
            "first_place",
            "Where on a half-loop does slip start?",
            [
                Option(
                    "On the outside of the bend, where the tension is greatest.",
                    "Friction has to balance the change of tension along the wire. How fast does it change there?",
                ),
                Option(
                    "On the inside of the bend, where the wire presses least.",
                    "There is least friction to be had there, but a stuck wire needs none there at all.",
                ),
                Option(
                    "Exactly on the neutral axis.",
                    "The need for friction peaks there, but the supply is not the same on its two sides.",
                ),
                Option(
                    "Near the neutral axis, a little towards the inside of the bend.",
                    "The need peaks on the neutral axis, and the supply falls towards the slack inner end.",
                    right=True,
                ),
            ],
        ),
    ]


@problem(
    "bending.straight_line",
    "A straight line for an exponential",
    section="4.5",
    hints=[
        "The line has the slope −μ sin β N_0. To keep the wire's length, it must equal N_0 at α = π/2.",
        "At full slip the line meets the stuck tension N_0 (1 + κr/ε) at α = 0.",
        "The moment is n r cos β times the mean of N_w cos α over 0 to π. Note that ∫ α cos α dα = −2 there.",
    ],
)
def straight_line() -> list[Part]:
    # The line is the limit of the true tension as friction vanishes.
    faint = 1e-6

    def curvature(epsilon: float, r: float, mu: float, beta: float) -> float:
        strand = _steel(beta, d=r / 2, core=3 * r / 2)
        return Bending(strand, tension=epsilon * strand.axial_stiffness, mu=faint * mu).full_slip / faint

    def moment(n: float, N_0: float, r: float, mu: float, beta: float) -> float:
        return (
            n / 6 * _carrying(_steel(beta, d=r / 2, core=3 * r / 2), N_0, faint * mu).friction_moment / faint
        )

    layer = {"r": (0.002, 0.01), "mu": (0.1, 0.5), "beta": (0.2, 0.45)}
    return [
        Formula(
            "line_curvature",
            "the curvature κ_1 at full slip",
            {"epsilon": (0.001, 0.003)} | layer,
            curvature,
            "pi*mu*sin(beta)*epsilon/(2*r)",
            mistakes=[
                Mistake(
                    "onset", "mu*sin(beta)*epsilon/r", "That is where slip starts. It has yet to spread."
                ),
                Mistake(
                    "whole drop",
                    "pi*mu*sin(beta)*epsilon/r",
                    "You have used the whole drop along the half-loop. Only part of it lies above N_0.",
                ),
                Mistake("bare mu", "pi*mu*epsilon/(2*r)", BARE_MU),
            ],
        ),
        Formula(
            "line_moment",
            "the layer's friction moment M_f",
            {"n": (6, 24), "N_0": (500, 3000)} | layer,
            moment,
            "mu*n*N_0*r*sin(2*beta)/pi",
            mistakes=[
                Mistake(
                    "not resolved",
                    "2*mu*n*N_0*r*sin(beta)/pi",
                    "Only the part of a wire's tension that lies along the strand has a bending moment.",
                ),
                Mistake(
                    "not averaged",
                    "mu*n*N_0*r*sin(2*beta)",
                    "You have the integral over the half-loop where you need the mean.",
                ),
                Mistake(
                    "half the wires",
                    "mu*n*N_0*r*sin(2*beta)/(2*pi)",
                    "That counts one half of the strand. The wires in the other half pull in the same way.",
                ),
                Mistake(
                    "still a cosine",
                    "pi*mu*n*N_0*r*sin(2*beta)/8",
                    "That is the moment if the wires had stayed stuck up to κ_1. Integrate the straight line.",
                ),
            ],
        ),
    ]


@problem(
    "bending.full_slip",
    "Tension round a whole turn",
    section="4.5",
    hints=[
        "From α = 0 to π the tension is a constant times exp(−mα), with m = μ sin β.",
        "Choose the constant so that the mean tension over the half-loop is N_0.",
        "Past π the wire is climbing back to the outside of the bend. Use its angle from there, 2π − α.",
    ],
)
def full_slip() -> list[Part]:
    def tension(N_0: float, mu: float, beta: float, alpha: float, model: str = "lehanneur") -> float:
        bent = _carrying(_steel(beta, core=3.6e-3), N_0, mu, model)
        return bent.wire_tension(bent.full_slip, alpha)

    return [
        Function(
            "slipping_tension",
            "the tension in a fully slipping wire",
            ["N_0", "mu", "beta", "alpha"],
            [(2000, 0.3, 0.26, 0.0), (500, 0.7, 0.35, 1.0), (1200, 0.5, 0.3, 3.0), (800, 0.6, 0.2, 5.0)],
            tension,
            "N",
            points=2,
            mistakes=[
                Mistake(
                    "Rebuffel",
                    partial(tension, model="rebuffel"),
                    "That is Rebuffel's wire, whose two end tensions average N_0. It is slightly too short.",
                ),
                Mistake(
                    "no mirror",
                    lambda N_0, mu, beta, alpha: tension(N_0, mu, beta, 0) * exp(-mu * sin(beta) * alpha),
                    "This is right up to π. Beyond it the wire is heading back to the outside of the bend.",
                ),
                Mistake(
                    "bare mu", lambda N_0, mu, beta, alpha: tension(N_0, mu / sin(beta), beta, alpha), BARE_MU
                ),
                Mistake(
                    "starts at N_0",
                    lambda N_0, mu, beta, alpha: N_0 * exp(-mu * sin(beta) * min(alpha, 2 * pi - alpha)),
                    "N_0 is the mean tension along the wire, not the greatest.",
                ),
            ],
        ),
        Choice(
            "small_error",
            "Why does Rebuffel's error change the friction moment so little?",
            [
                Option(
                    "The wire's wrap angle is small, so the exponential is nearly a straight line.",
                    "For a straight line, the mean of the ends is the mean of the whole, and he would be right.",
                    right=True,
                ),
                Option(
                    "The wires are too stiff for their change of length to matter.",
                    "The wire's EA cancels from the condition on its length, and is not in the correction.",
                ),
                Option(
                    "His errors in the two halves of the strand cancel.",
                    "The halves are mirror images, so their errors are equal and add.",
                ),
                Option(
                    "The friction moment is always small beside EI_min κ.",
                    "Near full slip it is much the larger. Besides, the error is small as a share of M_f itself.",
                ),
            ],
        ),
    ]


@cache
def _closing_u(m: float, alpha_1: float) -> float:
    """κr/ε at which the slip zone's outer edge has reached `alpha_1`."""
    strand = _steel(0.25)
    bent = Bending(strand, tension=strand.axial_stiffness * strand.radii[0], mu=m / sin(0.25))
    return brentq(lambda u: bent.slip_zone(u)[0] - alpha_1, *bent.slip_range())


@problem(
    "bending.last_stage",
    "The last stuck piece",
    section="4.5",
    hints=[
        "Only the equal-area condition is left. Write it from α_1 to π.",
        "The area under the exponential is (1 + u cos α_1) g, where g = (1 − exp(−m(π − α_1)))/m.",
        "The area under the stuck curve is π − α_1 − u sin α_1. The equation is linear in u.",
    ],
)
def last_stage() -> list[Part]:
    def joined(m: float, alpha_1: float) -> float:
        fall = exp(-m * (pi - alpha_1))
        return (1 - fall) / (1 + fall * cos(alpha_1))

    def sign_slip(m: float, alpha_1: float) -> float:
        g = (1 - exp(-m * (pi - alpha_1))) / m
        return (pi - alpha_1 - g) / (g * cos(alpha_1) - sin(alpha_1))

    return [
        Function(
            "closing_u",
            "u = κr/ε when the slip zone runs from α_1 to π",
            ["m", "alpha_1"],
            [(0.08, 0.0), (0.08, 0.1), (0.2, 0.3), (0.3, 0.15), (0.5, 0.7)],
            _closing_u,
            points=2,
            mistakes=[
                Mistake(
                    "joined at both ends",
                    joined,
                    "You have joined the exponential to the cosine at π, as Rebuffel did. The wire is "
                    "slipping up to that point, so its tension there need not be the stuck one.",
                ),
                Mistake("sine's sign", sign_slip, "Check the sign of the integral of cos α from α_1 to π."),
                Mistake(
                    "full slip only",
                    lambda m, alpha_1: _closing_u(m, 0),
                    "That is the value at full slip. It should depend on how much is still stuck.",
                ),
            ],
        )
    ]


@problem(
    "bending.crossed",
    "Crossed layers",
    section="4.7",
    given=[
        Given("N_0", "tension in each helical wire", 2000, "N", steps(1200, 3000, 200)),
        Given("beta", "size of both lay angles", 15, "°", steps(14, 17, 1)),
        Given("mu", "friction coefficient", 0.2, "", steps(0.12, 0.22, 0.02)),
    ],
    hints=[
        "P comes from the twelve outer wires alone, at their own radius. Mind the length of wire in a metre.",
        "In N_g, the n and r are those of the layer that is being gripped.",
        "Each layer's M_f is the formula of section 4.5 with N_g for N_0. Nothing presses on the outer one.",
    ],
)
def crossed(N_0: float, beta: float, mu: float) -> list[Part]:
    lay = radians(beta)
    pressed, alone = (
        _carrying(_steel(-lay, lay, core=4e-3), N_0, mu, model) for model in ("interlayer", "lehanneur")
    )
    grip, both, own = pressed.grip_tensions[0], pressed.friction_moment, alone.friction_moment
    pressure = (grip - N_0) * 6 * sin(lay) * tan(lay) / (2 * 3.5)
    one_face = "The outer layer's pressure rubs on more than one face of an inner wire."
    return [
        Quantity(
            "pressure",
            "the outer layer's pressure P per length of strand",
            pressure,
            "kN/m",
            mistakes=[
                Mistake("one wire", pressure / 12, "That is the pressure from a single wire."),
                Mistake(
                    "per wire length",
                    pressure * cos(lay),
                    "That is per metre of wire. A metre of strand holds more than a metre of each wire.",
                ),
                Mistake(
                    "one sine", pressure / sin(lay), "Check the curvature of a helix: it is not sin β / r."
                ),
            ],
        ),
        Quantity(
            "grip",
            "the inner layer's gripping tension N_g",
            grip,
            "N",
            mistakes=[
                Mistake("one face", (grip + N_0) / 2, one_face),
                Mistake("own tension left out", grip - N_0, "The wire's own tension still grips it too."),
                Mistake("Rebuffel's rule", N_0, "That is Rebuffel's rule, which fails when layers cross."),
            ],
            follows=[Follows("N_0 + 2 * pressure * 3.5 * cos(radians(beta)) / (6 * sin(radians(beta))^2)")],
        ),
        Quantity(
            "crossed_moment",
            "the friction moment M_f of the whole strand",
            both,
            "N·m",
            mistakes=[
                Mistake("Rebuffel's rule", own, "This grips each layer by its own tension alone. Use N_g."),
                Mistake("one face", (both + own) / 2, one_face),
                Mistake(
                    "both gripped",
                    own * grip / N_0,
                    "The outer layer has nothing on top of it to grip it harder.",
                ),
            ],
            follows=[
                Follows(
                    "mu * (6 * 0.0035 * grip + 12 * 0.0065 * N_0) * sin(2 * radians(beta)) / pi"
                    " / (1 + (mu * sin(radians(beta)))^2)"
                )
            ],
        ),
        Choice(
            "same_hand",
            "If both layers had the same hand, what would happen to the outer layer's pressure?",
            [
                Option(
                    "It would vanish.",
                    "A helix under tension presses inwards whichever its hand: look at the formula for P.",
                ),
                Option(
                    "It would still act, but its friction on an inner wire's two faces would cancel.",
                    "The outer wires would slip the same way, and drag the inner ones along. Rebuffel was right "
                    "for such a strand.",
                    right=True,
                ),
                Option(
                    "It would grip the inner wires just as it does now.",
                    "Friction depends on which way the faces slide past each other, and that would change.",
                ),
            ],
        ),
    ]


def _two_line_history(curvatures: Sequence[float], EI_max: float, EI_min: float, M_f: float) -> float:
    """The last moment of a history, by Masing's rule on the two-line law."""
    friction = masing(
        lambda kappa: np.clip((EI_max - EI_min) * kappa, -M_f, M_f), np.array(curvatures, float)
    )
    return EI_min * curvatures[-1] + friction[-1]


@problem(
    "bending.loop",
    "One cycle",
    section="4.8",
    given=[
        Given("EI_max", "stuck stiffness", 1900, "N·m²", steps(1600, 2200, 100)),
        Given("EI_min", "slipped stiffness", 100, "N·m²", steps(90, 130, 10)),
        Given("M_f", "friction moment", 80, "N·m", steps(70, 90, 5)),
        Given("kappa_a", "amplitude of curvature", 0.2, "1/m", steps(0.18, 0.24, 0.02)),
    ],
    hints=[
        "The knee is where EI_max κ equals EI_min κ + M_f.",
        "Sketch the loop. Its two shallow sides are M = EI_min κ ± M_f, and its steep ones have slope EI_max.",
        "Unloading starts down a steep side. Does the moment reach zero before that side ends?",
    ],
)
def loop(EI_max: float, EI_min: float, M_f: float, kappa_a: float) -> list[Part]:
    knee, peak = M_f / (EI_max - EI_min), _two_line_history([kappa_a], EI_max, EI_min, M_f)
    lost = 4 * M_f * (kappa_a - knee)
    return [
        Quantity(
            "knee",
            "the curvature κ_v of virtual slip",
            knee,
            "1/m",
            mistakes=[
                Mistake(
                    "whole stiffness", M_f / EI_max, "Only part of the stuck stiffness is due to friction."
                ),
                Mistake("slipped stiffness", M_f / EI_min, "Friction builds up while the wires are stuck."),
            ],
        ),
        Quantity(
            "lost",
            "the energy lost in a cycle, per length of cable",
            lost,
            "J/m",
            mistakes=[
                Mistake(
                    "slips all the way",
                    4 * M_f * kappa_a,
                    "This has the wires sliding all the time. After each reversal they stick for a while.",
                ),
                Mistake(
                    "half a cycle", lost / 2, "That is half of it. Friction works going and coming back."
                ),
                Mistake("a quarter", lost / 4, "That is the loss on first loading only."),
            ],
            follows=[Follows("4 * M_f * (kappa_a - knee)")],
        ),
        Quantity(
            "left_over",
            "the curvature left if the moment is taken off at +κ_a",
            kappa_a - peak / EI_max,
            "1/m",
            mistakes=[
                Mistake(
                    "hard bend",
                    M_f / EI_min,
                    "That is what a hard bend leaves. It is more than this cable was ever bent.",
                ),
                Mistake(
                    "spring-back", peak / EI_max, "That is how far the cable springs back, not what is left."
                ),
                Mistake(
                    "friction only",
                    kappa_a - M_f / EI_max,
                    "The moment to be taken off includes the wires' own, as well as M_f.",
                ),
            ],
        ),
    ]


@problem(
    "bending.history",
    "A cable with a memory",
    section="4.8",
    hints=[
        "Split the moment into EI_min κ, which has no memory, and a friction part, which starts at zero.",
        "While the wires stick, the friction part changes by (EI_max − EI_min) times the change of curvature.",
        "The friction part can never leave the range −M_f to M_f. Clip it after every step.",
    ],
)
def history() -> list[Part]:
    paths = [0.03], [0.1, 0.3], [0.3, 0.25], [0.3, -0.2, 0.0], [-0.2, 0.4, 0.32, 0.35], [0.5, -0.5, -0.45]
    return [
        Function(
            "moment_after",
            "the moment at the end of a history",
            ["curvatures", "EI_max", "EI_min", "M_f"],
            [(path, 40 + 5 * index, 5 + index, 2.5) for index, path in enumerate(paths)],
            _two_line_history,
            "N·m",
            points=2,
            mistakes=[
                Mistake(
                    "no memory",
                    lambda path, *law: _two_line_history(path[-1:], *law),
                    "That is first loading to the last curvature. The route there matters too.",
                ),
                Mistake(
                    "friction only",
                    lambda path, high, low, M_f: _two_line_history(path, high, low, M_f) - low * path[-1],
                    "That is the friction part. Add the moment of the independent wires.",
                ),
                Mistake(
                    "too stiff",
                    lambda path, high, low, M_f: _two_line_history(path, high + low, low, M_f),
                    "While stuck, your cable has the slope EI_max + EI_min. The wires' own part is in twice.",
                ),
            ],
        )
    ]


def _tensile_stress(bent: Bending) -> tuple[float, float]:
    """σ_0 and the extra that friction locks in, in MPa, by the hand formula of section 4.9."""
    layer = bent.strand.layers[0]
    sigma_0 = bent.wire_tensions[0] / layer.wire.area / 1e6
    return sigma_0, sigma_0 * pi / 2 * bent.mu * sin(layer.lay_angle)


def _chapter_strand(N: float) -> Bending:
    return Bending(_steel(radians(15)), tension=1000 * N, mu=0.3)


@problem(
    "bending.sheave",
    "Point or line?",
    section="4.9",
    given=[
        Given("N", "tension", 16, "kN", steps(14, 20, 1)),
        Given("theta", "turn at the sheave", 4, "°", steps(3.2, 5, 0.2)),
        Given("R", "sheave's radius, to the strand's axis", 0.2, "m", (0.13, 0.14, 0.15, 1.8, 1.9, 2.0)),
    ],
    hints=[
        "Try the stuck formula for ρ first, and compare 1/ρ with κ_v. Both formulas use half of θ.",
        "The strand cannot be bent more tightly than the sheave, nor more tightly than ρ.",
        "The bending term has the diameter of one wire, and the larger of the two radii.",
    ],
)
def sheave(N: float, theta: float, R: float) -> list[Part]:
    bent, turn = _chapter_strand(N), radians(theta)
    rho, (sigma_0, locked) = bent.support_radius(turn), _tensile_stress(bent)
    line, bending = rho < R, 300 / max(R, rho)
    return [
        Quantity(
            "free_radius",
            "the least radius ρ that the strand would take over a knife edge",
            rho,
            "m",
            mistakes=[
                Mistake(
                    "never slips",
                    isaachsen_radius(bent.stiffness_stuck, 1000 * N, turn),
                    "That is for a stuck strand. Compare its curvature with κ_v.",
                ),
                Mistake(
                    "whole angle",
                    bent.support_radius(2 * turn),
                    "At the support, each side has turned through only half of θ.",
                ),
            ],
        ),
        Choice(
            "touching",
            "How does the strand meet the sheave?",
            [
                Option(
                    "At a point.",
                    "Point contact needs R ≤ ρ: the strand then cannot bend tightly enough to follow the rim.",
                    right=not line,
                ),
                Option(
                    "Along a line.",
                    "Line contact needs R > ρ: the sheave then stops the strand from bending any further.",
                    right=line,
                ),
                Option(
                    "It depends on the friction between strand and sheave.",
                    "The sheave turns freely. The verdict comes from comparing two radii.",
                ),
            ],
        ),
        Quantity(
            "wire_stress",
            "the greatest stress in a helical wire, by the hand formula",
            sigma_0 + locked + bending,
            "MPa",
            mistakes=[
                Mistake(
                    "smaller radius",
                    sigma_0 + locked + 300 / min(R, rho),
                    "You have used the smaller of R and ρ. The strand cannot be bent that tightly here.",
                ),
                Mistake("no friction", sigma_0 + bending, "Add the tension that friction has locked in."),
                Mistake(
                    "diameter for radius",
                    sigma_0 + locked + 2 * bending,
                    "The bending term is doubled: a wire's surface is d/2 from its axis.",
                ),
                Mistake("bending only", bending, "That is the bending alone. The wire is in tension too."),
            ],
            follows=[Follows(f"{sigma_0 + locked} + 300 / max(R, free_radius)")],
        ),
    ]


@problem(
    "bending.rope",
    "A 6 × 7 rope",
    section="4.10",
    given=[
        Given("N", "tension in the rope", 120, "kN", steps(60, 160, 5)),
        Given("psi", "lay angle of the strands", 20, "°", steps(17, 22, 0.5)),
    ],
    hints=[
        "Six strands share the load, and each pulls at the angle ψ to the rope's axis.",
        "Once you have a strand's tension, the stress in its wires follows as for any strand.",
        "For the stiffness, use the formula of section 4.2 with a whole strand for a wire. Fibre adds nothing.",
    ],
)
def rope(N: float, psi: float) -> list[Part]:
    lay = radians(psi)
    bent = RopeBending(Rope(_steel(radians(15)), 6, lay), tension=1000 * N, mu=0.3)
    strand, stiffness = bent.strand_bending, bent.stiffness_slipped
    stress = _tensile_stress(strand)[0]
    return [
        Quantity(
            "rope_stress",
            "the stress σ_0 in a helical wire of the straight rope",
            stress,
            "MPa",
            mistakes=[
                Mistake(
                    "straight strands",
                    stress * cos(lay),
                    "The strands slant, so each must pull with more than a sixth of the load.",
                ),
                Mistake(
                    "cosine inverted",
                    stress * cos(lay) ** 2,
                    "You have multiplied by cos ψ. Does a slanting strand need more tension, or less?",
                ),
                Mistake("one strand", 6 * stress * cos(lay), "That puts the whole load on a single strand."),
            ],
        ),
        Quantity(
            "rope_slipped",
            "the rope's stiffness EI_min in full slip",
            stiffness,
            "N·m²",
            mistakes=[
                Mistake(
                    "straight strands",
                    6 * strand.stiffness_slipped,
                    "That is for six straight strands. It is a good estimate; now allow for their lay.",
                ),
                Mistake(
                    "wires stuck",
                    stiffness
                    + 6
                    * cos(lay)
                    * (1 - sin(lay) ** 2 / 2)
                    * (strand.stiffness_stuck - strand.stiffness_slipped),
                    "Your strands slip in the rope, but their wires are still stuck. In full slip both let go.",
                ),
                Mistake(
                    "no twisting",
                    6 * cos(lay) * (1 - sin(lay) ** 2 / 2) * strand.stiffness_slipped,
                    "Bending the rope twists its strands as well as bending them.",
                ),
            ],
        ),
    ]


@problem(
    "bending.tower",
    "Design a tower head",
    section="4.9",
    given=[
        Given("N", "tension", 18, "kN", steps(16, 20, 0.25)),
        Given("turn", "whole turn at the tower", 16, "°", steps(12, 18, 0.5)),
    ],
    hints=[
        "Start from the stress limit. It gives the least radius R_b to which the strand may be bent.",
        "There are two ways to keep that radius: make R as large, or make each turn so small that ρ is.",
        "For rollers, put R_b for ρ in the slipping formula and solve for θ. Round the number of rollers up.",
    ],
)
def tower(N: float, turn: float) -> list[Part]:
    bent = _chapter_strand(N)
    tensile = sum(_tensile_stress(bent))
    return [
        Design(
            "tower_head",
            "a set of sheaves that meets all four requirements",
            [Field("count", "number of sheaves", whole=True), Field("radius", "radius of each", "m")],
            [
                Requirement(
                    "some sheave",
                    "the number of sheaves",
                    "count",
                    at_least=1,
                    advice="The strand needs something to run on.",
                    broken_by={"count": -2},
                ),
                Requirement(
                    "wire stress",
                    "the wire stress",
                    f"{tensile} + 300 / max(radius, rho)",
                    "MPa",
                    at_most=900,
                    advice="The bend is too tight. Find out whether R or ρ is setting it, and enlarge that one.",
                    broken_by={"radius": 0.3},
                ),
                Requirement(
                    "room for a bearing",
                    "the radius",
                    "radius",
                    "m",
                    at_least=0.08,
                    advice="There is no room in so small a sheave for its bearing.",
                    broken_by={"count": 9, "radius": 0.05},
                ),
                Requirement(
                    "length of frame",
                    "the length of the frame",
                    "count * (2 * radius + 0.05)",
                    "m",
                    at_most=1.6,
                    advice="Use fewer sheaves or smaller ones. In point contact, size buys nothing.",
                    broken_by={"count": 3},
                ),
            ],
            example={"count": 1, "radius": 1.05 * 300 / (900 - tensile)},
            steps={
                "pull": "2000 * N * (1 - cos(radians(turn) / (2 * count)))",
                # Of the stuck and the slipping formula, the one that holds always gives the greater curvature.
                "rho": f"1 / sqrt(max(pull / {bent.stiffness_stuck}, "
                f"(pull - {bent.friction_moment * bent.virtual_slip}) / {bent.stiffness_slipped}))",
            },
            points=3,
        )
    ]
