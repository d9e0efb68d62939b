"""How the mechanics compare with published values, measurements and independent methods."""

import numpy as np

from cablelib import capstan, catalog, catenary
from tests.bending.cases import SEVEN, cardinal, discrete_layer, seven
from tests.catenary.peers import moorpy_system


def rows():
    """A name, the outside values, and ours."""
    yield "bollard, one turn", [0.043, 23], capstan.hold_range(1, 0.5, 2 * np.pi)

    skyline = catenary.design_skyline(span=2500, rise=625, weight=5.38, horizontal_tension=56_000, sag=125)
    yield "Anderson's load (lb)", [31_946], [skyline.load]

    level = dict(span=1000, rise=0, length=412.8837 + 613.0422, weight=3.16, axial_stiffness=16.15e6)
    moved = catenary.solve(**level, load=[0, 8000], load_s=412.8837)
    yield "1000 ft benchmark (ft)", [-2.819, -18.457], [*np.diff(moved.load_x), *np.diff(moved.load_y)]

    case = dict(
        span=762, rise=190.5, length=827.5, weight=78.5, load=142e3, load_s=383.2, axial_stiffness=1e8
    )
    peer, ours = moorpy_system(**case), catenary.solve(**case)
    peer.solveEquilibrium(tol=1e-8)
    yield "MoorPy's upper tension (N)", [peer.lineList[1].TB], [ours.tension_right]

    measured = [1000 * entry.torque_per_tension for entry in catalog.UTTING_JONES]
    for model in ("machida-durelli", "symmetric", "hruska"):
        torques = [entry.strand.fixed_ends(1000, model).torque for entry in catalog.UTTING_JONES]
        yield f"Utting and Jones, {model} (N·m/kN)", measured, torques

    for model in ("interlayer", "lehanneur"):
        yield f"Cardinal, {model} (N·m)", [51, 66, 85], cardinal(model).moment([0.049, 0.10, 0.50])

    bent, kappa = seven(), np.array([0.06, 0.07, 0.08, 0.1])
    discrete = discrete_layer(SEVEN, 0, bent.wire_tensions[0], 0.3, kappa)[0]
    yield "60 friction elements (N·m)", discrete, bent.moment(kappa) - bent.stiffness_slipped * kappa


if __name__ == "__main__":
    for name, outside, ours in rows():
        differences = np.divide(ours, outside) - 1
        print(f"{name}: differs by {differences.min():+.2g} to {differences.max():+.2g}")
        for source, values in (("outside", outside), ("cablelib", ours)):
            print(f"  {source:9}", *(f"{value:.6g}" for value in values))
