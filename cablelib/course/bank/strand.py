"""Exercises for chapter 3, a strand in tension and torsion."""

from collections.abc import Callable, Sequence
from math import atan, cos, degrees, hypot, pi, radians, sin, sqrt, tan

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
from cablelib.strand import Layer, Strand, Wire, helix

STEEL, ALUMINIUM = 200e3, 68e3  # MPa: the strands here are built in millimetres and newtons.

NO_COSINE = "This treats the helical wires as straight. Their slant costs them both strain and direction."


def _seven_wires(core: float, wire: float, lay_angle: float, modulus: float = STEEL) -> Strand:
    return Strand(Wire(core, STEEL, 0.3), [Layer(Wire(wire, modulus, 0.3), 6, lay_angle)])


@problem(
    "strand.geometry",
    "Measuring a strand",
    section="3.1",
    given=[
        Given("d_c", "diameter of the core", 4.4, "mm", steps(4.3, 4.7, 0.1)),
        Given("d", "diameter of each helical wire", 4.2, "mm", steps(3.9, 4.2, 0.1)),
        Given("p", "pitch", 150, "mm", steps(110, 200, 5)),
    ],
    hints=[
        "The helix radius runs from the strand's axis to the centre of a helical wire.",
        "Unroll one pitch. The wire goes p along the axis while it goes once round its cylinder.",
    ],
)
def geometry(d_c: float, d: float, p: float) -> list[Part]:
    r = _seven_wires(d_c, d, 0).radii[0]
    lay = degrees(helix.lay_angle(r, p))
    return [
        Quantity(
            "helix_radius",
            "the helix radius r",
            r,
            "mm",
            points=0.5,
            mistakes=[
                Mistake(
                    "outer radius",
                    d_c / 2 + d,
                    "That reaches the strand's surface. Stop at the wire's centre.",
                ),
                Mistake(
                    "core radius", d_c / 2, "That is the core's surface. The wire's centre is further out."
                ),
                Mistake("diameters as radii", d_c + d, "You have added diameters where radii are needed."),
            ],
        ),
        Quantity(
            "lay",
            "the lay angle β",
            lay,
            "°",
            points=0.5,
            mistakes=[
                Mistake(
                    "from the section",
                    90 - lay,
                    "That is measured from the cross-section, not from the axis.",
                ),
                Mistake(
                    "no 2π", degrees(atan(r / p)), "In one pitch the wire goes a whole circumference round."
                ),
                Mistake(
                    "half a turn", degrees(atan(pi * r / p)), "The circumference is 2πr, and r is a radius."
                ),
            ],
            follows=[Follows("degrees(atan(2 * pi * helix_radius / p))")],
        ),
    ]


@problem(
    "strand.unroll",
    "Unroll the helix",
    section="3.2",
    hints=[
        "Draw the triangle with sides L and L tan β. The stretch moves its far corner by εL, the twist by rχL.",
        "Only the part of that movement along the wire stretches it, and the wire is L/cos β long.",
        "For the second part, set your first formula to zero and solve for χ.",
    ],
)
def unroll() -> list[Part]:
    ranges = {"epsilon": (0.001, 0.004), "chi": (0.001, 0.003), "r": (3.4, 4.0), "beta": (0.2, 0.4)}

    def strain(epsilon: float, chi: float, r: float, beta: float) -> float:
        wire = _seven_wires(2 * r - 3, 3, beta).small_deformation(epsilon, chi).layers[0]
        return wire.axial_stress / STEEL

    def slack(epsilon: float, r: float, beta: float) -> float:
        return -strain(epsilon, 0, r, beta) / strain(0, 1, r, beta)

    return [
        Formula(
            "wire_strain",
            "the strain in a helical wire",
            ranges,
            strain,
            "epsilon*cos(beta)^2 + r*chi*sin(beta)*cos(beta)",
            mistakes=[
                Mistake(
                    "strand's length",
                    "epsilon*cos(beta) + r*chi*sin(beta)",
                    "You have divided the wire's extension by the strand's length. The wire is longer than that.",
                ),
                Mistake(
                    "no twist", "epsilon*cos(beta)^2", "That is right for fixed ends. Twist adds a term."
                ),
                Mistake(
                    "twist reversed",
                    "epsilon*cos(beta)^2 - r*chi*sin(beta)*cos(beta)",
                    "A positive twist winds a right-hand wire tighter, so it must stretch the wire.",
                ),
                Mistake(
                    "turns per pitch",
                    "epsilon*cos(beta)^2 + chi*sin(beta)^2",
                    "That is the report's form, for twist in turns per pitch. Our χ is in radians per length.",
                ),
            ],
        ),
        Formula(
            "slack_twist",
            "the twist χ that leaves the helical wires unstrained",
            {name: ranges[name] for name in ("epsilon", "r", "beta")},
            slack,
            "-epsilon/(r*tan(beta))",
            mistakes=[
                Mistake(
                    "winding", "epsilon/(r*tan(beta))", "This winds the strand up, and adds to the strain."
                ),
                Mistake(
                    "tangent inverted",
                    "-epsilon*tan(beta)/r",
                    "Test a limit. Twist hardly affects a nearly straight wire, so a small β needs a large twist.",
                ),
            ],
        ),
    ]


@problem(
    "strand.sharing",
    "Steel and aluminium",
    section="3.3",
    given=[
        Given("d", "diameter of every wire", 4.5, "mm", steps(3, 4.75, 0.25)),
        Given("beta", "lay angle", 18, "°", steps(17, 20, 1)),
        Given("N", "tension", 8, "kN", steps(5, 12, 0.5)),
    ],
    hints=[
        "Each helical wire adds E A_w cos³β to the stiffness, with the aluminium's own E. The core is straight.",
        "All the wires share the strand's strain N/EA. A helical wire feels cos²β of it.",
    ],
)
def sharing(d: float, beta: float, N: float) -> list[Part]:
    strand, c = _seven_wires(d, d, radians(beta), ALUMINIUM), cos(radians(beta))
    state, core = strand.fixed_ends(1e3 * N), strand.core.axial_stiffness / 1e6
    layer, stress = 6 * strand.layers[0].wire.axial_stiffness / 1e6, state.layers[0].axial_stress
    average = Mistake(
        "equal stress", 1e3 * N / strand.area, "That is the average stress. Wires share strain instead."
    )
    return [
        Quantity(
            "stiffness",
            "the axial stiffness EA",
            strand.axial_stiffness / 1e6,
            "MN",
            mistakes=[
                Mistake("straight wires", core + layer, NO_COSINE),
                Mistake(
                    "one cosine",
                    core + layer * c,
                    "You have projected the force, but the strain is less too.",
                ),
                Mistake(
                    "two cosines",
                    core + layer * c**2,
                    "The wire's force must still be projected on the axis.",
                ),
                Mistake(
                    "no core", layer * c**3, "That is the aluminium alone. The steel core carries load too."
                ),
            ],
        ),
        Quantity(
            "steel_stress",
            "the stress in the steel core",
            state.core.axial_stress,
            "MPa",
            points=0.5,
            mistakes=[
                average,
                Mistake(
                    "slanted core",
                    state.core.axial_stress * c**2,
                    "The core is straight, so it has no cos²β.",
                ),
            ],
            follows=[Follows("200 * N / stiffness")],
        ),
        Quantity(
            "aluminium_stress",
            "the axial stress in an aluminium wire",
            stress,
            "MPa",
            points=0.5,
            mistakes=[
                average,
                Mistake(
                    "strand's strain", stress / c**2, "A helical wire is strained less than the strand is."
                ),
                Mistake(
                    "three cosines",
                    stress * c,
                    "The third cosine projects force, and has no place in stress.",
                ),
            ],
            follows=[
                Follows("68 * N / stiffness * cos(radians(beta))^2"),
                Follows("steel_stress * 68 / 200 * cos(radians(beta))^2"),
            ],
        ),
    ]


@problem(
    "strand.crate",
    "The hanging crate",
    section="3.6",
    given=[
        Given("A", "coefficient A", 14.5e6, "N"),
        Given("B", "coefficient B", 10050, "N·m"),
        Given("C", "coefficient C", 9580, "N·m"),
        Given("D", "coefficient D", 18.5, "N·m²"),
        Given("N", "weight of the crate", 15, "kN", steps(8, 26, 1)),
        Given("L", "length of the strand", 12, "m", steps(6, 30, 1)),
    ],
    hints=[
        "Write N = Aε + Bχ and M_t = Cε + Dχ. One of the four quantities is zero in each case: which?",
        "Hanging free, M_t = 0 gives χ in terms of ε. Put that into the first equation.",
        "The rotation of the crate is χL radians. Held from turning, χ = 0 and the strain is different.",
    ],
)
def crate(A: float, B: float, C: float, D: float, N: float, L: float) -> list[Part]:
    strain, held = 1e3 * N / (A - B * C / D), 1e3 * N / A
    turns = C / D * strain * L / (2 * pi)
    swapped = "B and C are swapped. The torque that a stretch causes is given by the second row."
    return [
        Quantity(
            "extension",
            "the extension with the crate free to turn",
            1e3 * strain * L,
            "mm",
            mistakes=[
                Mistake(
                    "fixed ends", 1e3 * held * L, "That is for fixed ends. Unwinding adds to the extension."
                ),
                Mistake(
                    "coupling reversed",
                    1e6 * N * L / (A + B * C / D),
                    "Freeing the ends cannot make a strand stiffer. Check the sign of χ.",
                ),
            ],
        ),
        Quantity(
            "turns",
            "the number of turns that the crate makes",
            turns,
            "turns",
            mistakes=[
                Mistake(
                    "radians", 2 * pi * turns, "That is the rotation in radians. The question asks for turns."
                ),
                Mistake(
                    "fixed-end strain", turns * held / strain, "You have used the strain for fixed ends."
                ),
                Mistake("B for C", turns * B / C, swapped),
                Mistake(
                    "signed", -turns, "The strand does unwind, but give the number of turns without a sign."
                ),
            ],
            follows=[Follows("C / D * extension / 1000 / (2 * pi)")],
        ),
        Quantity(
            "holding_torque",
            "the torque that holds the crate from turning",
            C * held,
            "N·m",
            mistakes=[
                Mistake(
                    "free-end strain", C * strain, "Held from turning, the strand stretches less than before."
                ),
                Mistake("B for C", B * held, swapped),
            ],
        ),
    ]


@problem(
    "strand.rigidity",
    "Twisting a taut strand",
    section="3.6",
    hints=[
        "The weight keeps N constant, but not ε. Solve the first row of the matrix equation for ε.",
        "Put that into the second row. The rigidity is whatever then multiplies χ.",
    ],
)
def rigidity() -> list[Part]:
    return [
        Formula(
            "torsional_rigidity",
            "the slope of torque against twist at constant tension",
            {"A": (8, 12), "B": (2, 3), "C": (1, 2), "D": (2, 4), "N": (1, 3)},
            lambda A, B, C, D, N: (A * D - B * C) / A,
            "D - B*C/A",
            mistakes=[
                Mistake(
                    "length held",
                    "D",
                    "That holds the length fixed. Here the weight is free to rise and fall.",
                ),
                Mistake("axial rigidity", "A - B*C/D", "That is the axial rigidity with free ends."),
                Mistake(
                    "coupling reversed", "D + B*C/A", "Freeing the length cannot make the strand stiffer."
                ),
                Mistake(
                    "symmetric",
                    "D - B^2/A",
                    "Keep B and C apart: in Machida and Durelli's model they differ.",
                ),
            ],
        ),
        Choice(
            "heavier_weight",
            "The weight is doubled. What happens to the graph of torque against twist?",
            [
                Option("It gets twice as steep.", "Look for N in the term that multiplies χ."),
                Option("Nothing at all.", "With no twist, the torque needed depends on the weight."),
                Option(
                    "It gets less steep, as the strand unwinds.",
                    "In a linear theory A, B, C and D are constants.",
                ),
                Option(
                    "It moves sideways, and keeps its slope.",
                    "Tension adds the constant torque CN/A, and leaves the rigidity as it was.",
                    right=True,
                ),
            ],
        ),
    ]


@problem(
    "strand.layers",
    "Any number of layers",
    section="3.5",
    hints=[
        "Start A at the core's stiffness and C at zero, and loop over the layers.",
        "With χ = 0 a wire carries EA cos²β times the strain. Its axial part has cos β, and its torque r sin β.",
        "Let sin β carry the sign of the lay: a left-hand layer must subtract from C.",
    ],
)
def layers() -> list[Part]:
    def summed(
        force: Callable[[float], float] = lambda beta: cos(beta) ** 3,
        torque: Callable[[float], float] = lambda beta: sin(beta) * cos(beta) ** 2,
        cores: int = 1,
    ) -> Callable[..., tuple[float, float]]:
        def function(core: float, layers: Sequence[Sequence[float]]) -> tuple[float, float]:
            A = cores * core + sum(n * EA * force(beta) for n, EA, _, beta in layers)
            return A, sum(n * EA * r * torque(beta) for n, EA, r, beta in layers)

        return function

    return [
        Function(
            "coefficients",
            "a function that returns (A, C) by Hruska's model",
            ["core", "layers"],
            [
                (2.4e6, [[6, 2.2e6, 0.0038, 0.21]]),
                (1.7e6, [[6, 1.4e6, 0.0031, -0.3], [12, 1.4e6, 0.0061, 0.2]]),
                (1.9e6, [[6, 1.9e6, 0.0035, 0.08], [10, 1.1e6, 0.0074, 0.18], [16, 1.1e6, 0.0118, -0.24]]),
            ],
            summed(),
            points=2,
            mistakes=[
                Mistake("no core", summed(cores=0), "The core is missing from A."),
                Mistake(
                    "hand ignored",
                    summed(torque=lambda beta: abs(sin(beta)) * cos(beta) ** 2),
                    "Every layer adds to your C. One of left-hand lay must subtract.",
                ),
                Mistake(
                    "strand's strain", summed(cos, sin), "A helical wire is strained less than the strand is."
                ),
                Mistake(
                    "cosine too few",
                    summed(torque=lambda beta: sin(beta) * cos(beta)),
                    "A is right. In C, the wire's strain brings in the square of cos β.",
                ),
            ],
        )
    ]


@problem(
    "strand.stresses",
    "What a swivel does to the wires",
    section="3.7",
    given=[
        Given("d", "diameter of a helical wire", 3.0, "mm"),
        Given("r", "helix radius", 3.1, "mm"),
        Given("beta", "lay angle", 15, "°", steps(14, 18, 1)),
        Given("epsilon", "strain of the strand", 0.003, "", steps(0.0028, 0.0034, 0.0001)),
        Given("chi", "twist of the strand", -1.5, "rad/m", steps(-1.5, -1.3, 0.05)),
    ],
    hints=[
        "Find the wire's strain and its change of lay Δβ first. With χ in rad/m, r must be in metres.",
        "The changes of curvature and torsion are Δβ sin 2β / r and Δβ cos 2β / r.",
        "At the surface, bending stress is E Δκ d/2 and shear stress is G Δτ d/2.",
    ],
)
def stresses(d: float, r: float, beta: float, epsilon: float, chi: float) -> list[Part]:
    strand = _seven_wires(2 * r - d, d, radians(beta))
    wire, held, wound = (strand.small_deformation(epsilon, k * chi / 1e3).layers[0] for k in (1, 0, -1))
    axial, bending, shear = wire.axial_stress, wire.bending_stress, wire.shear_stress
    no_twist = "You have left out the twist, which is most of the change of lay."
    radius = "The surface is half a diameter from the wire's centre."
    signed = "The change of lay is indeed negative, but give the size of the stress."
    return [
        Quantity(
            "axial",
            "the axial stress",
            axial,
            "MPa",
            section="3.2",
            mistakes=[
                Mistake(
                    "no twist", held.axial_stress, "You have left out the twist, which relieves the wire."
                ),
                Mistake(
                    "twist reversed", wound.axial_stress, "The twist is negative: it must lower the stress."
                ),
            ],
        ),
        Quantity(
            "bending",
            "the size of the greatest bending stress",
            bending,
            "MPa",
            section="3.4",
            mistakes=[
                Mistake("no twist", held.bending_stress, no_twist),
                Mistake("diameter", 2 * bending, radius),
                Mistake("signed", -bending, signed, "3.7"),
            ],
        ),
        Quantity(
            "shear",
            "the size of the greatest shear stress",
            shear,
            "MPa",
            section="3.4",
            mistakes=[
                Mistake("no twist", held.shear_stress, no_twist),
                Mistake("diameter", 2 * shear, radius),
                Mistake("signed", -shear, signed, "3.7"),
                Mistake("E for G", 2.6 * shear, "Twisting is resisted by the shear modulus G, not by E."),
            ],
            follows=[Follows("bending / 2.6 / tan(radians(2 * beta))")],
        ),
        Quantity(
            "equivalent",
            "von Mises's equivalent stress at the worst point",
            wire.equivalent_stress,
            "MPa",
            mistakes=[
                Mistake(
                    "no shear", axial + bending, "That is the greatest normal stress. The shear counts too."
                ),
                Mistake(
                    "no bending",
                    hypot(axial, sqrt(3) * shear),
                    "At the worst point the wire is stretched by bending as well.",
                ),
                Mistake(
                    "all in squares",
                    hypot(axial, bending, sqrt(3) * shear),
                    "Axial and bending stress act in the same direction. Add them before you square.",
                ),
                Mistake(
                    "no three", hypot(axial + bending, shear), "Von Mises weights the squared shear by 3."
                ),
            ],
            follows=[Follows("sqrt((axial + bending)^2 + 3 * shear^2)")],
        ),
    ]


@problem(
    "strand.birdcage",
    "Pressing in and lifting off",
    section="3.11",
    given=[
        Given("d", "diameter of a helical wire", 3.0, "mm"),
        Given("r", "helix radius", 3.1, "mm"),
        Given("beta", "lay angle", 16, "°", steps(14, 19, 1)),
        Given("epsilon", "strain of the strand", 0.002, "", steps(0.001, 0.003, 0.00025)),
        Given("L", "length between the grips", 2, "m", steps(1.5, 4, 0.5)),
    ],
    hints=[
        "With no twist, the wire's tension is E A_w ε cos²β. The contact force is that times the curvature.",
        "The contact force vanishes when the wire's strain does. Solve for χ, with r in metres.",
    ],
)
def birdcage(d: float, r: float, beta: float, epsilon: float, L: float) -> list[Part]:
    angle = radians(beta)
    wire = _seven_wires(2 * r - d, d, angle).small_deformation(epsilon, 0).layers[0]
    rotation = degrees(1e3 * L * epsilon / (r * tan(angle)))
    return [
        Quantity(
            "pressing",
            "the contact force per unit length of wire",
            wire.contact_force,
            "N/mm",
            section="3.7",
            mistakes=[
                Mistake(
                    "ring", wire.force / r, "A ring has curvature 1/r. A helix is much straighter than that."
                ),
                Mistake("one sine", wire.force * sin(angle) / r, "The curvature of a helix has sin β twice."),
                Mistake(
                    "strand's strain",
                    wire.contact_force / cos(angle) ** 2,
                    "A helical wire is strained less than the strand is.",
                    "3.2",
                ),
            ],
        ),
        Quantity(
            "unwinding",
            "the size of the grip's rotation when the contact force reaches zero",
            rotation,
            "°",
            mistakes=[
                Mistake("per metre", rotation / L, "That is the twist per metre. The grip turns by χL."),
                Mistake("tangent inverted", rotation * tan(angle) ** 2, "Check which way up tan β stands."),
                Mistake("signed", -rotation, "It is an unwinding, but give the size of the angle."),
            ],
        ),
        Choice(
            "beyond",
            "The grip is turned further still, and the equations give a negative contact force. What does it mean?",
            [
                Option(
                    "The wires leave the core, and the equations no longer hold.",
                    "Nothing can pull a wire inwards, so the helix radius grows, against our assumption.",
                    right=True,
                ),
                Option("The core pulls the wires inwards.", "Surfaces that merely touch can only push."),
                Option(
                    "The wires press on each other instead.",
                    "Neighbours, like the core, push a wire outwards.",
                ),
                Option(
                    "The strand has become left-handed.", "The lay angle has changed by well under a degree."
                ),
            ],
        ),
    ]


@problem(
    "strand.reciprocity",
    "One test predicts another",
    section="3.8",
    given=[
        Given("N", "tension in the first test", 30, "kN", steps(20, 40, 2)),
        Given("M_t", "torque on the grips in the first test", 21, "N·m", steps(16, 26, 1)),
        Given("turns", "turns of winding in the second test", 0.5, "", (0.25, 0.5, 0.75)),
    ],
    hints=[
        "With fixed ends, torque over tension is C/A. With no tension, ε = −(B/A) χ.",
        "The reciprocal theorem makes B = C. Multiply by the length: εL is the change of length, χL the rotation.",
    ],
)
def reciprocity(N: float, M_t: float, turns: float) -> list[Part]:
    arm = M_t / N
    change = -arm * 2 * pi * turns
    return [
        Quantity(
            "lever_arm",
            "the ratio C/A",
            arm,
            "mm",
            points=0.5,
            section="3.6",
            mistakes=[
                Mistake("one wire", arm / 6, "C and A belong to the whole strand, not to one of six wires.")
            ],
        ),
        Quantity(
            "length_change",
            "the change of length in the second test, positive if longer",
            change,
            "mm",
            mistakes=[
                Mistake(
                    "lengthens",
                    -change,
                    "Winding stretches the wires unless the strand gives way. Which way?",
                ),
                Mistake("turns as radians", change / (2 * pi), "The rotation must be in radians, not turns."),
            ],
            follows=[Follows("-lever_arm * 2 * pi * turns")],
        ),
        Choice(
            "unsymmetric",
            "Machida and Durelli's B is about 5% above their C. What does that show?",
            [
                Option("That friction wastes energy in a strand.", "Their model has no friction in it."),
                Option(
                    "That their model leaves out small terms.",
                    "It omits the wires' shear force, and their stretch when it measures bending and twist.",
                    right=True,
                ),
                Option(
                    "That the theorem fails for helices.",
                    "It holds for any elastic body, whatever its shape.",
                ),
                Option(
                    "That B and C have different units.",
                    "With twist in radians per length, both are moments.",
                ),
            ],
        ),
    ]


@problem(
    "strand.balance",
    "Design a strand that does not rotate",
    section="3.10",
    given=[
        Given("d_1", "diameter of the six inner wires", 3.0, "mm", steps(2.4, 3.6, 0.1)),
        Given("beta_1", "lay angle of the inner wires", -15, "°", steps(-18, -12, 0.25)),
    ],
    hints=[
        "The inner helix radius is 1.05 d_1, and the outer one is 1.55 d_1 plus half of your wire's diameter.",
        "All the wires have one E, so each layer's torque is in proportion to n d² r sin β cos²β.",
        "Try outer wires a little over a third as thick as the inner ones. Take as many as fit at the inner "
        "lay, adjust the angle until the torques cancel, and then check the gap again.",
    ],
)
def balance(d_1: float, beta_1: float) -> list[Part]:
    inner, d = _seven_wires(1.1 * d_1, d_1, radians(beta_1)), 0.36 * d_1
    count = int(pi * (inner.diameter + d) * cos(radians(beta_1)) / (1.03 * d))
    outer = (
        Strand(inner.core, [*inner.layers, Layer(Wire(d, STEEL), count, 0)])
        .balanced(model="hruska")
        .layers[1]
    )
    lay = degrees(outer.lay_angle)
    return [
        Design(
            "outer_layer",
            "an outer layer that meets all five requirements",
            [
                Field("count", "number of wires", whole=True),
                Field("diameter", "diameter of the wires", "mm"),
                Field("lay_angle", "lay angle, positive for right-hand", "°"),
            ],
            [
                Requirement(
                    "balance",
                    "the torque left over",
                    "100 * abs(1 + outer / inner)",
                    "%",
                    at_most=3,
                    advice="The two layers need opposite hands, and equal sizes of n d² r sin β cos²β.",
                    broken_by={"lay_angle": -lay},
                ),
                Requirement(
                    "fit",
                    "the gap between outer wires",
                    "2 * pi * r * cos(b) / count - diameter",
                    "mm",
                    at_least=0,
                    advice="The wires overlap. Use fewer or thinner ones.",
                    broken_by={"count": count + 3},
                    section="3.1",
                ),
                Requirement(
                    "cover",
                    "the share of the circumference that the wires fill",
                    "100 * count * diameter / (2 * pi * r * cos(b))",
                    "%",
                    at_least=90,
                    advice="So open a layer would not stay evenly spaced. Add wires.",
                    broken_by={"count": count - 5},
                    section="3.1",
                ),
                Requirement(
                    "lay",
                    "the size of the outer lay angle",
                    "abs(lay_angle)",
                    "°",
                    at_least=9,
                    at_most=25,
                    advice="Thinner wires balance at a steeper lay, and thicker ones at a straighter lay.",
                    broken_by={"lay_angle": 4},
                ),
                Requirement(
                    "wire size",
                    "the diameter of the outer wires",
                    "diameter",
                    "mm",
                    at_least=0.8,
                    advice="Such fine wires would soon wear through.",
                    broken_by={"diameter": 0.5},
                ),
            ],
            example={"count": count, "diameter": d, "lay_angle": lay},
            steps={
                "r": "1.55 * d_1 + diameter / 2",
                "b": "radians(lay_angle)",
                "inner": "6 * d_1^2 * 1.05 * d_1 * sin(radians(beta_1)) * cos(radians(beta_1))^2",
                "outer": "count * diameter^2 * r * sin(b) * cos(b)^2",
            },
            points=3,
        )
    ]
