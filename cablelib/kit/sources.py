"""Where the book's sources are. The wheel's build hook runs this file, so it imports nothing of ours."""

import shutil
from collections.abc import Iterable
from pathlib import Path

SOURCES = ("_config.yml", "_toc.yml", "book", "notebooks", "exercises", "solutions")
PACKAGE = Path(__file__).resolve().parents[1]
PACKAGED = PACKAGE / "_book"
"""The copy of the sources that a wheel carries."""


def installed_sources() -> Path:
    """The sources that came with this library: a wheel's copy, or else the checkout that it runs from."""
    return PACKAGED if PACKAGED.is_dir() else PACKAGE.parent


def find_sources() -> Path:
    """The edition of the book that the current folder lies in, or else the installed one."""
    for folder in (Path.cwd(), *Path.cwd().parents):
        config = folder / "_config.yml"
        if (folder / "_toc.yml").is_file() and config.is_file() and b"cablelib.kit" in config.read_bytes():
            return folder
    return installed_sources()


def source_files(root: Path, names: Iterable[str] = SOURCES) -> list[Path]:
    """The files at or under `names`, relative to `root`, without hidden files and caches."""
    found = [path for name in names for path in (root / name, *(root / name).rglob("*")) if path.is_file()]
    relative = (path.relative_to(root) for path in found)
    return sorted(path for path in relative if not any(p[0] == "." or p == "__pycache__" for p in path.parts))


def stage(root: Path, scratch: Path, *, solutions: bool = True) -> None:
    """Copy the sources to `scratch`. A build cannot publish what is not there."""
    for path in source_files(root, [name for name in SOURCES if solutions or name != "solutions"]):
        (scratch / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(root / path, scratch / path)
