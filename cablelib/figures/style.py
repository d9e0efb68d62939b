"""The one plot style, and the way a figure becomes a picture."""

import io
import re
from typing import Any

import matplotlib as mpl
from cycler import cycler
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure

COLOURS = {
    "blue": "#0072b2",
    "red": "#d55e00",
    "green": "#009e73",
    "orange": "#e69f00",
    "purple": "#cc79a7",
    "sky": "#56b4e9",
    "ink": "#222832",
    "grey": "#737b85",
    "pale": "#d9dde2",
    "paper": "#ffffff",
}
"""The palette. The six hues are Okabe and Ito's, which stay apart under colour-blindness.

``ink`` is the colour of text, ``pale`` suits solid bodies, and ``paper`` is the background.
"""

CYCLE = ("blue", "red", "green", "orange", "purple", "sky")

RAMP = ("#2a4fb0", "#7a4fb5", "#c2508f", "#ea7548", "#f2b01e")
"""From low to high. It grows steadily lighter, yet neither end is lost on white or on black."""
RAMP_MAP = LinearSegmentedColormap.from_list("cablelib", RAMP)

_STYLE: Any = {
    "figure.figsize": (6.4, 3.8),
    "figure.facecolor": COLOURS["paper"],
    "figure.constrained_layout.use": True,
    "font.size": 11,
    "text.color": COLOURS["ink"],
    "axes.facecolor": COLOURS["paper"],
    "axes.prop_cycle": cycler(color=[COLOURS[name] for name in CYCLE]),
    "axes.edgecolor": COLOURS["grey"],
    "axes.labelcolor": COLOURS["ink"],
    "axes.titlesize": 11,
    "axes.titleweight": "bold",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e6e9ec",
    "xtick.color": COLOURS["grey"],
    "ytick.color": COLOURS["grey"],
    "xtick.labelcolor": COLOURS["ink"],
    "ytick.labelcolor": COLOURS["ink"],
    "xtick.labelsize": 10,
    "ytick.labelsize": 10,
    "lines.linewidth": 2,
    "legend.frameon": False,
    "legend.fontsize": 10,
}
_NO_LAYOUT: Any = {"figure.constrained_layout.use": False, "figure.autolayout": False}


def use_style() -> None:
    """Give every later Matplotlib figure the book's style."""
    mpl.rcParams.update(_STYLE)


def bare_figure() -> Figure:
    """A figure that pyplot does not know of, and whose axes stay where they are put."""
    with mpl.rc_context(_NO_LAYOUT):
        return Figure()


def svg(figure: Figure, *, crop: bool = False) -> str:
    """The figure as an ``<svg>`` element, with no date or prologue."""
    text = io.StringIO()
    # Saving hands a figure that has no layout engine the default one, which it would then keep.
    with mpl.rc_context(_NO_LAYOUT):
        figure.savefig(
            text,
            format="svg",
            bbox_inches="tight" if crop else None,
            pad_inches=0.08,
            metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")),
        )
    picture = text.getvalue()
    return re.sub(r"\s*\n\s*", " ", picture[picture.index("<svg") :])
