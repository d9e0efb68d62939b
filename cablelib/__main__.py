"""``python -m cablelib``, for when the ``cablelib`` script is not on the path."""

from .kit.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
