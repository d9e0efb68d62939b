"""The Sphinx extension that makes the library reference from NumPy-style docstrings."""

from typing import Any

from sphinx.application import Sphinx
from sphinx.ext.napoleon import Config
from sphinx.ext.napoleon.docstring import NumpyDocstring

# In this style an entry may name several attributes at once, as an entry for parameters may.
_STYLE: Any = Config(napoleon_custom_sections=[("Attributes", "params_style")], napoleon_use_param=False)


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the extension."""
    app.setup_extension("sphinx.ext.autodoc")
    app.connect("autodoc-process-docstring", _convert)
    return {"parallel_read_safe": True, "parallel_write_safe": True}


def _convert(_app: Sphinx, _what: str, _name: str, _object: Any, _options: Any, lines: list[str]) -> None:
    # Napoleon's own extension would take whatever precedes a colon in a property's docstring for its type.
    lines[:] = NumpyDocstring(lines, _STYLE).lines()
