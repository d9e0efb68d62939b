"""The page script, on a sample page whose right drawing is known. Plain jupyter-book builds it."""

import math
import re
import sys

import pytest
from playwright.sync_api import expect

from tests.editions import edition, run, write_notebook
from tools.browsing import PHONE, dead_sliders, serving

pytestmark = pytest.mark.slow

SAMPLE = """
import numpy as np
from cablelib.figures import *

def sample(k, sign, idle):
    if k == 4:
        raise NoSolution("No rope is <b>that</b> rough.</script>")
    x = np.linspace(0, 1, 21)
    wave = np.where(np.arange(21) == 10, np.nan, sign * np.sin(k * x))
    plot = Panel(Curve(x, wave, label="N_w <i>"), x_limits=(0, 1), y_limits=(-1, 1), x_label="x (m)")
    drawing = Panel(
        Fill([0, 4, 4], [0, 0, 1]),
        Discs([1, 3], 1, 1, minor_radius=0.5, angle=[0, np.pi / 2], colour=["blue", "red"]),
        Curve(4 * x, 2, colour_by=10 ** (k * x), colour_log=True, colour_label="Tension"),
        Arrow([0, k], [0, 1]), Label(2, 2, "top", side="above"), Points(2, 1),
        equal=True, axes=False,
    )
    return View([plot, drawing], [Readout("Product", k * sign, "kN")])

explore(
    sample, caption="Waves of $k$.", alt="A wave.", k=Slider("Number k", 1, 4, 1, 2, "rad"),
    sign=Options("Way", {"up": 1, "down": -1}), idle=Slider("Idle", 0, 1, 1),
)
"""
TAGGED = r"$$\begin{aligned} a &< 1 \\ b &= 2 \end{aligned} \tag{1.2}$$"
WIDE = "$" + "a + " * 60 + "b$"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    book = edition(tmp_path_factory.mktemp("book"), "book/sample", "book/wide")
    write_notebook(book / "book/sample.ipynb", ("markdown", "# Sample"), ("python", SAMPLE))
    (book / "book/wide.md").write_text(
        f"# Wide\n\n## 1.2 The maths\n\nInline {WIDE}\n\n${WIDE[:-1]} \\tag{{1}}$$\n\n"
        f"| a | b |\n|-|-|\n| {'x' * 60} | y |\n"
    )
    (book / "book/front.md").write_text(
        f"# Front\n\n[As JupyterLab links](wide.md#1.2-The-maths)\n\n{TAGGED}\n"
    )
    run(sys.executable, "-c", "from jupyter_book.cli.main import main; main()", "build", ".", "-W", cwd=book)
    with serving(book / "_build/html") as served:
        yield served


@pytest.fixture
def page(visit, address):
    return visit(address).open("book/sample.html")


@pytest.mark.parametrize(("k", "way", "sign"), [(1, 0, 1), (3, 1, -1)])
def test_the_curve_drawn_is_the_function_at_the_sliders_values(page, k, way, sign):
    page.get_by_role("slider", name="Number k").fill(str(k - 1))
    page.get_by_role("slider", name="Way").fill(str(way))
    plot = page.locator(".explorer-plot").first
    height, width = map(float, re.findall(r"[VH]([\d.]+)", plot.locator(".spine").get_attribute("d")))
    path = plot.locator("svg path").get_attribute("d")
    drawn = [float(number) for number in re.findall(r"-?[\d.]+", path)]
    exact = [(i / 20 * width, (1 - sign * math.sin(k * i / 20)) / 2 * height) for i in range(21) if i != 10]
    assert drawn == pytest.approx([value for point in exact for value in point], abs=0.15)
    assert path.count("M") == 2
    expect(page.locator(".explorer-readouts")).to_have_text(f"Product: {k * sign} kN".replace("-", "−"))


def test_ellipses_keep_their_shape_and_direction(page):
    lying, standing = (disc.bounding_box() for disc in page.locator(".explorer-plot .disc").all())
    assert lying["width"] / lying["height"] == pytest.approx(2, rel=0.05)
    assert standing["width"] / standing["height"] == pytest.approx(0.5, rel=0.05)


def test_the_keyboard_moves_a_slider_whose_value_is_spoken_with_its_unit(page):
    slider = page.get_by_role("slider", name="Number k", exact=True)
    slider.press("ArrowRight")
    expect(slider).to_have_attribute("aria-valuetext", "3\xa0rad")
    expect(page.get_by_role("img", name="A wave.")).to_have_count(1)


def test_no_solution_shows_its_message_as_text_and_no_stale_curve(page):
    slider = page.get_by_role("slider", name="Number k")
    slider.press("End")
    expect(page.locator(".explorer").get_by_role("status")).to_have_text(
        "No rope is <b>that</b> rough.</script>"
    )
    expect(page.locator(".explorer-plot svg path")).to_have_count(0)
    slider.press("Home")
    expect(page.locator(".explorer-message")).to_have_count(0)
    expect(page.locator(".explorer-legend")).to_have_text("Nw <i>")


def test_a_slider_that_does_nothing_is_found_out(page):
    assert dead_sliders(page) == ["Idle"]


def test_maths_is_typeset_where_only_a_caption_has_any(page):
    expect(page.locator("figcaption mjx-container")).to_have_count(1)


def test_panels_stand_side_by_side_and_stack_on_a_phone(page):
    plots = page.locator(".explorer-plot")
    left, right = (plot.bounding_box() for plot in plots.all())
    assert left["x"] + left["width"] <= right["x"]
    page.set_viewport_size(PHONE)
    page.wait_for_function(
        f"document.querySelector('.explorer-plot').getAttribute('width') != {left['width']}"
    )
    upper, lower = (plot.bounding_box() for plot in plots.all())
    assert upper["y"] + upper["height"] <= lower["y"] and 280 < upper["width"] < 360


def test_print_and_a_browser_without_scripts_get_the_picture(page, visit, address):
    expect(page.locator(".explorer img")).to_be_hidden()
    page.emulate_media(media="print")
    bare = visit(address, java_script_enabled=False).page
    bare.goto(f"{address}book/sample.html")
    for each in (page, bare):
        expect(each.locator(".explorer img")).to_be_visible()
        expect(each.locator(".explorer input").first).to_be_hidden()
        expect(each.locator(".explorer-still")).to_contain_text("Number k: 2 rad")
    assert page.locator(".explorer img").evaluate("image => image.naturalWidth") > 0


def test_ink_is_light_in_the_dark_theme(visit, address):
    for scheme, light in (("light", False), ("dark", True)):
        page = visit(address, color_scheme=scheme).open("book/sample.html")
        for text in (page.locator(".explorer-plot text").first, page.locator(".explorer-plot .label")):
            channels = re.findall(r"\d+", text.evaluate("text => getComputedStyle(text).fill"))
            assert all((int(channel) > 128) == light for channel in channels)


def test_wide_maths_and_tables_scroll_by_themselves_and_take_the_keyboard(visit, address):
    page = visit(address, viewport=PHONE).open("book/wide.html")
    for box in ("span.math", "div.math", "div:has(> table)"):
        expect(page.locator(f"article {box}")).to_have_attribute("tabindex", "0")
    expect(page.locator("article [tabindex='0']")).to_have_count(3)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    first = page.locator("div.math mjx-mi").first.bounding_box()
    assert 0 < first["x"] < 60, "a numbered equation must open at its left-hand side"


def test_aligned_equations_may_carry_a_tag(visit, address):
    page = visit(address).open("book/front.html")
    expect(page.locator("mjx-labels")).to_have_count(1)
    expect(page.locator("mjx-merror")).to_have_count(0)


def test_a_link_to_a_heading_as_jupyterlab_writes_it_works_on_the_site(visit, address):
    page = visit(address).open("book/front.html")
    page.get_by_role("link", name="As JupyterLab links").click()
    expect(page.locator(":target")).to_contain_text("1.2 The maths")
