"""The page gives the notebook's verdicts, word for word, with every outside request blocked."""

import pytest
from playwright.sync_api import expect

from cablelib.course import bank
from tests.browser.page_answers import in_a_notebook, right_row, rows
from tests.browser.page_driver import Form, sheets

pytestmark = pytest.mark.slow


def agree(form, id, row, student=None):
    """Check `row` in the page, and give the notebook's verdict, which must be the same."""
    verdict = in_a_notebook(id, row, student)
    _, status = form.check_at_once(row)
    assert status == f"Score: {verdict.score:g} of {verdict.possible:g}", (id, row)
    assert form.feedback() == {part.part: (part.status, part.message) for part in verdict.parts}, (id, row)
    return verdict


@pytest.mark.parametrize("address", sheets())
def test_every_exercise_answered_rightly_and_wrongly_gets_the_notebooks_verdict(visit, address):
    page = visit(reduced_motion="reduce").open(address)
    for block in sheets()[address]:
        form = Form(page, block.id)
        right, *others = (agree(form, block.id, row) for row in rows(block))
        assert right.correct, right.message
        assert not others[0].correct
        expect(form.standing).to_contain_text("Done")

        if form.root.locator("select").count():
            form.root.locator(".work-new").dispatch_event("click")
            student = form.root.locator("select").input_value()
            numbers = bank.find(block.id).numbers(student)
            assert numbers != bank.find(block.id).numbers()
            shown = [
                float(text.split()[0].rstrip("°%")) for text in form.root.locator("dd b").all_text_contents()
            ]
            assert shown == pytest.approx(list(numbers.values()), rel=1e-11)
            assert agree(form, block.id, right_row(block, student), student).correct


def test_the_table_has_every_kind_of_answer_right_and_wrong_and_every_status():
    seen = set()
    for block in next(iter(sheets().values())):
        kinds = {part["name"]: part["kind"] for part in bank.find(block.id).key()["parts"]}
        seen |= {
            (kinds[part.part], part.status)
            for row in rows(block)
            for part in in_a_notebook(block.id, row).parts
        }
    for kind in ("quantity", "formula", "function", "choice", "design"):
        assert {(kind, "correct"), (kind, "wrong")} <= seen
    assert {status for _, status in seen} == {"correct", "carried", "wrong", "unreadable", "blank"}
