"""What each layer may load."""

import subprocess
import sys

import pytest


@pytest.mark.parametrize(
    ("code", "forbidden"),
    [
        ("import cablelib", {"numpy", "scipy", "matplotlib", "pint", "ipywidgets"}),
        ("import cablelib.course.judge", {"numpy", "scipy", "matplotlib", "IPython"}),
        (
            "from cablelib import bending, capstan, catalog, catenary, strand",
            {"matplotlib", "pint", "cablelib.course", "cablelib.figures", "cablelib.kit"},
        ),
        ("from cablelib import course; course.exercise_ids()", {"matplotlib", "cablelib.kit"}),
    ],
)
def test_imports_run_one_way(code, forbidden):
    script = f"{code}\nimport sys\nprint(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert not forbidden & set(loaded.split())
