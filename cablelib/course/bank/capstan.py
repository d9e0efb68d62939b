"""Exercises for chapter 1, rope friction on a bollard."""

from math import exp, log, log10, pi, radians, sin, sqrt

from cablelib import capstan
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

TURN = 2 * pi
GRAVITY = 9.81

TURNS_AS_RADIANS = "You have counted the wrap in turns. The exponent needs radians, and a turn is 2π of them."
DEGREES_AS_RADIANS = "You have counted the wrap in degrees. The exponent needs it in radians."
REVERSED = (
    "Friction is reversed here: this is the other end of the range. Ask which way the rope is about to "
    "slide, and point friction against that."
)
LINEAR = (
    "This is linear in μθ, as if the tension were the same all along the contact. Each bit of rope changes "
    "the tension for the next, so the effect compounds: integrate the differential equation."
)
COMMON_LOG = "You have used the logarithm to base 10. The inverse of exp is the natural logarithm, ln."


@problem(
    "capstan.wrap",
    "Turns, radians and metres",
    section="1.1",
    given=[
        Given("turns", "turns of rope on the post", 2.5, "", steps(1.25, 4.75, 0.25)),
        Given("D", "diameter of the post", 300, "mm", steps(180, 460, 20)),
    ],
    hints=[
        "One full turn is 2π radians.",
        "An arc of a circle is as long as its radius times its angle in radians. D is a diameter, in mm.",
    ],
)
def wrap(turns: float, D: float) -> list[Part]:
    angle = TURN * turns
    length = angle * D / 2000
    return [
        Quantity(
            "wrap_angle",
            "the wrap angle θ",
            angle,
            "rad",
            points=0.5,
            mistakes=[
                Mistake("turns as radians", turns, "That is the number of turns. Each is 2π radians."),
                Mistake("degrees as radians", 360 * turns, "That is the angle in degrees, not radians."),
                Mistake("half turns", pi * turns, "An angle of π is only half a turn."),
            ],
        ),
        Quantity(
            "contact_length",
            "the length L of rope in contact",
            length,
            "m",
            points=0.5,
            mistakes=[
                Mistake("diameter as radius", 2 * length, "D is the diameter; L = Rθ needs the radius.")
            ],
            follows=[Follows("wrap_angle * D / 2000")],
        ),
    ]


@problem(
    "capstan.contact",
    "How hard does the post push?",
    section="1.3",
    given=[
        Given("N", "tension in the rope", 12, "kN", steps(6, 30, 2)),
        Given("R", "radius of the post", 150, "mm", steps(80, 220, 10)),
    ],
    hints=[
        "The balance of forces along the normal links the contact force to the tension and the curvature.",
        "For the resultant, draw the whole half turn of rope as one free body. Only three forces act on it.",
    ],
)
def contact(N: float, R: float) -> list[Part]:
    push = -capstan.contact_force(N, R / 1000)
    return [
        Quantity(
            "push",
            "the size of the contact force per unit length",
            push,
            "kN/m",
            mistakes=[
                Mistake("signed", -push, "That is b_n with its sign. The question asks for its size."),
                Mistake("times radius", N * R / 1000, "A tighter bend presses harder, so R cannot multiply."),
                Mistake(
                    "diameter as radius", push / 2, "The curvature is one over the radius, not the diameter."
                ),
            ],
        ),
        Quantity(
            "resultant",
            "the total force on the post",
            2 * N,
            "kN",
            mistakes=[
                Mistake(
                    "added as numbers",
                    pi * N,
                    "You have multiplied the contact force by the length of contact. Its direction changes "
                    "round the post, so it must be added as a vector.",
                ),
                Mistake("one leg", N, "Two legs of rope pull on the post, and both pull the same way."),
            ],
        ),
        Choice(
            "thicker_post",
            "With friction, and the same wrap angle, what does a post of twice the radius change?",
            [
                Option(
                    "It holds more, because twice as much rope touches it.",
                    "More rope touches, but look at what happens to the force on each metre of it.",
                ),
                Option(
                    "It holds less, because the rope presses on it half as hard.",
                    "Each metre does press half as hard, but count the metres.",
                ),
                Option(
                    "It holds the same, and is gentler on the rope.",
                    "Half the contact force acts on twice the length, so R cancels from the friction.",
                    right=True,
                ),
                Option(
                    "Nothing at all.",
                    "The contact force per unit length depends on the curvature, and the curvature has changed.",
                ),
            ],
            section="1.4",
        ),
    ]


def _hold_formula(name: str, label: str, sign: int) -> Formula:
    """One end of the range as a formula: the lowest for a `sign` of −1, and the highest for +1."""
    return Formula(
        name,
        label,
        {"F": (0.5, 5), "mu": (0.1, 0.6), "L": (0.4, 1.5), "R": (0.15, 0.4)},
        lambda F, mu, L, R: capstan.hold_range(F, mu, L / R)[sign > 0],
        f"F*exp({sign}*mu*L/R)",
        mistakes=[
            Mistake("turns as radians", f"F*exp({sign}*mu*L/(2*pi*R))", TURNS_AS_RADIANS),
            Mistake("degrees as radians", f"F*exp({sign}*mu*degrees(L/R))", DEGREES_AS_RADIANS),
            Mistake("friction reversed", f"F*exp({-sign}*mu*L/R)", REVERSED),
            Mistake("linear", f"F*(1 + {sign}*mu*L/R)", LINEAR),
            Mistake("linear, inverted", f"F/(1 - {sign}*mu*L/R)", f"{LINEAR} Inverting it does not help."),
            Mistake(
                "ratio only", f"exp({sign}*mu*L/R)", "That is the ratio of hold force to load, not a force."
            ),
            Mistake(
                "R over L", f"F*exp({sign}*mu*R/L)", "The wrap angle is upside down: more rope, more angle."
            ),
        ],
    )


def _one_turn(name: str, label: str, formula: str, sign: int, F: float, mu: float) -> Quantity:
    """One end of the range after one turn, for a load `F` in newtons."""

    def hold(angle: float, sign: int = sign) -> float:
        return capstan.hold_range(F, mu, angle)[sign > 0]

    mistakes = [
        Mistake("turns as radians", hold(1), TURNS_AS_RADIANS),
        Mistake("degrees as radians", hold(360), DEGREES_AS_RADIANS),
        Mistake("friction reversed", hold(TURN, -sign), REVERSED),
        Mistake("linear", F * (1 + sign * mu * TURN), LINEAR),
        Mistake(
            "factor of 1000",
            hold(TURN) / 1000,
            "That is too small by a factor of 1000: the load is given in kN, and this part asks for newtons.",
        ),
    ]
    if sign < 0:
        mistakes.append(
            Mistake("linear, inverted", F / (1 + mu * TURN), f"{LINEAR} Inverting it does not help.")
        )
    return Quantity(
        name,
        label,
        hold(TURN),
        "N",
        points=0.5,
        section="1.5",
        mistakes=mistakes,
        follows=[Follows(formula, at={"F": F, "L": TURN, "R": 1})],
    )


@problem(
    "capstan.bollard",
    "The bollard",
    section="1.4",
    given=[
        Given("F", "load on the rope", 1, "kN", steps(1.2, 6, 0.2)),
        Given("mu", "friction coefficient", 0.5, "", steps(0.22, 0.48, 0.01)),
    ],
    hints=[
        "Put κ = 1/R, τ = 0 and Q_n = M_b = 0 in the six equations. Two survive: the forces along s and n.",
        "The equation along n gives b_n at once. Mind its sign: n points at the centre of the bollard.",
        "If the load is about to run away, friction acts along +s. Since b_n is negative, that is b_s = −μ b_n.",
        "You now have dN/ds proportional to N. Separate the variables, and use N = F at s = 0.",
        "For one turn, L/R is the angle of a full circle in radians. Give the forces in newtons.",
    ],
)
def bollard(F: float, mu: float) -> list[Part]:
    return [
        Formula(
            "normal_force",
            "the contact force per unit length b_n, with its sign",
            {"N": (0.5, 5), "R": (0.1, 0.5)},
            lambda N, R: capstan.contact_force(N, R),
            "-N/R",
            section="1.3",
            mistakes=[
                Mistake(
                    "sign of contact",
                    "N/R",
                    "The size is right, but check the sign. The normal n points at the centre of the bollard: "
                    "which way does the bollard push the rope?",
                ),
                Mistake(
                    "times radius",
                    "-N*R",
                    "A tighter bend must press harder. Check that you get force per length.",
                ),
            ],
        ),
        _hold_formula("hold_min", "the lowest hold force", -1),
        _hold_formula("hold_max", "the highest hold force", 1),
        _one_turn("one_turn_min", "the lowest hold force with one turn", "hold_min", -1, 1000 * F, mu),
        _one_turn("one_turn_max", "the highest hold force with one turn", "hold_max", 1, 1000 * F, mu),
    ]


@problem(
    "capstan.inside",
    "Inside the range",
    section="1.5",
    given=[
        Given("F", "load on the rope", 2000, "N", steps(1500, 2400, 100)),
        Given("F_hold", "hold force", 600, "N", steps(450, 700, 50)),
        Given("mu", "friction coefficient", 0.35, "", steps(0.32, 0.42, 0.02)),
    ],
    hints=[
        "Going away from the load, the tension cannot fall faster than exp(−μθ), or rise faster than exp(μθ).",
        "The same two limits hold going back from the hand. So each end sets a floor and a ceiling.",
        "The middle is π from each end. It must be above the higher floor and below the lower ceiling.",
    ],
)
def inside(F: float, F_hold: float, mu: float) -> list[Part]:
    from_load, from_hand = capstan.hold_range(F, mu, pi), capstan.hold_range(F_hold, mu, pi)
    average = Mistake(
        "evenly shared",
        sqrt(F * F_hold),
        "That shares the friction evenly along the wrap. It is one possible state, but not an extreme one.",
    )
    return [
        Quantity(
            "middle_min",
            "the least tension that there can be halfway round",
            max(from_load.lowest, from_hand.lowest),
            "N",
            mistakes=[
                Mistake(
                    "other floor", from_hand.lowest, "The hand allows that, but could the load end reach it?"
                ),
                average,
            ],
        ),
        Quantity(
            "middle_max",
            "the greatest tension that there can be halfway round",
            min(from_load.highest, from_hand.highest),
            "N",
            mistakes=[
                Mistake(
                    "other ceiling",
                    from_load.highest,
                    "The load allows that, but could the hand end reach it?",
                ),
                average,
            ],
        ),
        Choice(
            "deciding_fact",
            "What would you need to know to find the actual tension there?",
            [
                Option("The radius of the post.", "The radius cancels from the friction, slipping or not."),
                Option(
                    "How the rope stretches, and how it came to be loaded.",
                    "Equilibrium is one equation short. The missing one is about deformation and its history.",
                    right=True,
                ),
                Option(
                    "A more exact value of μ.",
                    "That would place the two limits more exactly, and leave the gap between them.",
                ),
                Option(
                    "Nothing more: the other four beam equations settle it.",
                    "For a flexible rope in a plane, those four all read 0 = 0.",
                ),
            ],
        ),
    ]


@problem(
    "capstan.turns",
    "How many turns?",
    section="1.6",
    given=[
        Given("F", "pull of the barge", 30, "kN", steps(20, 44, 2)),
        Given("F_hold", "pull of the deckhand", 150, "N", steps(120, 240, 20)),
        Given("mu", "friction coefficient", 0.2, "", steps(0.18, 0.3, 0.02)),
    ],
    hints=[
        "The barge is about to run away, so the deckhand is at the low end of the range.",
        "Take the natural logarithm of both sides of the capstan equation.",
        "Put both forces in the same unit before you divide them, and turn radians into turns at the end.",
    ],
)
def turns(F: float, F_hold: float, mu: float) -> list[Part]:
    needed = capstan.wrap_needed(1000 * F, F_hold, mu) / TURN
    return [
        Formula(
            "least_wrap",
            "the least wrap angle, in radians",
            {"F": (20, 60), "F_hold": (0.1, 2), "mu": (0.1, 0.6)},
            lambda F, F_hold, mu: capstan.wrap_needed(F, F_hold, mu),
            "ln(F/F_hold)/mu",
            mistakes=[
                Mistake(
                    "friction reversed", "ln(F_hold/F)/mu", "That is negative. Which force is the larger?"
                ),
                Mistake("common logarithm", "log10(F/F_hold)/mu", COMMON_LOG),
                Mistake("linear", "(F/F_hold - 1)/mu", LINEAR),
                Mistake(
                    "in turns", "ln(F/F_hold)/(2*pi*mu)", "That is in turns; this part asks for radians."
                ),
            ],
        ),
        Quantity(
            "least_turns",
            "the least number of turns, not rounded",
            needed,
            "turns",
            mistakes=[
                Mistake(
                    "radians as turns", needed * TURN, "That is the angle in radians. A turn is 2π of them."
                ),
                Mistake("common logarithm", needed / log(10), COMMON_LOG),
                Mistake("mixed units", log(F / F_hold) / mu / TURN, "One force is in kN and the other in N."),
            ],
            follows=[Follows("least_wrap / (2*pi)", at={"F": 1000 * F, "F_hold": F_hold})],
        ),
    ]


@problem(
    "capstan.slip_test",
    "A slip test",
    section="1.6",
    given=[
        Given("down", "hold force as the bucket starts to sink", 32, "N", steps(26, 40, 1)),
        Given("up", "hold force as the bucket starts to rise", 260, "N", steps(220, 320, 10)),
    ],
    hints=[
        "The two readings are the two ends of one range. Write the capstan equation for each.",
        "Divide one equation by the other, and the unknown weight drops out. Multiply them, and μ does.",
        "A rope that hangs down on both sides of a bar has turned through half a turn.",
    ],
)
def slip_test(down: float, up: float) -> list[Part]:
    weight = sqrt(down * up)
    mu = capstan.mu_from_slip(weight, down, pi)
    return [
        Quantity(
            "mu_measured",
            "the friction coefficient",
            mu,
            rtol=0.015,
            mistakes=[
                Mistake(
                    "one exponent",
                    2 * mu,
                    "You have taken one reading as the load. Both are hold forces, on either side of the load.",
                ),
                Mistake("common logarithm", log10(up / down) / TURN, COMMON_LOG),
                Mistake("degrees as radians", log(up / down) / 360, DEGREES_AS_RADIANS),
                Mistake(
                    "whole turn", mu / 2, "Look at the wrap again: the rope does not go all the way round."
                ),
            ],
        ),
        Quantity(
            "bucket_weight",
            "the weight of the bucket",
            weight,
            "N",
            mistakes=[
                Mistake(
                    "arithmetic mean",
                    (down + up) / 2,
                    "That is the ordinary average. Friction on a post multiplies a force; it does not add to it.",
                ),
                Mistake(
                    "mass", weight / GRAVITY, "That is the mass in kilograms; give the weight in newtons."
                ),
            ],
            follows=[Follows("down * exp(pi * mu_measured)"), Follows("up * exp(-pi * mu_measured)")],
        ),
    ]


def _grips(mus: list[float], degrees: list[float]) -> list[float]:
    return [mu * radians(angle) for mu, angle in zip(mus, degrees, strict=True)]


@problem(
    "capstan.posts",
    "A row of posts",
    section="1.7",
    hints=[
        "The tension that leaves one post is the load on the next.",
        "Loop over zip(mus, angles). Each post multiplies the tension by a factor less than one.",
        "Convert each angle with math.radians, and take its size: friction does not care about left and right.",
    ],
)
def posts() -> list[Part]:
    def signed(load: float, mus: list[float], angles: list[float]) -> float:
        return load * exp(-sum(_grips(mus, angles)))

    def grip(mus: list[float], angles: list[float]) -> float:
        return sum(map(abs, _grips(mus, angles)))

    return [
        Function(
            "least_hold",
            "the lowest hold force, in the unit of the load",
            ["load", "mus", "angles"],
            [
                (1000, [0.3], [180]),
                (1000, [0.2, 0.4], [90, 270]),
                (250, [0.25, 0.25, 0.1], [120, -150, 45]),
                (8000, [0.15, 0.35, 0.2, 0.3], [-60, 200, -30, 90]),
            ],
            lambda load, mus, angles: (
                capstan.hold_range_over_posts(load, mus, [abs(radians(angle)) for angle in angles]).lowest
            ),
            points=2,
            mistakes=[
                Mistake(
                    "signed angles", signed, "Your left and right bends cancel. Friction resists on both."
                ),
                Mistake("friction reversed", lambda F, mus, angles: F * exp(grip(mus, angles)), REVERSED),
                Mistake(
                    "degrees as radians",
                    lambda F, mus, angles: F * exp(-grip(mus, angles) * 180 / pi),
                    DEGREES_AS_RADIANS,
                ),
                Mistake(
                    "factors added",
                    lambda F, mus, angles: F * sum(exp(-abs(each)) for each in _grips(mus, angles)),
                    "You have added the posts' factors. Each acts on what the last one left, so they multiply.",
                ),
                Mistake(
                    "first post only",
                    lambda F, mus, angles: F * exp(-grip(mus[:1], angles[:1])),
                    "Only the first post counts in your result. Is the return statement inside the loop?",
                ),
            ],
        )
    ]


@problem(
    "capstan.groove",
    "A lift's traction sheave",
    section="1.8",
    given=[
        Given("counterweight", "mass of the counterweight", 1200, "kg", steps(900, 1600, 100)),
        Given("mu", "friction coefficient of rope on sheave", 0.09, "", steps(0.08, 0.11, 0.01)),
        Given("gamma", "whole angle of the groove", 40, "°", steps(36, 48, 2)),
        Given("theta", "wrap angle", 165, "°", steps(150, 180, 5)),
    ],
    hints=[
        "The groove changes only the friction coefficient. Each flank leans at half the groove's angle.",
        "Weights are proportional to masses, so the capstan equation holds for the masses as it stands.",
        "The car slips down when its side is the tight one by more than exp(μ_eff θ), with θ in radians.",
    ],
)
def groove(counterweight: float, mu: float, gamma: float, theta: float) -> list[Part]:
    effective = capstan.groove_mu(mu, radians(gamma))
    lightest, heaviest = capstan.hold_range(counterweight, effective, radians(theta))
    return [
        Quantity(
            "mu_groove",
            "the effective friction coefficient",
            effective,
            mistakes=[
                Mistake("whole angle", mu / sin(radians(gamma)), "Each flank leans at only half of γ."),
                Mistake(
                    "times sine", mu * sin(radians(gamma / 2)), "Wedging must raise the grip, not lower it."
                ),
                Mistake(
                    "degrees as radians",
                    mu / sin(gamma / 2),
                    "Your sine took the angle to be in radians, but γ is given in degrees.",
                ),
                Mistake(
                    "one flank",
                    effective / 2,
                    "That is the friction on one flank. The rope rubs on both.",
                ),
            ],
        ),
        Quantity(
            "heaviest_car",
            "the greatest mass of car and passengers",
            heaviest,
            "kg",
            mistakes=[
                Mistake("friction reversed", lightest, REVERSED),
                Mistake(
                    "flat sheave",
                    capstan.hold_range(counterweight, mu, radians(theta)).highest,
                    "That is for a flat sheave. Use the coefficient that allows for the groove.",
                ),
                Mistake("linear", counterweight * (1 + effective * radians(theta)), LINEAR),
            ],
            follows=[Follows("counterweight * exp(mu_groove * radians(theta))")],
        ),
    ]


@problem(
    "capstan.belt",
    "A rope at speed",
    section="1.10",
    hints=[
        "Only the equation along n changes. Its forces now add up to the mass per length times the acceleration.",
        "The equation along s is as before, with friction μ times the size of your new b_n.",
        "Since mv² is constant, N − mv² obeys the equation that N obeyed before. Apply the old result to it.",
    ],
)
def belt() -> list[Part]:
    moving = {"m": (0.1, 0.5), "v": (10, 25)}
    return [
        Formula(
            "moving_contact",
            "the contact force per unit length b_n, with its sign",
            {"N": (400, 900), "R": (0.1, 0.5)} | moving,
            lambda N, R, m, v: capstan.contact_force(N - m * v**2, R),
            "-(N - m*v^2)/R",
            mistakes=[
                Mistake(
                    "at rest", "-N/R", "That is for a rope at rest. Put its acceleration in the balance."
                ),
                Mistake(
                    "inertia reversed",
                    "-(N + m*v^2)/R",
                    "This rope presses harder as it speeds up. Part of the tension is spent on turning the "
                    "rope's own mass, so less is left for the pulley.",
                ),
            ],
        ),
        Formula(
            "tight_side",
            "the greatest tension on the tight side",
            {"N_slack": (400, 900), "mu": (0.2, 0.5), "theta": (2, 4)} | moving,
            lambda N_slack, mu, theta, m, v: (
                capstan.hold_range(N_slack - m * v**2, mu, theta).highest + m * v**2
            ),
            "(N_slack - m*v^2)*exp(mu*theta) + m*v^2",
            mistakes=[
                Mistake("at rest", "N_slack*exp(mu*theta)", "That is the capstan equation for a slow rope."),
                Mistake(
                    "not added back",
                    "(N_slack - m*v^2)*exp(mu*theta)",
                    "That is the part of the tight side's tension that presses on the pulley, not all of it.",
                ),
                Mistake(
                    "inertia reversed",
                    "(N_slack + m*v^2)*exp(mu*theta) - m*v^2",
                    "Here speed improves the grip. Check the sign of the inertia term in your contact force.",
                ),
            ],
        ),
    ]


@problem(
    "capstan.mooring",
    "Design a mooring post",
    section="1.6",
    given=[
        Given("F", "pull of the ferry", 60, "kN", steps(40, 80, 2)),
        Given("mu_wet", "friction coefficient when wet", 0.2, "", steps(0.17, 0.21, 0.01)),
        Given("mu_dry", "friction coefficient when dry", 0.26, "", steps(0.23, 0.26, 0.01)),
    ],
    hints=[
        "Two requirements involve only the turns. The wet one gives a least number, and the dry one a greatest.",
        "The contact force is largest where the tension is largest. That sets a least radius.",
        "Take turns and a radius a little above their least values, then work out the length L = Rθ.",
    ],
)
def mooring(F: float, mu_wet: float, mu_dry: float) -> list[Part]:
    return [
        Design(
            "post",
            "a post and a wrap that meet all four requirements",
            [Field("radius", "radius of the post", "m"), Field("turns", "wrap on the post", "turns")],
            [
                Requirement(
                    "holds when wet",
                    "the hold force when wet",
                    "1000 * F * exp(-mu_wet * theta)",
                    "N",
                    at_most=250,
                    advice="The deckhand needs more help from friction.",
                    broken_by={"turns": 2},
                ),
                Requirement(
                    "pays out when dry",
                    "the hold force when dry",
                    "1000 * F * exp(-mu_dry * theta)",
                    "N",
                    at_least=5,
                    advice="The slack tail alone would lock the rope, and it could not be paid out.",
                    broken_by={"turns": 9},
                ),
                Requirement(
                    "contact force",
                    "the greatest contact force",
                    "F / abs(radius)",
                    "kN/m",
                    at_most=300,
                    advice="The bend is too tight for this tension.",
                    broken_by={"radius": 0.05},
                    section="1.3",
                ),
                Requirement(
                    "length of rope",
                    "the length of rope on the post",
                    "radius * theta",
                    "m",
                    at_least=0,
                    at_most=12,
                    advice="The length grows with both the radius and the turns.",
                    broken_by={"radius": 1},
                    section="1.1",
                ),
            ],
            example={"radius": F / 280, "turns": 1.03 * capstan.wrap_needed(1000 * F, 250, mu_wet) / TURN},
            steps={"theta": "2 * pi * turns"},
            points=3,
        )
    ]
