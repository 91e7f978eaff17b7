#!/usr/bin/env python3
"""Times three short jobs as whole processes, beside another build.

    benchmarks/startup.py OTHER-LAUNCHER [--launcher THIS-ONE] [--seeds N] [--first-runs]

The two take turns, so that a machine's changing speed affects both. The cache is a new one, filled beforehand.
"""

import argparse
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
JOBS = {
    "inspect ar13.xyz": ["inspect", ROOT / "samples/ar13.xyz"],
    "LJ38's minimum": "explore --atoms 38 --goal lowest --target-energy -173.928427".split(),
    "explore lj7.xyz": ["explore", ROOT / "samples/lj7.xyz"],
}


def timed(launcher, job, seed):
    """Seconds on the clock and on the processors, child processes included."""
    words = [launcher, *job] + (["--seed", str(seed)] if job[0] == "explore" else [])
    with tempfile.TemporaryDirectory() as folder:
        before = os.times()
        began = time.perf_counter()
        subprocess.run(words, cwd=folder, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        clock = time.perf_counter() - began
        after = os.times()
    return clock, after.children_user + after.children_system - before.children_user - before.children_system


def compare(name, job, launchers, seeds):
    turns = [[timed(launcher, job, seed) for launcher in launchers] for seed in range(1, seeds + 1)]
    cells = []
    for kind in (0, 1):
        this, other = (statistics.median(turn[side][kind] for turn in turns) for side in (0, 1))
        cells.append(f"{this:8.2f}{other:7.2f}{this / other:7.2f}")
    print(f"{name:22}" + "   ".join(cells), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("other", type=os.path.abspath, help="the launcher of the build to compare with")
    parser.add_argument("--launcher", type=os.path.abspath, default=ROOT / "switchback", help="default: this tree's")
    parser.add_argument("--seeds", type=int, default=9, help="runs of each job; figures are medians (default: 9)")
    parser.add_argument("--first-runs", action="store_true", help="also time inspect without a cache and filling it")
    options = parser.parse_args()
    launchers = [options.launcher, options.other]
    inspect = JOBS["inspect ar13.xyz"]
    print(f"{'':22}{'Clock, s':>22}{'Processors, s':>25}\n{'':22}" + "   ".join(["    this  other  ratio"] * 2))
    with tempfile.TemporaryDirectory() as caches:
        os.environ["XDG_CACHE_HOME"] = f"{caches}/filled"
        for launcher in launchers * 2:
            timed(launcher, inspect, 0)
        for name, job in JOBS.items():
            compare(name, job, launchers, options.seeds)
        if options.first_runs:
            os.environ["XDG_CACHE_HOME"] = f"{caches}/new"
            compare("inspect, first run", inspect, launchers, 1)
            compare("inspect, second run", inspect, launchers, 1)


if __name__ == "__main__":
    main()
