import random
from urllib.parse import unquote
from xml.etree import ElementTree

import matplotlib.pyplot as plt
import numpy as np
import pytest
from bs4 import BeautifulSoup

from cablelib.figures import angle_arc, arrow, canvas, dimension, display, show, table
from cablelib.figures.text import number


@pytest.fixture
def shown(monkeypatch):
    bundles = []
    monkeypatch.setattr(display, "display", lambda bundle, raw: bundles.append(bundle))
    return bundles


def test_a_figure_is_shown_once_with_its_caption_and_alt_text(shown):
    figure, axes = plt.subplots()
    axes.plot([0, 1], label='50% of "it" #1')
    axes.legend()
    show(figure, caption="When $a<b$ & <i>", alt='A "line"')
    page = BeautifulSoup(shown[0]["text/html"], "html.parser")
    assert page.img["alt"] == 'A "line"'
    assert page.figcaption.text == r"When \(a<b\) & <i>"
    assert ElementTree.fromstring(unquote(page.img["src"].partition(",")[2])).tag.endswith("svg")
    assert not plt.fignum_exists(figure.number)


def test_a_figure_without_alt_text_is_refused():
    with pytest.raises(ValueError, match="alt"):
        show(canvas((0, 1), (0, 1))[0], caption="A.", alt=" ")


def test_a_table_reads_as_text_and_as_html(shown):
    table(["Name", "Printed", "Ours"], [["<H>", "12.0", np.float64(-12.3456)], ["sag", None, np.int64(3)]])
    assert shown[0]["text/plain"].splitlines() == [
        "Name  Printed    Ours",
        "<H>      12.0  −12.35",
        "sag         –       3",
    ]
    cells = BeautifulSoup(shown[0]["text/html"], "html.parser").find_all("td")
    assert [cell.text for cell in cells] == ["<H>", "12.0", "−12.35", "sag", "–", "3"]


def test_a_ragged_table_is_refused():
    with pytest.raises(ValueError, match="1 cells for 2 headings"):
        table(["a", "b"], [[1]])


def test_a_number_reads_back_to_its_significant_figures():
    draw, typed = random.Random(3), str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789")
    for _ in range(2000):
        value, digits = draw.uniform(-1, 1) * 10 ** draw.uniform(-12, 12), draw.randint(1, 6)
        text = number(value, digits, trim=draw.random() < 0.5).replace("×10", "e").translate(typed)
        assert abs(float(text) - value) <= 0.5 * 10 ** (1 - digits) * abs(value)


def test_diagram_labels_stand_where_their_strokes_point():
    _, axes = canvas((0, 4), (0, 2))
    arrow(axes, (1, 1), (0, 1), "N")
    dimension(axes, (0, 0), (4, 0), "a", offset=-0.5)
    angle_arc(axes, (2, 0), 1, 0, np.pi, "θ")
    places = {text.get_text(): (*np.round(text.xy, 9), text.get_ha(), text.get_va()) for text in axes.texts}
    assert places == {
        "N": (0, 1, "right", "center"),
        "a": (2, -0.5, "center", "top"),
        "θ": (2, 1, "center", "bottom"),
    }
