"""The command as it is when installed in a clean environment, far from any checkout. Needs a package index."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.editions import contents, edition, files_holding, run, solution_phrases

pytestmark = pytest.mark.slow

UV = (sys.executable, "-m", "uv", "--quiet")
SENTINEL = "zyzzogeton"


class Environment:
    def __init__(self, folder):
        self.folder = folder
        self.scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
        run(*UV, "venv", "--python", sys.executable, "env", cwd=folder)

    def install(self, requirement):
        run(*UV, "pip", "install", "--python", "env", requirement, cwd=self.folder)

    def cablelib(self, *arguments):
        # Python would otherwise compile every module afresh in each process, if the tests' runner says so.
        return run(self.scripts / "cablelib", *arguments, cwd=self.folder, PYTHONDONTWRITEBYTECODE="")

    def check_start(self, sources):
        self.cablelib("start", "work", "--no-launch")
        for name in ("notebooks", "exercises"):
            assert contents(self.folder / "work" / name) == contents(sources / name) != {}
        assert not (self.folder / "work/solutions").exists()


@pytest.fixture
def environment(tmp_path):
    (tmp_path / "elsewhere").mkdir()
    yield Environment(tmp_path / "elsewhere")
    shutil.rmtree(tmp_path / "elsewhere/env")


def test_a_wheel_starts_and_builds_with_solutions_and_then_without(tmp_path, environment):
    book = edition(tmp_path / "book", "exercises/01_capstan", "solutions/01_capstan")
    # The search index holds single words, so it takes one that is found nowhere else.
    solutions = book / "solutions/01_capstan.ipynb"
    notebook = json.loads(solutions.read_bytes())
    cell = next(cell for cell in notebook["cells"] if "<!-- END SOLUTION" in "".join(cell["source"]))
    cell["source"] = "".join(cell["source"]).replace("<!-- END", f"\n{SENTINEL}\n<!-- END")
    solutions.write_text(json.dumps(notebook))
    phrases = {SENTINEL, *solution_phrases(book)}
    run(*UV, "build", "--python", sys.executable, "--out-dir", tmp_path, cwd=book)
    (wheel,) = tmp_path.glob("*.whl")

    environment.install(wheel)
    environment.check_start(book)
    shutil.rmtree(book)
    bare = subprocess.run(
        [environment.scripts / "cablelib", "build"], cwd=tmp_path, capture_output=True, text=True
    )
    assert bare.returncode == 1 and "cablelib[book]" in bare.stderr and "Traceback" not in bare.stderr

    environment.install(f"{wheel}[book]")
    site = environment.folder / "site"
    environment.cablelib("build", "--out", "site")
    assert {"searchindex.js", "solutions/01_capstan.html"} <= files_holding(site, phrases)
    environment.cablelib("build", "--out", "site", "--no-solutions")
    assert not files_holding(site, phrases)
    assert "Turns, radians and metres" in (site / "exercises/01_capstan.html").read_text("utf-8")


def test_a_git_url_starts_and_builds(tmp_path, environment):
    book = edition(tmp_path / "book")
    git = (
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    )
    for command in (["init"], ["add", "."], ["commit", "-m", "Edition"]):
        run(*git, *command, cwd=book)

    environment.install(f"cablelib[book] @ git+{book.as_uri()}")
    environment.check_start(book)
    shutil.rmtree(book)
    environment.cablelib("build")
    site = environment.folder / "_build/html"
    assert "book/front.html" in (site / "index.html").read_text("utf-8")
    assert "Ropes and Cables" in (site / "book/front.html").read_text("utf-8")
    assert (site / "_static/explorer.js").is_file()
