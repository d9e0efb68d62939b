"""Strands for the bending tests, and an independent wire of discrete friction elements."""

import numpy as np
from scipy.optimize import lsq_linear

from cablelib.bending import Bending
from cablelib.catalog import CARDINAL
from cablelib.strand import Layer, Strand, Wire

CORE, WIRE, LAY, RADIUS = Wire(3.2e-3, 200e9, 0.25), Wire(3e-3, 200e9, 0.25), np.radians(15), 3.1e-3
SEVEN = Strand(CORE, [Layer(WIRE, 6, LAY)])


def seven(model="lehanneur", tension=20e3, mu=0.3):
    return Bending(SEVEN, tension=tension, mu=mu, model=model)


def cardinal(model="lehanneur", tension=40e3, mu=0.7):
    return Bending(CARDINAL.strand, tension=tension, mu=mu, model=model)


def random_strand(rng, scale=1.0):
    d = scale * rng.uniform(1e-3, 5e-3)
    layers = [
        Layer(Wire(d, rng.uniform(60e9, 210e9)), 5 * k, rng.choice([-1, 1]) * rng.uniform(0.05, 0.45))
        for k in range(1, rng.integers(2, 5))
    ]
    return Strand(Wire(1.1 * d, 200e9), layers)


def discrete_layer(strand, index, straight, mu, curvatures, pressure=0.0, elements=60):
    """A layer's moment at each step, and its last wire tensions, from elastic bars joined at Coulomb sliders.

    Each step finds the tensions nearest to those of a stuck wire whose jumps from bar to bar the sliders can
    hold, the wire keeping its length. `pressure` is a further normal force per radian.
    """
    layer, r = strand.layers[index], strand.radii[index]
    beta, h = abs(layer.lay_angle), np.pi / elements
    alpha = (np.arange(elements) + 0.5) * h
    from_jumps = np.tril(np.ones((elements, elements - 1)), -1)
    from_jumps -= from_jumps.mean(axis=0)
    per_curvature = layer.wire.axial_stiffness * r * np.cos(beta) ** 2 * np.cos(alpha) / straight
    tension, moments = np.ones(elements), []
    for step in np.diff(curvatures, prepend=0):
        stuck = tension + step * per_curvature
        for _ in range(4):
            hold = mu * h * (np.sin(beta) * (tension[1:] + tension[:-1]) / 2 + pressure / straight)
            tension = 1 + from_jumps @ lsq_linear(from_jumps, stuck - 1, (-hold, hold), "bvls", tol=1e-13).x
        moments.append(layer.count * r * np.cos(beta) * straight * np.mean(tension * np.cos(alpha)))
    return np.array(moments), alpha, straight * tension
