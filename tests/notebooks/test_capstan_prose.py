"""The numbers in chapter 1's prose that no cell prints."""

from math import pi, radians
from pathlib import Path

import pytest

from cablelib.capstan import contact_force, groove_mu, hold_range, mu_from_slip, wrap_needed

ROOT = Path(__file__).parents[2]
TEXT = "".join((ROOT / each / "01_capstan.ipynb").read_text("utf-8") for each in ("notebooks", "solutions"))
TURN = 2 * pi


def ratio(mu, angle):
    return hold_range(1, mu, angle).highest


def error_in_mu(angle):
    return mu_from_slip(200, 10, angle) - mu_from_slip(200, 10.5, angle)


@pytest.mark.parametrize(
    "words",
    [
        f"presses with {-contact_force(50, 0.2):.0f} kN on each metre",
        f"down to {hold_range(50, 0.25, TURN).lowest:.1f} kN",
        f"Two turns leave {hold_range(50, 0.25, 2 * TURN).lowest:.2f} kN",
        f"here {ratio(0.25, TURN):.2f}",
        f"two divide it by {ratio(0.25, 2 * TURN):.0f}, and three by {ratio(0.25, 3 * TURN):.0f}",
        f"is {ratio(0.5, TURN) ** 2:.0f} times the bottom",
        f"{wrap_needed(50e3, 200, 0.25) / TURN:.2f} turns, so she takes four",
        f"holding {round(hold_range(50e3, 0.15, 4 * TURN).lowest, -1):.0f} N",
        f"not {hold_range(50e3, 0.25, 4 * TURN).lowest:.0f} N",
        f"by {error_in_mu(pi):.3f} with half a turn, but by only {error_in_mu(5 * pi):.3f}",
        f"from {ratio(0.1, pi):.2f} to {ratio(groove_mu(0.1, radians(60)), pi):.2f}",
        f"the factor is {ratio(groove_mu(0.09, radians(40)), radians(165)):.2f}",
        f"against {ratio(0.09, radians(165)):.2f} on a flat sheave",
    ],
)
def test_a_number_in_the_prose_is_the_librarys(words):
    assert words in TEXT


def test_a_fifth_off_mu_triples_the_ferrys_hold_force():
    assert hold_range(50e3, 0.2, wrap_needed(50e3, 200, 0.25)).lowest / 200 == pytest.approx(3, abs=0.05)
