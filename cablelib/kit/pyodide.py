"""The site's one copy of Pyodide, which the exercise pages and JupyterLite share."""

import shutil
from pathlib import Path

from .assets import npm_package

VERSION = "314.0.6"
"""The release that JupyterLite's kernel is built for."""
FOLDER = f"_static/pyodide-{VERSION}"
"""Where it lies in a site. The version in the name keeps a browser's cache from mixing two releases."""
FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")


def place_pyodide(site: Path) -> Path:
    """Put the interpreter and its standard library in `site`, and return their folder.

    A file that is there already is left alone, so either user may call this, in either order.
    """
    package, folder = npm_package("pyodide", VERSION), site / FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    for name in FILES:
        source, target = package / name, folder / name
        if not target.exists():
            # Renaming means that an interrupted copy is never taken for a whole one.
            shutil.copyfile(source, partial := folder / f"{name}.part")
            partial.replace(target)
    return folder
