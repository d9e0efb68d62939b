"""How nbval checks the chapters and solutions. It is here because they lie outside tests/."""

import pytest


def pytest_collectstart(collector):
    # Only text is stored in the notebooks, so only text can be compared.
    if collector.path.suffix == ".ipynb" and hasattr(collector, "skip_compare"):
        collector.skip_compare += ("text/html", "text/markdown", "image/svg+xml")
        collector.add_marker(pytest.mark.slow)
