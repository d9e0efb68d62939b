"""One layer's friction: the half-loop of `_half_loop`, given its units."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from cablelib._checks import Array
from cablelib.bending._half_loop import HalfLoop, RebuffelHalfLoop

MODELS = ("lehanneur", "rebuffel", "interlayer")
"""The names that a `model` argument takes."""

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


@dataclass(frozen=True)
class Friction:
    """The moment that a layer's wire tensions add to that of the independent wires.

    `stiffness` is its slope while the layer sticks (Eq. 7). `scale` is the curvature at which a stuck wire's
    tension would swing by as much as the tension that grips it, so that the half-loop's u is κ/scale.
    `m` is μ sin β.
    """

    stiffness: float
    scale: float
    m: float
    model: str

    @property
    def grips(self) -> bool:
        return self.m > 0 and self.scale > 0

    @cached_property
    def _loop(self) -> HalfLoop | RebuffelHalfLoop:
        loop = HalfLoop(self.m)
        return RebuffelHalfLoop(loop) if self.model == "rebuffel" else loop

    @property
    def onset(self) -> float:
        return self.scale * self._loop.onset if self.grips else 0.0

    @property
    def full_slip(self) -> float:
        return self.scale * self._loop.full_slip if self.grips else 0.0

    @property
    def limit(self) -> float:
        return 2 * self.stiffness * self.scale * self._loop.friction_moment if self.grips else 0.0

    def _u(self, kappa: Array) -> Array:
        # Dividing first could overflow, or round the curvature `full_slip` to just short of full slip.
        held = np.minimum(kappa, self.full_slip) / self.scale
        return np.where(kappa >= self.full_slip, self._loop.full_slip, held)

    def moment(self, kappa: Array) -> Array:
        """The moment on first loading to `kappa`, which is not negative here or below."""
        if not self.grips:
            return np.zeros_like(kappa)
        return 2 * self.stiffness * self.scale * self._loop.moment(self._u(kappa))

    def shortfall(self, kappa: Array) -> Array:
        """∫ (limit − moment) dκ from straight. It stops growing at full slip, so it never cancels badly."""
        stuck = np.minimum(kappa, min(self.onset, self.limit / self.stiffness))
        span = np.minimum(kappa, self.full_slip) - stuck
        # The zone's width grows as the root of the distance from onset, so integrate over that root.
        root = (_NODES + 1) / 2
        lacking = self.limit - self.moment(stuck[..., None] + span[..., None] * root**2)
        return stuck * (self.limit - self.stiffness * stuck / 2) + span * (lacking @ (_WEIGHTS * root))

    def zone(self, kappa: Array) -> tuple[Array, Array]:
        if not self.grips:
            return np.zeros_like(kappa), np.full_like(kappa, np.pi)
        return self._loop.zone(self._u(kappa))

    def swing(self, kappa: Array, alpha: Array) -> Array:
        """The change of wire tension at `alpha`, divided by E A_w r cos²β: it is κ cos α while stuck."""
        if not self.grips:
            return np.zeros_like(kappa * alpha)
        return self.scale * self._loop.tension(self._u(kappa), alpha)


def layer_friction(
    *, count: int, radius: float, lay_angle: float, axial_stiffness: float, grip: float, mu: float, model: str
) -> Friction:
    """The friction of `count` helical members of the given EA, each held as if its tension were `grip`."""
    cos, sin = float(np.cos(lay_angle)), abs(float(np.sin(lay_angle)))
    stiffness = count * axial_stiffness * radius**2 * cos**3 / 2
    return Friction(stiffness, grip / (axial_stiffness * radius * cos**2), mu * sin, model)
