"""The handbook approximation, which spreads the cable's weight evenly along the chord."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from cablelib._checks import Array, Values, plain
from cablelib.catenary._cable import Cable
from cablelib.catenary._search import root
from cablelib.catenary._solve import checked_position, solve


@dataclass(frozen=True, eq=False)
class Parabola:
    """A cable approximated by two arcs of a parabola, from :func:`parabola`.

    Attributes
    ----------
    horizontal_tension, tension_left, tension_right
        The approximate tensions.
    exact
        The catenary that it stands in for.
    """

    horizontal_tension: Values
    tension_left: Values
    tension_right: Values
    exact: Cable

    @property
    def error(self) -> Values:
        """Relative error of the horizontal tension: 0.01 if the parabola's is 1% too high."""
        return self.horizontal_tension / self.exact.horizontal_tension - 1

    def height(self, x: ArrayLike) -> Values:
        """Height at `x`, from 0 to the span: the chord's, less a simply supported beam's moment over H."""
        cable, a = self.exact, self.exact.span
        x = checked_position("x", x, "span", np.asarray(a))
        own = cable.weight * cable.length * x * (a - x) / (2 * a)
        carried = cable.load * np.minimum(x, cable.load_x) * (a - np.maximum(x, cable.load_x)) / a
        return plain(cable.rise * x / a - (own + carried) / self.horizontal_tension)


def parabola(
    *,
    span: ArrayLike,
    rise: ArrayLike,
    length: ArrayLike,
    weight: ArrayLike,
    load: ArrayLike = 0,
    load_x: ArrayLike | None = None,
    axial_stiffness: ArrayLike = np.inf,
) -> Parabola:
    """The shallow-cable approximation to :func:`solve`, with its error.

    The cable hangs M(x)/H below its chord, of length l, where M is the bending moment in a simply
    supported beam under the same loads. Matching the length of that curve, to second order in the sag,
    to the stretched length of the cable gives a cubic in H, with ξ = `load_x`/a::

        L (1 + H l/(a EA)) = l + a⁴ [(wL)²/12 + W (W + wL) ξ (1 − ξ)] / (2 l³ H²)

    The error grows as the square of sag over span, and faster on a slope. It stands for the handbook
    formulas that Anderson (1921, section IV) set out to replace; chapter 2 derives it.

    Parameters
    ----------
    span, rise, length, weight, load, load_x, axial_stiffness
        As for :func:`solve`.

    Examples
    --------
    >>> rough = parabola(span=100, rise=0, length=101, weight=1)
    >>> round(rough.horizontal_tension, 1), round(rough.error, 4)
    (206.2, 0.0085)
    """
    exact = solve(
        span=span,
        rise=rise,
        length=length,
        weight=weight,
        load=load,
        load_x=load_x,
        axial_stiffness=axial_stiffness,
    )
    a, h, L, W = exact.span, exact.rise, exact.length, exact.load
    chord, own, share = np.hypot(a, h), exact.weight * L, exact.load_x / a
    k = a**4 * (own**2 / 12 + W * (W + own) * share * (1 - share)) / (2 * chord**3)
    give = L * chord / (a * exact.axial_stiffness)

    def spare_length(log_h: Array, slack: Array, give: Array, k: Array) -> Array:
        H = np.exp(log_h)
        return slack + give * H - k / H**2

    near = np.log(exact.horizontal_tension)
    H = np.exp(root(spare_length, near - 60, near + 60, L - chord, give, k))
    V = H * h / a - own / 2 - W * (1 - share)
    return Parabola(plain(H), plain(np.hypot(H, V)), plain(np.hypot(H, V + own + W)), exact)
