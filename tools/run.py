"""Set up .venv if need be, then build or test the book. It needs only Python 3.11 or later.

python tools/run.py build [OPTIONS]   the site; options are those of `cablelib build`
python tools/run.py test [OPTIONS]    lint, types, the build, and every test; options are pytest's
python tools/run.py quick [OPTIONS]   lint, types, and the tests that need no kernel, build or browser
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def works(*command: object, quiet: bool = False, cwd: Path = ROOT) -> bool:
    """Run `command`, and say whether it succeeded."""
    words = [str(word) for word in command]
    if not quiet:
        print("$", " ".join(words).replace(f"{ROOT}{os.sep}", ""), flush=True)
    return subprocess.run(words, cwd=cwd, capture_output=quiet).returncode == 0


def run(*arguments: object) -> None:
    """Run a module in .venv, and stop here if it fails."""
    if not works(PYTHON, "-m", *arguments):
        sys.exit(1)


def install(extras: str) -> None:
    """Install the project in .venv, unless that has been done since pyproject.toml last changed."""
    usable = PYTHON.exists() and works(PYTHON, "-m", "pip", "--version", quiet=True)
    if not usable and not works(sys.executable, "-m", "venv", VENV):
        sys.exit("Could not make .venv. On Debian and Ubuntu, install the package python3-venv first.")
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamps = [VENV / f"installed-{name}" for name in (extras, "dev")]
    if not any(stamp.exists() and stamp.read_text() == wanted for stamp in stamps):
        print("Installing into .venv, which takes a few minutes the first time.", flush=True)
        run("pip", "install", "--quiet", "--disable-pip-version-check", "--editable", f".[{extras}]")
        stamps[0].write_text(wanted)


def get_browser() -> None:
    """Make sure that Chromium starts: the one already there, or Debian's, or Playwright's."""

    def starts() -> bool:
        return works(PYTHON, "-c", "from tools.browsing import chromium\nwith chromium(): pass", quiet=True)

    if starts():
        return
    can_apt = shutil.which("apt-get") and os.geteuid() == 0
    # Debian's own package brings the libraries that it needs, which a bare container lacks.
    if can_apt and works("apt-get", "update") and works("apt-get", "install", "-y", "chromium") and starts():
        return
    works(PYTHON, "-m", "playwright", "install", *(["--with-deps"] if can_apt else []), "chromium")
    if not starts():
        sys.exit(
            "The browser tests need Chromium or Chrome, and none would start. Install one, and if it is not "
            "on the path, set CABLELIB_BROWSER to its executable."
        )


def main(task: str = "", *options: str) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("This needs Python 3.11 or later.")
    if task not in ("build", "test", "quick"):
        sys.exit(__doc__)
    install("lab,book" if task == "build" else "dev")
    if task == "build":
        run("cablelib", "build", *options)
        return
    run("ruff", "check")
    run("ruff", "format", "--check")
    run("mypy")
    # Each pytest process has a core to itself. nbval needs a notebook's cells kept together, hence loadfile.
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    pytest = ("pytest", "-q", "-n", min(os.cpu_count() or 1, 4), "--dist", "loadfile")
    if task == "quick":
        run(*pytest, "-m", "not slow", *options)
        return
    get_browser()
    with tempfile.TemporaryDirectory() as site:
        run("cablelib", "build", "--out", site)
        os.environ["CABLELIB_SITE"] = site
        run(*pytest, *options)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
