"""Time from pressing Check to the verdict in the page, on loopback: ``python -m tests.benchmarks.bench_page_judge``.

It uses the site that CABLELIB_SITE names, or builds one page. Each first verdict is in a fresh browser profile,
with nothing cached and no loading begun before the press.
"""

import json
import os
import statistics
import tempfile
from pathlib import Path

from tests.browser.page_driver import Form, open_exercise
from tools.browsing import Visit, chromium, serving
from tools.preview import build_pages

FIRST, LATER = 5, 30
CODE = """def least_hold(load, mus, angles):
    return NUMBER * load * math.exp(-sum(mu * abs(math.radians(a)) for mu, a in zip(mus, angles)))"""
ANSWERS = {
    "three formulas, two quantities with units": (
        "capstan.bollard",
        dict(
            normal_force="-N/R",
            hold_min="F*e^(-mu*L/R)",
            hold_max="NUMBER*F*exp(mu L/R)",
            one_turn_min="9.7 lbf",
            one_turn_max="NUMBER kN",
        ),
    ),
    "a function": ("capstan.posts", dict(least_hold=CODE)),
    "a design": ("capstan.mooring", dict(post=dict(radius="220 mm", turns="NUMBER"))),
}


def timed(form, texts, number):
    milliseconds, status = form.check_at_once(json.loads(json.dumps(texts).replace("NUMBER", str(number))))
    assert status.startswith("Score: "), status
    return milliseconds


def measure(site):
    rows = []
    with chromium() as browser, serving(site) as address:
        first = []
        id, texts = next(iter(ANSWERS.values()))
        for run in range(FIRST):
            visit = Visit(browser, address)
            form = open_exercise(visit, id)
            before = sum(visit.weights(site).values())
            first.append(timed(form, texts, 1))
            if run < FIRST - 1:
                visit.close()
        download = sum(visit.weights(site).values()) - before
        rows.append(("first verdict", first, 10_000))
        for name, (id, texts) in ANSWERS.items():
            form = Form(visit.page, id)
            rows.append((f"later: {name}", [timed(form, texts, 2 + run) for run in range(LATER)], 100))
        assert not visit.problems, visit.problems
    print(f"{'':52}{'runs':>6}{'median':>10}{'slowest':>10}{'target':>10}")
    for name, times, target in rows:
        print(f"{name:52}{len(times):6}{statistics.median(times):7.0f} ms{max(times):7.0f} ms{target:7} ms")
    print(f"The checker is {download / 1e6:.1f} MB gzipped.")


if __name__ == "__main__":
    if named := os.environ.get("CABLELIB_SITE"):
        measure(Path(named))
    else:
        with tempfile.TemporaryDirectory() as folder:
            build_pages(["exercises/01_capstan"], Path(folder))
            measure(Path(folder))
