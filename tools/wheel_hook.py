"""Puts the book's sources in the wheel, so that ``cablelib start`` and ``build`` need no checkout."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BookSources(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # It reads the checkout itself, and a copy would go stale.
            return
        root = Path(self.root)
        sources = runpy.run_path(str(root / "cablelib" / "kit" / "sources.py"))
        for path in sources["source_files"](root):
            build_data["force_include"][str(root / path)] = f"cablelib/_book/{path.as_posix()}"
