"""The one table of answers that both the page and the notebook's checker are given."""

import ast
import math

from cablelib import course
from cablelib.course.worksheet import source
from tests.course.cases import parts, right_answer, wrong_answers

HOLD = "def least_hold(load, mus, angles):\n    "
AS_PEOPLE_TYPE = {
    "capstan.wrap": [
        dict(wrap_angle="900°", contact_length="2 356 mm"),
        dict(wrap_angle="2.5", contact_length="0.375"),
        dict(wrap_angle="5π", contact_length="3 kg"),
        dict(wrap_angle="", contact_length="9^9^9"),
    ],
    "capstan.bollard": [
        dict(
            normal_force="−N/R", hold_min="F·e^(−μL/R)", hold_max="F*np.exp(mu*L/R)", one_turn_max="5202 lbf"
        ),
        dict(
            normal_force="N/2R",
            hold_min="F^2",
            hold_max="exp(",
            one_turn_min="1,250",
            one_turn_max="2.3×10^4",
        ),
        dict(
            normal_force="<b>$x$</b>", hold_min="x" * 600, one_turn_min="43 glorps", one_turn_max="23,14 kN"
        ),
    ],
    "capstan.posts": [
        dict(least_hold=HOLD + body)
        for body in (
            "return ...",
            "pass",
            "return 'text'",
            "return load, load",
            "return mus[7]",
            "return load",
        )
    ]
    + [dict(least_hold="def least_hold(load):\n    return load"), dict(least_hold="least_hold = 3")],
    "capstan.mooring": [
        dict(post=dict(radius="220 mm", turns="")),
        dict(post=dict(radius="wide", turns="5")),
        dict(post=dict(radius="", turns="")),
    ],
}


def right_row(block, student=None):
    """Right answers as text. A function is the worked solution's own, which must need only `math`."""
    return {
        part.name: _worked_functions(block) if part.kind == "function" else _typed(right_answer(part))
        for part in parts(block.id, student)
    }


def rows(block):
    """The right answers; then every known mistake of every part; then any awkward spellings."""
    right = right_row(block)
    wrong = {
        part.name: [
            _tabulated(part, answer) if part.kind == "function" else _typed(answer)
            for answer, _ in wrong_answers(part)
        ]
        for part in parts(block.id)
    }
    mistaken = [
        right | {name: answers[index] for name, answers in wrong.items() if index < len(answers)}
        for index in range(max(map(len, wrong.values())))
    ]
    return [right, *mistaken, *(right | row for row in AS_PEOPLE_TYPE.get(block.id, ()))]


def in_a_notebook(id, row, student=None):
    """The verdict that a notebook gives on `row`, with the code run as its cells would be."""
    exercise = course.exercise(id, student)
    scope, answers = {"math": math, "given": exercise.given}, dict(row)
    for part in parts(id, student):
        if part.kind == "function":
            exec(row[part.name], scope)
            answers[part.name] = scope[part.name]
    return exercise.check(**answers)


def _typed(answer):
    if isinstance(answer, dict):
        return {name: _typed(value) for name, value in answer.items()}
    return answer if isinstance(answer, str) else repr(float(answer))


def _worked_functions(block):
    code = "\n".join(source(cell) for cell in block.answers if cell["cell_type"] == "code")
    kept = (
        node
        for node in ast.parse(code).body
        if isinstance(node, ast.FunctionDef | ast.Import | ast.ImportFrom)
    )
    return "\n".join(map(ast.unparse, kept))


def _tabulated(part, function):
    """Code that agrees with a bank's `function` at the sample points. The function itself may need NumPy."""
    table = {}
    for sample in part.samples:
        value = function(*sample)
        table[repr(list(sample))] = tuple(map(float, value)) if isinstance(value, tuple) else float(value)
    arguments = ", ".join(part.arguments)
    return f"def {part.name}({arguments}):\n    return {table!r}[repr([{arguments}])]"
