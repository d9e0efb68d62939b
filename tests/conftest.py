"""Fixtures shared by the tests that drive a browser."""

import os
from pathlib import Path

import pytest

from cablelib.kit.build import build
from tools.browsing import Visit, chromium, serving

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The whole book, built once, or the folder that CABLELIB_SITE names. Tests must not change it."""
    if named := os.environ.get("CABLELIB_SITE"):
        assert Path(named, "index.html").is_file(), f"CABLELIB_SITE = {named} holds no built site"
        return Path(named).resolve()
    out = tmp_path_factory.mktemp("site")
    build(ROOT, out)
    return out


@pytest.fixture(scope="session")
def site_address(site):
    """Where the book is served: a sub-path on 127.0.0.1, ending in a slash."""
    with serving(site) as address:
        yield address


# Playwright keeps an event loop running while it is open, which tests in other modules should not meet.
@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def visit(browser, request):
    """``visit(address=the book's, **options)`` gives a Visit: a fresh profile that can reach nothing else.

    The test fails if one ends with any problems: script errors, missing files or outside requests.
    A test that expects some should assert on ``problems`` and then clear the list.
    """
    made = []

    def make(address=None, **options):
        made.append(Visit(browser, address or request.getfixturevalue("site_address"), **options))
        return made[-1]

    yield make
    problems = [problem for each in made for problem in each.problems]
    for each in made:
        each.close()
    assert not problems
