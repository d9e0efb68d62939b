"""Strokes for labelled diagrams. Points are (x, y) in the canvas's units, and colours are palette names."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch
from matplotlib.path import Path
from matplotlib.text import Annotation
from numpy.typing import ArrayLike

from .style import COLOURS, bare_figure
from .view import SIDES

GAP = 5
"""Points between a label and the thing that it names."""


def canvas(
    x_limits: tuple[float, float], y_limits: tuple[float, float], *, width: float = 5.6
) -> tuple[Figure, Axes]:
    """A blank figure, `width` inches across, with one scale in x and y. Up to 6 inches suits a phone."""
    height = width * abs((y_limits[1] - y_limits[0]) / (x_limits[1] - x_limits[0]))
    figure = bare_figure()
    figure.set_size_inches(width, height)
    axes = figure.add_axes((0, 0, 1, 1), xlim=x_limits, ylim=y_limits, aspect="equal")
    axes.set_axis_off()
    return figure, axes


def label(
    axes: Axes,
    point: ArrayLike,
    text: str,
    *,
    side: str | ArrayLike = "centre",
    colour: str = "ink",
    size: float = 12,
) -> Annotation:
    """Write `text`, which may hold ``$maths$``, at `point`.

    `side` is "centre", "left", "right", "above" or "below", or a direction (dx, dy) in which to stand off.
    """
    if isinstance(side, str) and side not in SIDES:
        raise ValueError(f"side = {side!r} must be a direction (dx, dy) or one of {', '.join(SIDES)}.")
    dx, dy = _unit(SIDES[side] if isinstance(side, str) else side)
    x, y = np.asarray(point, float)
    return axes.annotate(
        text,
        (x, y),
        (GAP * dx, GAP * dy),
        textcoords="offset points",
        ha="left" if dx > 0.38 else "right" if dx < -0.38 else "center",
        va="bottom" if dy > 0.38 else "top" if dy < -0.38 else "center",
        color=_colour(colour),
        fontsize=size,
        annotation_clip=False,
        zorder=6,
    )


def arrow(
    axes: Axes,
    tail: ArrayLike,
    head: ArrayLike,
    text: str = "",
    *,
    side: str | ArrayLike | None = None,
    colour: str = "ink",
    width: float = 1.6,
) -> FancyArrowPatch:
    """Draw an arrow, with `text` beyond its head or to the given `side` of it."""
    ends = np.array([tail, head], float)
    if text:
        label(axes, ends[1], text, side=ends[1] - ends[0] if side is None else side, colour=colour)
    return _stroke(axes, ends, "-|>", colour, width)


def dimension(
    axes: Axes, start: ArrayLike, end: ArrayLike, text: str, *, offset: float = 0.0, colour: str = "ink"
) -> None:
    """Draw a dimension line, `offset` to the left (if positive) of the way from `start` to `end`."""
    ends = np.array([start, end], float)
    dx, dy = _unit(ends[1] - ends[0])
    normal = np.array([-dy, dx])
    moved = ends + offset * normal
    for here, there in zip(ends, moved, strict=True) if offset else ():
        axes.plot(*np.transpose([here, there]), color=COLOURS["grey"], lw=0.6, clip_on=False)
    _stroke(axes, moved, "<|-|>", colour, 0.8)
    label(axes, moved.mean(axis=0), text, side=-normal if offset < 0 else normal, colour=colour)


def angle_arc(
    axes: Axes,
    centre: ArrayLike,
    radius: float,
    start: float,
    end: float,
    text: str = "",
    *,
    colour: str = "ink",
    head: bool = False,
) -> None:
    """Mark the angle from `start` to `end`, in radians anticlockwise from x. A `head` makes it a moment."""
    angles = np.linspace(start, end, 61)
    outward = np.column_stack([np.cos(angles), np.sin(angles)])
    points = np.asarray(centre, float) + radius * outward
    axes.plot(*points.T, color=_colour(colour), lw=1.0, clip_on=False, zorder=5)
    if head:
        _stroke(axes, points[[-5, -1]], "-|>", colour, 1.0)
    if text:
        label(axes, points[30], text, side=outward[30], colour=colour)


def _stroke(axes: Axes, ends: Any, style: str, colour: str, width: float) -> FancyArrowPatch:
    patch = FancyArrowPatch(
        path=Path(ends),
        arrowstyle=style,
        mutation_scale=8 + 4 * width,
        color=_colour(colour),
        linewidth=width,
        clip_on=False,
        visible=bool(np.isfinite(ends).all() and (ends[0] != ends[1]).any()),
        zorder=5,
    )
    axes.add_artist(patch)
    return patch


def _unit(vector: ArrayLike) -> Any:
    array = np.asarray(vector, float)
    return array / (np.hypot(*array) or 1.0)


def _colour(name: str) -> str:
    """A palette colour by name; anything else is Matplotlib's to read."""
    return COLOURS.get(name, name)
