"""How long ``cablelib grade`` takes on two cores, and whether its memory grows with the class.

Run as ``python -m tests.benchmarks.bench_grading [SIZE ...]``. The sizes are 10 and 100 unless given.

The class answers chapter 1 with ordinary mistakes, and each file carries 1 MB of stored output. In every 50
files, one loops until the default time-out, one kills its kernel, and one is truncated.
"""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from tests.kit.grading.classroom import COMMAND, table, typical

MB = 2**20


def make_class(folder, size):
    for number in range(size):
        work = typical(number)
        work.setup["outputs"] = [{"output_type": "stream", "name": "stdout", "text": "x" * MB}]
        if number % 50 == 20:
            work.before("turns", "while True: pass")
        if number % 50 == 30:
            work.before("turns", "import os; os._exit(1)")
        path = work.save(folder / f"s{number:04}" / "exercises.ipynb")
        if number % 50 == 40:
            path.write_bytes(work.bytes()[:5000])


def measure(folder):
    """Seconds on the clock and on the processors, and the peak memory without and with the kernels."""
    own = together = 0
    start, before = time.perf_counter(), psutil.Process().cpu_times()
    command = [*COMMAND, "grade", "in", "--out", "out", "--jobs", "2"]
    with psutil.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as grader:
        while grader.poll() is None:
            with suppress(psutil.Error):
                sizes = [each.memory_info().rss for each in (grader, *grader.children(recursive=True))]
                own, together = max(own, sizes[0]), max(together, sum(sizes))
            time.sleep(0.2)
    assert grader.returncode == 0
    after = psutil.Process().cpu_times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return time.perf_counter() - start, used, own / MB, together / MB


def main(sizes):
    with suppress(AttributeError):  # macOS cannot tie a process to cores.
        psutil.Process().cpu_affinity(psutil.Process().cpu_affinity()[:2])
    print("files  with a note  wall (s)  CPU (s)  grader (MB)  with kernels (MB)")
    for size in sizes:
        with tempfile.TemporaryDirectory() as name:
            make_class(Path(name, "in"), size)
            wall, used, own, together = measure(name)
            rows = table(Path(name, "out/grades.csv"))
        assert len(rows) == size
        noted = sum(bool(row["note"]) for row in rows)
        print(f"{size:5}  {noted:11}  {wall:8.1f}  {used:7.1f}  {own:11.0f}  {together:17.0f}", flush=True)


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [10, 100])
