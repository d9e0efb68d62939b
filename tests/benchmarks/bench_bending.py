"""How long a moment–curvature curve takes, and how `follow` grows with the length of a history.

Run as ``python -m tests.benchmarks.bench_bending``.
"""

from functools import partial
from timeit import repeat

import numpy as np

from cablelib.bending import MODELS, Bending
from cablelib.catalog import CARDINAL


def milliseconds(work):
    return 1e3 * min(repeat(work, number=1, repeat=5))


def cardinal(model):
    return Bending(CARDINAL.strand, tension=40e3, mu=0.7, model=model)


def curve(model, curvatures):
    return cardinal(model).moment(curvatures)


def main():
    print("Cardinal, 1,000-point curve from a new Bending (target: under 50 ms)")
    print(f"{'model':<12}{'0 to 0.5 /m':>14}{'onset to full slip':>22}")
    for model in MODELS:
        bent = cardinal(model)
        wide, slipping = (
            milliseconds(partial(curve, model, np.linspace(*ends, 1000)))
            for ends in ((0, 0.5), (bent.slip_onset, bent.full_slip))
        )
        print(f"{model:<12}{wide:>11.1f} ms{slipping:>19.1f} ms")

    print("\nfollow, interlayer model (target: the time per step does not grow)")
    print(f"{'steps':>9}{'random':>20}{'loops that never close':>28}")
    bent, rng = cardinal("interlayer"), np.random.default_rng(0)
    for steps in 1_000, 10_000, 100_000:
        histories = rng.normal(0, 0.1, steps), np.linspace(0.2, 0, steps) * (-1) ** np.arange(steps)
        random, nested = (1e3 * milliseconds(partial(bent.follow, each)) / steps for each in histories)
        print(f"{steps:>9,}{random:>12.2f} µs/step{nested:>20.2f} µs/step")


if __name__ == "__main__":
    main()
