"""Run the benchmarks, or the sections named on the command line, and print one table."""

import os
import sys

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before NumPy loads: one thread for each side

from benchmarks import command, decoders, memory, methods, service

SECTIONS = {
    "decoders": decoders.against_komm,
    "slowest": decoders.slowest_word,
    "soft": methods.soft_decisions,
    "reed": methods.majority_logic,
    "complete": methods.complete_set,
    "channel": methods.channels,
    "command": command.start_up,
    "picture": memory.picture,
    "build": decoders.cold_builds,
    "throughput": service.throughput,
    "class": service.full_class,
    "scaling": memory.scaling,
    "limits": memory.at_the_limits,
}


def main():
    missed = 0
    print("| What | Measured | Target | Met |\n|---|---|---|---|")
    for name in sys.argv[1:] or SECTIONS:
        for what, measured, target, met in SECTIONS[name]():
            missed += met is not None and not met
            verdict = "" if met is None else "yes" if met else "NO"
            print(f"| {what} | {measured} | {target} | {verdict} |", flush=True)
    return int(missed > 0)


sys.exit(main())
