"""Rewrites a solution notebook, or the exercise notebook made from it, as the notebook that the page shows."""

import re
from collections.abc import Iterable, Iterator

from cablelib.course import worksheet
from cablelib.course.worksheet import Block, Cell, Notebook, source

from .variants import variants

_MARKER = re.compile(r"^### (BEGIN|END) SOLUTION$\n?|<!-- (BEGIN|END) SOLUTION -->", re.MULTILINE)
_STUDENT = re.compile(r"^student = ", re.MULTILINE)


def as_page(notebook: Notebook, introduction: str) -> Notebook:
    """`notebook` with a form in place of each exercise's code, and `introduction` before the first.

    Code outside the answers, such as a diagram's, is kept and run. The worked solutions are never run.
    """
    replaced: dict[int, list[Cell]] = {}
    for number, block in enumerate(worksheet.blocks(notebook)):
        replaced |= {id(cell): [] for cell in (*block.answers, block.check, *block.explanation)}
        replaced[id(block.opening)] = [_hidden(block.opening), *_exercise(block)]
        if number == 0:
            first = block.statement[0] if block.statement else block.opening
            replaced[id(first)] = [_markdown(introduction), *replaced.get(id(first), [first])]
    cells = [
        _hidden(cell) if _is_code(cell) and _STUDENT.search(source(cell)) else cell
        for original in notebook["cells"]
        for cell in _for_page(replaced.get(id(original), [original]))
    ]
    if all("remove-cell" in _tags(cell) for cell in cells if _is_code(cell)):
        # With no output to show, the build need not start a kernel.
        cells = [cell for cell in cells if not _is_code(cell)]
        notebook = notebook | {"metadata": notebook["metadata"] | {"mystnb": {"execution_mode": "off"}}}
    cells = [cell | {"id": f"cell-{index}"} for index, cell in enumerate(cells)]
    return notebook | {"cells": cells, "nbformat_minor": 5}


def _exercise(block: Block) -> Iterator[Cell]:
    def is_remark(cell: Cell) -> bool:
        return not _is_code(cell) and not _is_solution(cell)

    yield from filter(is_remark, block.answers)
    yield _markdown(f"```{{cablelib-exercise}} {block.id}\n```")
    cells = [cell for cell in _for_page([*block.answers, *block.explanation]) if not is_remark(cell)]
    if any(map(_is_solution, cells)):
        yield _markdown(_fenced("{container} worked", "\n\n".join(_worked(block, cells))))
    yield from filter(is_remark, block.explanation)


def _worked(block: Block, cells: list[Cell]) -> Iterator[str]:
    """The explanation, then the working in code with what it printed, then the numbers that it comes to."""
    yield from (_MARKER.sub("", source(cell)).strip() for cell in cells if not _is_code(cell))
    key = variants(block.id)[0].key
    numbers = ", where `given` holds the book's numbers" if key["given"] else ""
    yield f"**In Python**{numbers}:"
    for cell in filter(_is_code, cells):
        code = _MARKER.sub("", source(cell)).replace(f"given = {block.variable}.given\n", "")
        yield _fenced("python", code.strip())
        if printed := _printed(cell):
            yield _fenced("{container} worked-output", _fenced("text", printed))
    results = [
        f"`{part['name']}` = {_rounded(part['values'][0][0])} {_literal(part['unit'])}".strip()
        for part in key["parts"]
        if part["kind"] == "quantity"
    ]
    if results:
        yield f"**Result:** {'; '.join(results)}."


def _printed(cell: Cell) -> str:
    texts = []
    for output in cell.get("outputs", ()):
        if output["output_type"] == "stream":
            texts.append("".join(output["text"]))
        # A picture leaves only a stand-in, such as <Figure size 640x480>.
        elif not (text := "".join(output.get("data", {}).get("text/plain", ""))).startswith("<"):
            texts.append(text)
    return "\n".join(text.rstrip() for text in texts).strip("\n")


def _rounded(value: float) -> str:
    return f"{value:.0f}" if 1e3 <= abs(value) < 1e7 else f"{value:.4g}"


def _literal(text: str) -> str:
    return re.sub(r"([*_$<\[])", r"\\\1", text)


def _fenced(info: str, body: str) -> str:
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", body))])
    gap = "\n" if info.startswith("{") else ""  # Or a directive could take its first line for an option.
    return f"{fence}{info}\n{gap}{body}\n{fence}"


def _for_page(cells: Iterable[Cell]) -> list[Cell]:
    return [cell for cell in cells if "notebook-only" not in _tags(cell)]


def _markdown(text: str) -> Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def _hidden(cell: Cell) -> Cell:
    return cell | {"metadata": {"tags": ["remove-cell"]}}


def _tags(cell: Cell) -> list[str]:
    return cell["metadata"].get("tags", [])


def _is_code(cell: Cell) -> bool:
    return cell["cell_type"] == "code"


def _is_solution(cell: Cell) -> bool:
    return "BEGIN SOLUTION" in source(cell)
