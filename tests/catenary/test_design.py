import numpy as np
import pytest
from pytest import approx

from cablelib import catenary

SITE = {"span": 2500, "rise": 625, "weight": 5.38}
RATING = {"breaking_strength": 224000, "safety_factor": 3.5}


def travelling(cable):
    names = ("span", "rise", "length", "weight", "load", "axial_stiffness")
    return catenary.solve(**{n: getattr(cable, n) for n in names}, load_s=np.linspace(0, cable.length, 4001))


@pytest.mark.parametrize(
    ("tension", "sag", "load", "lower", "upper"),
    [
        (56000, 125, 31942.77, 56716.70, 67431.52),
        (56000, 250, 42923.37, 57883.18, 70820.20),
        (224000 / 5.25, 125, 22621.44, 43348.51, 51915.89),
        (224000 / 5.25, 250, 30939.65, 44317.59, 54579.11),
    ],
)
def test_andersons_table_1_recomputed(tension, sag, load, lower, upper):
    cable = catenary.design_skyline(**SITE, horizontal_tension=tension, sag=sag)
    assert (cable.load, cable.tension_left, cable.tension_right) == approx((load, lower, upper), abs=0.01)


def test_constants_of_the_worked_example():
    cable = catenary.design_skyline(**SITE, horizontal_tension=56000, sag=125)
    assert (cable.load_s, cable.length - cable.load_s) == approx((1256.982, 1458.382), abs=1e-3)
    assert cable.fictitious_arcs == approx((413.652, 5523.666), abs=1e-3)
    assert (cable.parameter, *cable.directrix_depths) == approx((10409, 10419, 11784), abs=2)  # as printed


def test_a_design_solved_forwards_gives_back_its_tension_and_sag():
    rng = np.random.default_rng(4)
    rise, H, sag, x = rng.uniform([-1500, 5e4, 100, 200], [1500, 2e5, 600, 2300], (200, 4)).T
    design = catenary.design_skyline(**{**SITE, "rise": rise}, horizontal_tension=H, sag=sag, load_x=x)
    cable = catenary.solve(**{**SITE, "rise": rise}, length=design.length, load=design.load, load_x=x)
    assert cable.horizontal_tension == approx(H, rel=1e-10) and cable.sag == approx(sag, rel=1e-10)
    assert cable.tension_right == approx(design.tension_right, rel=1e-10)


@pytest.mark.parametrize(("factor", "loads"), [(4, [25075.6, 31988.3]), (3.5, [29881.6, 37891.7])])
def test_safe_load_by_the_mid_span_rule(factor, loads):
    cable = catenary.safe_load(
        **SITE, breaking_strength=224000, safety_factor=factor, sag=[125, 250], rule="mid-span"
    )
    assert cable.load == approx(loads, abs=0.06)
    assert cable.safety_factor(224000) == approx(factor)


@pytest.mark.parametrize(
    "line",
    [
        {"sag": 125},
        {"sag": -100, "rise": -1250},
        {"sag": 1500},
        {"length": 2715},
        {"length": 6000},
        {"length": 2580, "axial_stiffness": 2e7},
    ],
)
def test_safe_load_just_meets_the_factor_over_the_whole_journey(line):
    cable = catenary.safe_load(**{**SITE, **line}, **RATING)
    assert travelling(cable).max_tension.max() == approx(64000, rel=1e-6)
    if "sag" in line:
        site = {name: getattr(cable, name) for name in (*SITE, "length", "load")}
        assert catenary.solve(**site, load_x=1250).sag == approx(line["sag"])


def test_rating_a_designed_line_gives_the_same_load():
    designed = catenary.safe_load(**SITE, **RATING, sag=125, rule="mid-span")
    rated = catenary.safe_load(**SITE, **RATING, length=designed.length, rule="mid-span")
    assert rated.load == approx(designed.load)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"horizontal_tension": 5000}, "horizontal_tension = 5000 cannot hold up"),
        ({"horizontal_tension": 1e-3}, "cannot hold up"),
        ({"sag": -400}, "sag = -400 leaves the load no lower than the chord"),
        ({"load_x": 0}, "load_x = 0 is at a support"),
    ],
)
def test_impossible_designs_are_named(change, message):
    with pytest.raises(ValueError, match=message):
        catenary.design_skyline(**{**SITE, "horizontal_tension": 56000, "sag": 125, **change})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({}, "either sag"),
        ({"sag": 125, "length": 2715}, "not both"),
        ({"sag": -300}, "not met even by the empty cable"),
        ({"length": 2578}, "not met even by the empty cable"),
        ({"sag": 125, "safety_factor": 0.25}, "safety_factor = 0.25 is below 1"),
        ({"sag": 125, "axial_stiffness": 2e7}, "needs a known length"),
        ({"sag": 125, "rule": "middle"}, "rule = 'middle'"),
    ],
)
def test_impossible_ratings_are_named(change, message):
    with pytest.raises(ValueError, match=message):
        catenary.safe_load(**{**SITE, **RATING, **change})
