"""Independent accounts of a hanging cable, for the tests and the benchmark to compare with."""

import mpmath
import numpy as np


def walk(H, V, s, weight, load, load_s, compliance):
    """(x, y) at arc length `s`, by the textbook formulas in mpmath's current precision."""

    def arc(V, length):
        end = V + weight * length
        x = H / weight * (mpmath.asinh(end / H) - mpmath.asinh(V / H)) + H * length * compliance
        y = (mpmath.hypot(H, end) - mpmath.hypot(H, V)) / weight + (V + end) * length * compliance / 2
        return mpmath.matrix([x, y])

    return arc(V, min(s, load_s)) + arc(V + weight * load_s + load, max(s - load_s, 0))


def moorpy_system(*, span, rise, length, weight, load, load_s, axial_stiffness):
    """Two MoorPy lines and a free point mass, in air and far above the seabed, not yet solved."""
    import moorpy

    g, top = 9.81, -5000.0
    system = moorpy.System(depth=1e5, rho=0, g=g)
    system.lineTypes["cable"] = {
        "name": "cable",
        "d_vol": 0.0,
        "m": weight / g,
        "w": weight,
        "EA": axial_stiffness,
        "material": "steel",
    }
    left, right = np.array([0, 0, top]), np.array([span, 0, top + rise])
    system.addPoint(1, left)
    system.addPoint(0, left + (right - left) * load_s / length, m=load / g, DOFs=[0, 2])
    system.addPoint(1, right)
    system.addLine(load_s, "cable", pointA=1, pointB=2)
    system.addLine(length - load_s, "cable", pointA=2, pointB=3)
    system.initialize()
    return system
