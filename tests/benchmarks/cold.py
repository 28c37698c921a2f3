"""The time from starting a process to its first estimate, on the example survey."""

import statistics
import subprocess
import sys
import time

CALL = (
    "print(recency{0}estimate_incidence(recency{0}example_survey(), 'rita3', weights='weight',"
    " strata='stratum', clusters='cluster', by='sex'))"
)
FLAGS = "--method rita3 --weights weight --strata stratum --clusters cluster --by sex"
COMMANDS = {
    "shell": ["./recency", "estimate", "examples/survey.csv", *FLAGS.split()],
    "R": ["Rscript", "-e", CALL.format("::")],
    "Python": [sys.executable, "-c", "import recency; " + CALL.format(".")],
}


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


if __name__ == "__main__":
    for name, command in COMMANDS.items():
        print(f"{name}: {statistics.median(seconds(command) for _ in range(7)):.2f} s")
