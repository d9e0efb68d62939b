"""Answers to hand to an exercise in tests, taken from its definition in the bank."""

from cablelib.course import bank

STUDENTS = [None, *(f"student {number}" for number in range(199))]


def parts(id, student=None):
    problem = bank.find(id)
    return problem.ask(**problem.numbers(student))


def right_answer(part):
    match part.kind:
        case "formula":
            return part.written
        case "choice":
            return next(chr(ord("a") + index) for index, option in enumerate(part.options) if option.right)
        case "design":
            return dict(part.example)
    return part.right


def wrong_answers(part):
    """Each known wrong answer to a part, with the words that its feedback must hold."""
    match part.kind:
        case "choice":
            lettered = ((chr(ord("a") + index), option) for index, option in enumerate(part.options))
            return [(letter, option.reason) for letter, option in lettered if not option.right]
        case "design":
            return [({**part.example, **each.broken_by}, each.advice) for each in part.requirements]
    return [(mistake.answer, mistake.message) for mistake in part.mistakes]
