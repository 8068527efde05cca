"""How long the command takes for one word, beside release 1.0.0 and a bare import of NumPy."""

import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.workload import best_time
from tests.support.servers import ROOT, clean_environment

RELEASE = "73e9c58"


def start_up(rounds=15):
    with tempfile.TemporaryDirectory() as scratch:
        archive = subprocess.check_output(["git", "archive", RELEASE, "app"], cwd=ROOT)
        subprocess.run(["tar", "x"], input=archive, cwd=scratch, check=True)
        # Both sides keep their bytecode, as an installed package does.
        environment = clean_environment(
            PYTHONDONTWRITEBYTECODE="", PYTHONPYCACHEPREFIX=str(Path(scratch, "bytecode"))
        )

        def seconds(folder, *arguments):
            options = {"cwd": folder, "env": environment, "stderr": subprocess.DEVNULL}
            return best_time(
                lambda: subprocess.check_output([sys.executable, *arguments], **options), 1
            )

        times = []
        for _ in range(rounds):
            runs = [seconds(folder, "-m", "app", "decode", "3368") for folder in (ROOT, scratch)]
            assert all(b"bb28" in output for _, output in runs)
            times.append([time for time, _ in (*runs, seconds(ROOT, "-c", "import numpy"))])
    ours, released, numpy = map(min, zip(*times, strict=True))
    measured = (
        f"{ours / released:.0%} of 1.0.0 ({ours * 1e3:.0f} against {released * 1e3:.0f} ms; "
        f"importing NumPy takes {numpy * 1e3:.0f})"
    )
    yield "`permdec decode 3368`", measured, "at most 55%", ours <= 0.55 * released
