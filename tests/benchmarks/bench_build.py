"""The whole book built cold, with no stored output and nothing downloaded yet, and then built again."""

import contextlib
import io
import os
import tempfile
import time
from pathlib import Path

from cablelib.kit.build import build
from cablelib.kit.sources import stage
from tests.editions import ROOT


def main():
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        os.environ.update(CABLELIB_CACHE=str(scratch / "cache"), npm_config_cache=str(scratch / "npm"))
        stage(ROOT, scratch / "book")
        print(f"The target is 240 s cold on two cores; this machine has {os.cpu_count()}.")
        for name in ("cold", "again"):
            began = time.perf_counter()
            with contextlib.redirect_stdout(io.StringIO()):
                build(scratch / "book", scratch / "site")
            print(f"{name:<6}{time.perf_counter() - began:>6.0f} s", flush=True)


if __name__ == "__main__":
    main()
