"""The drawing of the design project."""

import numpy as np
from matplotlib.patches import Circle, Rectangle

from . import COLOURS, arrow, canvas, dimension, label, show

__all__ = ["ropeway"]


def ropeway() -> None:
    """The site, with the four things to design."""
    figure, axes = canvas((-0.9, 12.9), (-4.3, 3.6), width=6.2)
    span, rise, depth = 10, 1.6, 1.5
    x = np.array([-0.8, 0.3, 1.2, 3.4, 5, 6.2, 7.5, 8.5, 9.6, 10.6, 12.8])
    below_chord = np.array([0.8, 1.0, 2.9, 3.7, 2.6, 3.5, 2.25, 3.1, 1.3, 1.35, 1.7])
    axes.fill_between(x, rise * x / span - below_chord, -3.5, fc=COLOURS["pale"], ec=COLOURS["grey"], lw=0.8)
    axes.plot([0, span], [0, rise], color=COLOURS["grey"], lw=0.9, ls="--")
    for foot, top in (((0, -0.95), (0, 0)), ((span, 0.3), (span, rise - 0.25))):
        axes.plot(*np.transpose([foot, top]), color=COLOURS["ink"], lw=3, solid_capstyle="butt")

    share = np.linspace(0, 1, 100)
    path = rise * share - 2 * depth * np.sqrt(share * (1 - share))
    axes.plot(span * share, path, color=COLOURS["orange"], lw=1.3, ls=":")
    load = 0.27 * span, path[27]
    axes.plot([0, load[0], span, 11.9], [0, load[1], rise, 0.95], color=COLOURS["blue"], lw=2)
    axes.add_patch(Rectangle((load[0] - 0.2, load[1] - 0.5), 0.4, 0.4, color=COLOURS["red"]))
    label(axes, (load[0], load[1] - 0.45), "$W$", side="below", colour="red")
    for centre, radius in (((span, rise - 0.25), 0.25), ((11.8, 0.65), 0.3)):
        axes.add_patch(Circle(centre, radius, fc=COLOURS["paper"], ec=COLOURS["ink"], zorder=4))

    dimension(axes, (0, 2.9), (span, 2.9), "span $a$")
    dimension(axes, (-0.4, 0), (-0.4, rise), "$h$")
    axes.plot([-0.6, span], [rise, rise], color=COLOURS["grey"], lw=0.5)
    dimension(axes, (5, rise / 2), (5, rise / 2 - depth), "")
    label(axes, (5, 0.25), "$f_c$", side="left")
    for place, height, name in ((5, -1.8, "spur\nat $a/2$"), (7.5, -1.05, "knoll\nat $3a/4$")):
        axes.plot(place, height, "o", color=COLOURS["ink"], ms=4)
        label(axes, (place, height - 0.45), name, side="below", size=10)
    label(axes, (2.4, 0.45), "chord", side="above", colour="grey", size=10)
    label(axes, (span, rise), "sheave", side="above", size=10)
    label(axes, (11.8, 0.3), "anchor\ndrum", side="below", size=10)
    arrow(axes, (10.2, -1.2), (8.9, path[89] - 0.05), colour="orange", width=0.9)
    label(axes, (10.6, -1.15), "path of\nthe load", side="below", colour="ink", size=10)
    show(
        figure,
        caption="The site, not to scale. The depths of the load, the spur and the knoll are all measured "
        "straight down from the chord.",
        alt="A cable spans a ravine between two towers and carries a load. Its path passes over two high points "
        "of the ground. At the upper tower the cable goes over a sheave and down to an anchor drum.",
    )
