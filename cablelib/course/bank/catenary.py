"""Exercises for chapter 2, the catenary loaded at one point."""

from collections.abc import Callable
from math import cos, hypot, radians, sin, sinh, sqrt, tan, tanh

from cablelib import catenary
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

# So light that a cable is two straight strings to well within any tolerance here.
FEATHER = 1e-7

KILONEWTONS = "H is in kN and w in N/m. Put them in the same unit of force before you divide."
FROM_CHORD = (
    "You have measured the sag from the chord. Here it is the depth of the load below the lower support."
)
OWN_WEIGHT = (
    "This leaves out the cable's own weight, which uses up part of its capacity. Look at the term −s in "
    "each fictitious arc."
)


def _design(a: float, h: float, w: float, H: float, f: float) -> catenary.Cable:
    return catenary.design_skyline(span=a, rise=h, weight=w, horizontal_tension=H, sag=f)


def _level(a: float, c: float) -> catenary.Cable:
    """The empty level cable of unit weight per length that has the parameter `c`."""
    return catenary.solve(span=a, rise=0, length=2 * c * sinh(a / (2 * c)), weight=1)


@problem(
    "catenary.support",
    "The pull on a support",
    section="2.1",
    given=[
        Given("H", "horizontal tension", 3, "kN", steps(2.4, 3.4, 0.2)),
        Given("w", "weight per length", 16, "N/m", steps(14, 20, 1)),
        Given("L", "length of the cable", 240, "m", steps(200, 300, 20)),
    ],
    hints=[
        "The parameter is the length of cable that weighs as much as the horizontal tension.",
        "Cut the cable at its lowest point. One support holds up all that lies on its side of the cut.",
        "The tension's horizontal and vertical parts are at right angles.",
    ],
)
def support(H: float, w: float, L: float) -> list[Part]:
    c, lift = 1000 * H / w, w * L / 2000
    return [
        Quantity(
            "parameter",
            "the parameter c",
            c,
            "m",
            points=0.5,
            mistakes=[
                Mistake("kilonewtons", c / 1000, KILONEWTONS),
                Mistake("upside down", 1 / c, "That is w/H, which is one over a length."),
            ],
        ),
        Quantity(
            "support_lift",
            "the vertical part V of the tension at a support",
            lift,
            "kN",
            points=0.5,
            mistakes=[Mistake("whole weight", 2 * lift, "That is the whole cable. Two supports share it.")],
        ),
        Quantity(
            "support_tension",
            "the tension N at a support",
            hypot(H, lift),
            "kN",
            mistakes=[
                Mistake("added as numbers", H + lift, "H and V are at right angles, so add them as vectors."),
                Mistake("horizontal only", H, "That is the tension at the lowest point, where V is zero."),
            ],
            follows=[Follows("hypot(H, support_lift)")],
        ),
    ]


@problem(
    "catenary.directrix",
    "Tension from height",
    section="2.2",
    given=[
        Given("N1", "tension at the lower support", 12, "kN", steps(9, 14, 1)),
        Given("w", "weight per length", 40, "N/m", steps(34, 46, 2)),
        Given("h", "rise", 90, "m", steps(70, 120, 10)),
        Given("f", "depth of the lowest point below the lower support", 35, "m", steps(30, 45, 5)),
    ],
    hints=[
        "The tension is w times the height above the directrix. You do not need the span or the length.",
        "So two tensions differ by w times the difference in height, and the higher point has the greater.",
        "At the lowest point the cable is level, so the whole of its tension there is horizontal.",
    ],
)
def directrix(N1: float, w: float, h: float, f: float) -> list[Part]:
    per_metre = w / 1000
    downhill = "Tension grows with height, as the cable has more of itself to hold up. Check the sign."
    return [
        Quantity(
            "top_tension",
            "the tension at the upper support",
            N1 + per_metre * h,
            "kN",
            mistakes=[
                Mistake("wrong way", N1 - per_metre * h, downhill),
                Mistake(
                    "from the lowest point",
                    N1 + per_metre * (h + f),
                    "You have used the height above the lowest point, but started from the support's tension.",
                ),
                Mistake("kilonewtons", N1 + w * h, "The tension is in kN, and w times a height is in N."),
            ],
        ),
        Quantity(
            "level_tension",
            "the horizontal tension H",
            N1 - per_metre * f,
            "kN",
            mistakes=[
                Mistake("wrong way", N1 + per_metre * f, downhill),
                Mistake("at the support", N1, "The cable slopes at the support, so H is less than N there."),
            ],
            follows=[Follows("top_tension - w * (h + f) / 1000")],
        ),
        Choice(
            "winched_in",
            "The cable is winched tighter. What happens to the difference between its two end tensions?",
            [
                Option(
                    "It grows in proportion to the tensions.",
                    "That is how friction acts on a bollard. Here the change along the cable comes from weight.",
                ),
                Option(
                    "It stays the same.",
                    "The directrix drops away from both supports alike, and the difference remains wh.",
                    right=True,
                ),
                Option(
                    "It shrinks, because less cable hangs in the span.",
                    "Less cable changes the vertical parts. What sets the difference of the whole tensions?",
                ),
                Option(
                    "It vanishes as the cable becomes straight.",
                    "Even a straight cable on a slope has a part of its weight acting along it.",
                ),
            ],
        ),
    ]


@problem(
    "catenary.chain",
    "Measuring a chain",
    section="2.2",
    hints=[
        "Put the origin on the directrix, under the lowest point. A support is at X = a/2.",
        "The sag is the height of a support above the lowest point, not above the directrix.",
        "For the last part use Y² = c² + s² at a support, where Y = c + f. The terms in c² cancel.",
    ],
)
def chain() -> list[Part]:
    shape = {"a": (20, 40), "c": (10, 25)}
    half_span = "X is measured from the lowest point, so a support is only half a span away."
    return [
        Formula(
            "chain_sag",
            "the sag f",
            shape,
            lambda a, c: _level(a, c).sag,
            "c*(cosh(a/(2*c)) - 1)",
            mistakes=[
                Mistake("from the directrix", "c*cosh(a/(2*c))", "That is the height above the directrix."),
                Mistake("whole span", "c*(cosh(a/c) - 1)", half_span),
                Mistake("parabola", "a^2/(8*c)", "That is the parabola's sag, good only for a taut chain."),
            ],
        ),
        Formula(
            "chain_length",
            "the length L",
            shape,
            lambda a, c: _level(a, c).length,
            "2*c*sinh(a/(2*c))",
            mistakes=[
                Mistake("one half", "c*sinh(a/(2*c))", "That reaches from the lowest point to one support."),
                Mistake("whole span", "c*sinh(a/c)", half_span),
                Mistake("whole span, doubled", "2*c*sinh(a/c)", f"{half_span} The doubling is right."),
            ],
        ),
        Formula(
            "tape_parameter",
            "the parameter c from the length and the sag",
            {"L": (20, 40), "f": (3, 8)},
            lambda L, f: (L**2 / 4 - f**2) / (2 * f),
            "(L^2/4 - f^2)/(2*f)",
            mistakes=[
                Mistake("whole length", "(L^2 - f^2)/(2*f)", "s runs from the lowest point, not end to end."),
                Mistake("shallow", "L^2/(8*f)", "That holds for a small sag. Keep the term in f²."),
                Mistake("support height", "(L^2/4 + f^2)/(2*f)", "That is c + f. Check the sign of f²."),
            ],
        ),
    ]


@problem(
    "catenary.kink",
    "Weighing a load from a photograph",
    section="2.3",
    given=[
        Given("H", "horizontal tension", 80, "kN", steps(60, 100, 10)),
        Given("w", "weight per length", 40, "N/m", steps(30, 50, 5)),
        Given("psi1", "angle of the left arc, below the horizontal", 8, "°", steps(6, 11, 1)),
        Given("psi2", "angle of the right arc, above the horizontal", 28, "°", steps(26, 34, 2)),
    ],
    hints=[
        "Each fictitious arc weighs as much as the upward pull of its real arc on the load.",
        "The slope dy/dx is V/H. An arc that leaves the load downhill pulls it down, not up.",
        "The load is the weight of the two fictitious arcs together, each with its sign.",
    ],
)
def kink(H: float, w: float, psi1: float, psi2: float) -> list[Part]:
    c, down, up = 1000 * H / w, radians(psi1), radians(psi2)
    sine = "H times the sine is not V: the sine goes with the whole tension N."
    return [
        Quantity(
            "left_fictitious",
            "the left fictitious arc s_01, with its sign",
            -c * tan(down),
            "m",
            mistakes=[
                Mistake(
                    "unsigned", c * tan(down), "This arc leaves the load downhill. Does it lift the load?"
                ),
                Mistake("kilonewtons", -c * tan(down) / 1000, KILONEWTONS),
            ],
        ),
        Quantity(
            "right_fictitious",
            "the right fictitious arc s_02, with its sign",
            c * tan(up),
            "m",
            mistakes=[
                Mistake("sine", c * sin(up), sine),
                Mistake("directrix", c / cos(up), "That is y_0, the height of the load above the directrix."),
            ],
        ),
        Quantity(
            "photo_load",
            "the load W",
            H * (tan(up) - tan(down)),
            "kN",
            mistakes=[
                Mistake(
                    "both lift",
                    H * (tan(up) + tan(down)),
                    "You have both arcs lifting. One of them is pulling the load down.",
                ),
                Mistake("one arc", H * tan(up), "That is the right arc's lift. The left arc pulls too."),
            ],
            follows=[Follows("w * (left_fictitious + right_fictitious) / 1000")],
        ),
    ]


@problem(
    "catenary.skyline",
    "A skyline by hand",
    section="2.4",
    given=[
        Given("a", "span", 600, "m", steps(560, 640, 20)),
        Given("h", "rise", 150, "m", steps(130, 170, 10)),
        Given("f", "sag below the lower support", 40, "m", steps(35, 50, 5)),
        Given("H", "horizontal tension", 120, "kN", steps(100, 130, 10)),
        Given("w", "weight per length", 45, "N/m"),
        Given("N_B", "breaking strength", 620, "kN"),
    ],
    hints=[
        "Start with c = H/w in metres, and φ = x/2c with x half of the span. Keep five figures in φ.",
        "The lower arc climbs f from the load, and the upper arc climbs f + h.",
        "Find each arc's length from Eq. 2.12, then its fictitious arc from Eq. 2.13. coth is 1/tanh.",
        "Equation 2.9 gives the load, and Eq. 2.14 the tension. Check the load with Eq. 2.15.",
    ],
)
def skyline(a: float, h: float, f: float, H: float, w: float, N_B: float) -> list[Part]:
    cable, too_high = (_design(a, h, w, 1000 * H, sag) for sag in (f, f - h / 2))
    load, top = cable.load / 1000, cable.tension_right / 1000
    own = w * cable.length / 2000
    return [
        Quantity(
            "skyline_length",
            "the length of cable L",
            cable.length,
            "m",
            rtol=0.002,
            mistakes=[
                Mistake("sag from the chord", too_high.length, FROM_CHORD),
                Mistake(
                    "level", 2 * cable.load_s, "The two arcs are not alike: the upper one climbs further."
                ),
                Mistake("chord", hypot(a, h), "That is the chord. The cable goes round by way of the load."),
                Mistake("one arc", cable.length - cable.load_s, "That is the upper arc alone."),
            ],
        ),
        Quantity(
            "skyline_load",
            "the load W",
            load,
            "kN",
            points=2,
            mistakes=[
                Mistake("sag from the chord", too_high.load / 1000, FROM_CHORD),
                Mistake("weightless cable", load + own, OWN_WEIGHT),
                Mistake(
                    "not halved", 2 * load, "That is twice the load. Check the 2 that divides in Eq. 2.13."
                ),
            ],
            follows=[Follows("w * ((2*f + h) / tanh(a * w / (4000 * H)) - skyline_length) / 2000")],
        ),
        Quantity(
            "skyline_tension",
            "the greatest tension",
            top,
            "kN",
            mistakes=[
                Mistake(
                    "lower end", cable.tension_left / 1000, "That is at the lower support. Try the other."
                ),
                Mistake(
                    "at the load",
                    w * cable.directrix_depths[1] / 1000,
                    "That is w y_0, the tension beside the load. It grows from there up to the support.",
                ),
            ],
        ),
        Quantity(
            "skyline_factor",
            "the safety factor S",
            cable.safety_factor(1000 * N_B),
            mistakes=[
                Mistake(
                    "on H", N_B / H, "The cable breaks under its whole tension, not the horizontal part."
                ),
                Mistake(
                    "on the load", N_B / load, "Compare the strength with the tension, not with the load."
                ),
                Mistake("upside down", top / N_B, "That is upside down: a safe cable has S above 1."),
            ],
            follows=[Follows("N_B / skyline_tension")],
        ),
    ]


@problem(
    "catenary.anywhere",
    "The recipe, for a load anywhere",
    section="2.4",
    hints=[
        "Treat the arcs one at a time. The left one goes x1 across, and the right one a − x1.",
        "Away from mid-span each arc has a φ of its own. They still share c.",
        "Add up w (y/tanh(φ) − s)/2 over the two arcs, with y = f for the left and f + h for the right.",
    ],
)
def anywhere() -> list[Part]:
    def slipped(
        *, shared_phi: bool = False, own_weight: bool = True, phi_factor: float = 0.5, swapped: bool = False
    ) -> Callable[..., float]:
        def load(a: float, h: float, w: float, H: float, f: float, x1: float) -> float:
            c, total = H / w, 0.0
            for x, y in zip((a - x1, x1) if swapped else (x1, a - x1), (f, f + h), strict=True):
                phi = phi_factor * (a / 2 if shared_phi else x) / c
                total += y / tanh(phi) - own_weight * hypot(y, 2 * c * sinh(phi))
            return w * total / 2

        return load

    def right(a: float, h: float, w: float, H: float, f: float, x1: float) -> float:
        return catenary.design_skyline(span=a, rise=h, weight=w, horizontal_tension=H, sag=f, load_x=x1).load

    return [
        Function(
            "load_at",
            "the load W, in the unit of H",
            ["a", "h", "w", "H", "f", "x1"],
            [
                (2500, 625, 5.38, 56000, 125, 1250),
                (600, 150, 45, 120e3, 60, 150),
                (400, 200, 30, 50e3, -40, 300),
                (100, 0, 20, 1500, 30, 35),
            ],
            right,
            points=3,
            mistakes=[
                Mistake(
                    "always mid-span",
                    slipped(shared_phi=True),
                    "This is right only at mid-span. Elsewhere each arc has its own x, and so its own φ.",
                ),
                Mistake("weightless cable", slipped(own_weight=False), OWN_WEIGHT),
                Mistake("phi not halved", slipped(phi_factor=1), "Check φ: it is x over 2c, not x over c."),
                Mistake(
                    "arcs swapped",
                    slipped(swapped=True),
                    "The arcs are swapped: x1 is measured from the lower support, whose arc climbs f.",
                ),
            ],
        )
    ]


@problem(
    "catenary.rating",
    "Rating a line",
    section="2.5",
    given=[
        Given("a", "span", 500, "m", steps(480, 540, 20)),
        Given("h", "rise", 100, "m", steps(90, 110, 10)),
        Given("f", "sag below the lower support", 35, "m", steps(30, 40, 5)),
        Given("N_B", "breaking strength", 480, "kN", steps(440, 520, 40)),
        Given("S", "safety factor required", 3.5),
        Given("w", "weight per length", 36, "N/m"),
    ],
    hints=[
        "The tension that must not pass N_B/S is the whole tension at the upper support.",
        "Equation 2.16 turns that limit into a horizontal tension. Mind the kilonewtons in the term with w.",
        "With H known, the recipe of section 2.4 gives the load.",
    ],
)
def rating(a: float, h: float, f: float, N_B: float, S: float, w: float) -> list[Part]:
    allowed = 1000 * N_B / S
    cable = catenary.safe_load(
        span=a, rise=h, weight=w, breaking_strength=1000 * N_B, safety_factor=S, sag=f, rule="mid-span"
    )
    phi = "a * w / (4000 * rated_tension)"
    run = f"(a/2 * sinh({phi}) / ({phi}))"
    return [
        Quantity(
            "rated_tension",
            "the greatest horizontal tension H",
            cable.horizontal_tension / 1000,
            "kN",
            mistakes=[
                Mistake("whole tension", allowed / 1000, "That is the limit on N. H is only a part of N."),
                Mistake(
                    "cosine upside down",
                    (allowed - w * (f + h) / 2) / 1000 * hypot(a / 2, f + h) / (a / 2),
                    "That is more than the whole tension may be. Multiply by the slope's cosine; do not divide.",
                ),
            ],
        ),
        Quantity(
            "rated_load",
            "the safe load at mid-span",
            cable.load / 1000,
            "kN",
            points=2,
            mistakes=[
                Mistake(
                    "whole tension",
                    _design(a, h, w, allowed, f).load / 1000,
                    "This load makes H equal to N_B/S, so the tension at the supports is over the limit.",
                ),
                Mistake(
                    "strength over factor",
                    allowed / 1000,
                    "That is the tension allowed in the cable. What it can lift depends on its shape.",
                ),
                Mistake(
                    "chord depth forgotten",
                    (4 * cable.horizontal_tension * f / a - w * cable.length / 2) / 1000,
                    "Equation 2.15 needs the depth below the chord, which is more than the sag f.",
                    section="2.4",
                ),
            ],
            follows=[
                Follows(f"w * ((2*f + h) / tanh({phi}) - hypot(f, {run}) - hypot(f + h, {run})) / 2000")
            ],
        ),
        Choice(
            "true_worst",
            "This load now travels the whole span. What is true of the tension at the upper support?",
            [
                Option(
                    "It is greatest with the load at mid-span, so the rating is exact.",
                    "That was Anderson's conclusion. But is the support's vertical force steady at mid-span?",
                ),
                Option(
                    "It is greatest with the load at the upper support, and much greater there.",
                    "That happens in a very deep cable. In this one, H collapses as the load nears a support.",
                ),
                Option(
                    "It is greatest with the load at the lowest point of its path.",
                    "That is where a free carriage rests, and it lies well towards the lower support.",
                ),
                Option(
                    "It peaks a little beyond mid-span, less than 1% above the value you used.",
                    "The support's share of the load is still growing as H passes its flat peak.",
                    right=True,
                ),
            ],
            section="2.7",
        ),
    ]


@problem(
    "catenary.inverse",
    "From length to tension",
    section="2.6",
    hints=[
        "With no load the whole cable is one arc, and Eq. 2.12 applies with s = L, y = h and x = a.",
        "So sinh(φ)/φ must equal a number that you know. The left side grows steadily with φ.",
        "Bisect between φ = 0 and φ = 50, sixty times. Then undo φ = a/2c and c = H/w.",
    ],
)
def inverse() -> list[Part]:
    def right(a: float, h: float, L: float, w: float) -> float:
        return catenary.solve(span=a, rise=h, length=L, weight=w).horizontal_tension

    return [
        Function(
            "empty_tension",
            "the horizontal tension H",
            ["a", "h", "L", "w"],
            [(100, 0, 110, 10), (762, 190.5, 827.5, 78.5), (100, -100, 141.5, 20), (2, 30, 200, 5)],
            right,
            points=3,
            mistakes=[
                Mistake(
                    "rise ignored",
                    lambda a, h, L, w: right(a, 0, L, w),
                    "This is right only for a level span. Part of the length is spent on the rise.",
                ),
                Mistake(
                    "series",
                    lambda a, h, L, w: w * a / (2 * sqrt(6 * (sqrt(L**2 - h**2) / a - 1))),
                    "You have replaced sinh(φ)/φ by 1 + φ²/6, which fails for a slack cable.",
                ),
                Mistake(
                    "phi not halved",
                    lambda a, h, L, w: 2 * right(a, h, L, w),
                    "Your tension is twice too large. Check how φ is related to the span and c.",
                ),
                Mistake(
                    "parameter",
                    lambda a, h, L, w: right(a, h, L, w) / w,
                    "That is the parameter c, a length. One step remains.",
                ),
            ],
        )
    ]


@problem(
    "catenary.zipline",
    "Where a zip line stops",
    section="2.8",
    hints=[
        "With no weight of its own, each arc is straight. A free pulley makes their slopes equal.",
        "Reflect one arc in the horizontal line through the pulley: the cable becomes one straight line.",
        "That line has length L and crosses the span a, which gives the slope. Two arcs lift the load.",
        "The two arcs cross a in all, and their climbs differ by h. Both have the slope that you found.",
    ],
)
def zipline() -> list[Part]:
    shape = {"a": (40, 50), "h": (2, 10), "L": (54, 60)}

    def rest(a: float, h: float, L: float, W: float = 1) -> catenary.Cable:
        return catenary.resting_position(span=a, rise=h, length=L, weight=FEATHER * W / L, load=W)

    return [
        Formula(
            "zip_tension",
            "the tension in the cable",
            shape | {"W": (500, 900)},
            lambda a, h, L, W: rest(a, h, L, W).max_tension,
            "W*L/(2*sqrt(L^2 - a^2))",
            points=1.5,
            mistakes=[
                Mistake("one arc", "W*L/sqrt(L^2 - a^2)", "Both arcs lift, so each needs only half of this."),
                Mistake("horizontal part", "W*a/(2*sqrt(L^2 - a^2))", "That is H, not the whole tension."),
                Mistake("vertical part", "W/2", "That is each arc's lift V, not the whole tension."),
                Mistake("cosine", "W*L/(2*a)", "That uses the cosine of the slope. The lift needs its sine."),
            ],
        ),
        Formula(
            "zip_position",
            "the rider's horizontal distance from the lower support",
            shape,
            lambda a, h, L: rest(a, h, L).load_x,
            "a/2*(1 - h/sqrt(L^2 - a^2))",
            points=1.5,
            mistakes=[
                Mistake(
                    "mid-span", "a/2", "At mid-span the upper arc is the steeper, so the pulley rolls on."
                ),
                Mistake(
                    "from the upper support",
                    "a/2*(1 + h/sqrt(L^2 - a^2))",
                    "That is nearer the upper support. Which way does a pulley roll?",
                ),
            ],
        ),
    ]


@problem(
    "catenary.tightrope",
    "The tightrope",
    section="2.9",
    given=[
        Given("a", "span", 20, "m", steps(12, 30, 2)),
        Given("W", "weight of the walker", 700, "N", steps(550, 900, 50)),
        Given("EA", "axial stiffness", 6000, "kN", steps(4000, 9000, 1000)),
    ],
    hints=[
        "In Eq. 2.20 put w = 0, L = ℓ = a and ξ = 1/2. The slack is zero, so only stretch makes room to sag.",
        "You are left with H³ in terms of W and EA. Use newtons for both.",
        "The sag follows from Eq. 2.19: it is a beam's mid-span moment under a central load, divided by H.",
    ],
)
def tightrope(a: float, W: float, EA: float) -> list[Part]:
    cable = catenary.solve(
        span=a, rise=0, length=a, weight=FEATHER * W / a, load=W, load_s=a / 2, axial_stiffness=1000 * EA
    )
    H = cable.horizontal_tension / 1000
    return [
        Quantity(
            "rope_tension",
            "the horizontal tension H",
            H,
            "kN",
            mistakes=[
                Mistake("kilonewtons", H / 10, "EA is given in kN and W in N. Use one unit under the root."),
                Mistake(
                    "half lost",
                    H * 2 ** (1 / 3),
                    "A factor of 2 is missing under the cube root: see Eq. 2.20.",
                ),
                Mistake(
                    "whole weight as shear",
                    H * 4 ** (1 / 3),
                    "The shear force on each side of the walker is only half of the weight.",
                ),
                Mistake("half the weight", W / 2000, "That is each side's lift V. H is far larger."),
            ],
        ),
        Quantity(
            "rope_sag",
            "the sag f",
            cable.sag,
            "m",
            mistakes=[
                Mistake(
                    "spread load", cable.sag / 2, "Wa/8 is the moment of a spread load, not of a point load."
                ),
                Mistake("one side", 2 * cable.sag, "Each support carries only half of the walker."),
            ],
            follows=[Follows("W * a / (4000 * rope_tension)")],
        ),
        Choice(
            "stiffer_rope",
            "The rope is replaced by one eight times as stiff, of the same strength. What happens?",
            [
                Option(
                    "The tension doubles, so the rope is nearer to breaking.",
                    "H goes as the cube root of EA: half the sag needs twice the tension.",
                    right=True,
                ),
                Option(
                    "The tension is unchanged, since statics fixes it.",
                    "Statics links the tension to the sag, and here the sag comes from stretch alone.",
                ),
                Option(
                    "The tension is eight times as great.",
                    "That would hold at the same strain. But the stiffer rope sags and stretches less.",
                ),
                Option(
                    "The tension falls, because the rope sags less.",
                    "It does sag less. What does a flatter rope need in order to lift the same weight?",
                ),
            ],
        ),
    ]


@problem(
    "catenary.crossing",
    "Design a river crossing",
    section="2.5",
    given=[
        Given("a", "span", 400, "m", steps(380, 420, 20)),
        Given("h", "rise", 60, "m", steps(55, 65, 5)),
        Given("W", "load to be carried", 40, "kN", steps(34, 46, 2)),
        Given("drop", "depth of the flood level below the lower support", 33, "m", steps(32, 34, 1)),
    ],
    hints=[
        "Sag is nearly free, so start by taking almost all that the river allows.",
        "Guess a diameter to get w. Equation 2.15 then gives the H that carries W; add a per cent or two.",
        "Equation 2.14 gives the upper tension, and so the strength and the diameter that you need.",
        "If that is not the diameter you guessed, go round again. Finish by running the exact recipe.",
    ],
)
def crossing(a: float, h: float, W: float, drop: float) -> list[Part]:
    sag = drop - 10.5
    # Strength and weight both go as D², so a 1 mm rope has the same shape, and each force scales from it.
    H = (620 / 3.55 - 0.04 * (sag + h) / 2) * a / 2 / hypot(a / 2, sag + h)
    unit = _design(a, h, 0.04, H, sag)
    diameter = int(sqrt(1000 * W / unit.load)) + 1
    return [
        Design(
            "ropeway",
            "a rope, a tension and a sag that meet all four requirements",
            [
                Field("diameter", "diameter of the rope", "mm", whole=True),
                Field("tension", "horizontal tension H under load", "kN"),
                Field("sag", "sag below the lower support", "m"),
            ],
            [
                Requirement(
                    "carries the load",
                    "the load that goes with this shape",
                    "w * ((2*sag + h) / tanh(phi) - s1 - s2) / 2",
                    "kN",
                    at_least=W,
                    advice="Capacity is tension times depth below the chord, less half of the rope's weight.",
                    broken_by={"tension": 30},
                    section="2.4",
                ),
                Requirement(
                    "safety factor",
                    "the safety factor",
                    "0.62 * thickness^2 / (w * (s2 / tanh(phi) + sag + h) / 2)",
                    at_least=3.5,
                    advice="The tension at the upper support is too much for this rope.",
                    broken_by={"diameter": 12},
                ),
                Requirement(
                    "clears the river",
                    "the height of the carriage above the flood level",
                    "drop - sag",
                    "m",
                    at_least=10,
                    advice="The load hangs too low.",
                    broken_by={"sag": drop - 9},
                    section="2.8",
                ),
                Requirement(
                    "within budget",
                    "the weight of the rope",
                    "w * (s1 + s2)",
                    "kN",
                    at_most=0.3 * W,
                    advice="A thinner rope will do, if you use all the sag that you can.",
                    broken_by={"diameter": 40, "tension": 200},
                ),
            ],
            example={
                "diameter": diameter,
                "tension": H * diameter**2 / 1000,
                "sag": sag,
            },
            steps={
                # A negative diameter has no strength, or it would cancel the sign of an arch's compression.
                "thickness": "(diameter + abs(diameter)) / 2",
                "w": "0.00004 * diameter^2",
                "phi": "a * w / (4 * tension)",
                "run": "a/2 * sinh(phi) / phi",
                "s1": "hypot(sag, run)",
                "s2": "hypot(sag + h, run)",
            },
            points=4,
        )
    ]
