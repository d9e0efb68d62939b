"""Each chapter's gzipped weight, and the time that its explorers take to answer a move.

Measures the site in CABLELIB_SITE, or else builds one.
"""

import os
import statistics
import tempfile
from pathlib import Path

from cablelib.kit.build import build
from tests.editions import ROOT
from tools.browsing import Visit, chromium, serving

# Asking for a size makes the browser do the style and layout work inside the timed span.
MOVES = """async () => {
    const times = [];
    for (const slider of document.querySelectorAll(".explorer input")) {
        slider.scrollIntoView({ behavior: "instant" });
        for (const value of [...Array(+slider.max + 1).keys(), slider.value]) {
            await new Promise(requestAnimationFrame);
            const began = performance.now();
            slider.value = value;
            slider.dispatchEvent(new Event("input", { bubbles: true }));
            slider.closest(".explorer").getBoundingClientRect();
            times.push(performance.now() - began);
        }
    }
    return times;
}"""


def measure(site):
    print("Targets: 1500 kB, and 16 ms for a move (script, style and layout).")
    print(f"{'page':<18}{'all kB':>8}{'own kB':>8}{'moves':>7}{'median ms':>11}{'95% ms':>8}{'worst ms':>10}")
    with chromium() as browser, serving(site) as address:
        for chapter in sorted(site.glob("notebooks/*.html")):
            visit, name = Visit(browser, address), f"notebooks/{chapter.name}"
            times = sorted(visit.open(name).evaluate(MOVES))
            weights = visit.weights(site)
            print(
                f"{chapter.stem:<18}{sum(weights.values()) / 1000:>8.0f}{weights[name] / 1000:>8.0f}"
                f"{len(times):>7}{statistics.median(times):>11.1f}{times[len(times) * 95 // 100]:>8.1f}"
                f"{times[-1]:>10.1f}"
            )
            visit.close()


def main():
    if named := os.environ.get("CABLELIB_SITE"):
        return measure(Path(named))
    with tempfile.TemporaryDirectory() as folder:
        build(ROOT, Path(folder))
        return measure(Path(folder))


if __name__ == "__main__":
    main()
