"""The mechanics of ropes and cables, as taught in the book *Ropes and Cables*.

Import the part you need: ``from cablelib import capstan``. Each part loads on first use.
"""

from importlib import import_module
from types import ModuleType

__all__ = ["bending", "capstan", "catalog", "catenary", "course", "figures", "strand"]


def __getattr__(name: str) -> ModuleType:
    if name in __all__:
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
