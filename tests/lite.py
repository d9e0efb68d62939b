"""For the tests of JupyterLite: what the book imports, and stand-ins for the wheels that only Pyodide has."""

import ast
import hashlib
import json
import zipfile

from cablelib.kit.lite.packages import LOCK, pyodide_lock
from cablelib.kit.wheels import library_files
from tests.editions import ROOT

FROM_PYODIDE = {
    **{name: name for name in ("numpy", "scipy", "matplotlib")},
    **{name: name for name in ("contourpy", "cycler", "kiwisolver", "packaging", "pyparsing", "pytz")},
    "fonttools": "fontTools",
    "pillow": "PIL",
    "python-dateutil": "dateutil",
}
"""All that may come from another host: the three packages and what only Matplotlib needs, with their modules."""


def imported(code):
    """The modules outside cablelib that `code` imports anywhere, even within a function."""
    modules = set()
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.Import):
            modules.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            modules.add(node.module)
    return {module for module in modules if module.partition(".")[0] != "cablelib"}


def code_of_library_and_notebooks():
    """All the code that runs in JupyterLite, by where it stands. A reader may paste in a solution's."""
    modules = [f"cablelib/{path.as_posix()}" for path in library_files() if path.suffix == ".py"]
    code = {name: (ROOT / name).read_text("utf-8") for name in modules}
    for folder in ("notebooks", "exercises", "solutions"):
        for path in ROOT.glob(f"{folder}/*.ipynb"):
            for number, cell in enumerate(json.loads(path.read_bytes())["cells"], 1):
                if cell["cell_type"] == "code":
                    code[f"{folder}/{path.name}, cell {number}"] = "".join(cell["source"])
    return code


def imports_of_library_and_notebooks():
    """The modules imported in each place. A cell with a ``%`` magic fails here, as the kernel's search does."""
    return {place: imported(code) for place, code in code_of_library_and_notebooks().items()}


def stand_in_distribution(folder):
    """Make `folder` look like Pyodide's, with a one-line wheel under each real name. Returns its packages."""
    folder.mkdir(exist_ok=True)
    lock = pyodide_lock()
    for name, module in {**FROM_PYODIDE, "six": "six", "pandas": "pandas"}.items():
        entry = lock["packages"][name]
        about = f"{name.replace('-', '_')}-{entry['version']}.dist-info"
        with zipfile.ZipFile(folder / entry["file_name"], "w") as wheel:
            wheel.writestr(f"{module}/__init__.py", f"STAND_IN = {name!r}\n")
            wheel.writestr(f"{about}/METADATA", f"Name: {name}\nVersion: {entry['version']}\n")
        entry["sha256"] = hashlib.sha256((folder / entry["file_name"]).read_bytes()).hexdigest()
    (folder / LOCK).write_text(json.dumps(lock))
    return lock["packages"]
