import os
import signal
import subprocess
from pathlib import Path

import pandas as pd
import pytest

import recency

ROOT = Path(__file__).resolve().parents[2]
SCENARIOS = ROOT / "examples" / "papers" / "bannick_table_a2.csv"

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the launcher needs a POSIX shell")


def shell_study(options):
    return [ROOT / "recency", "simulate", "study", SCENARIOS, "--seed", "7", *options.split()]


def test_parts_from_python_and_the_shell_merge_into_the_whole_study(tmp_path):
    options = "--per-replicate --first-replicate 4 --replicates 5 --threads 3 --output part.csv"
    subprocess.run(shell_study(options), cwd=tmp_path, check=True)
    exactly = dict.fromkeys(["estimate", "std_error", "lower", "upper"], float)
    second = pd.read_csv(tmp_path / "part.csv", converters=exactly)
    scenarios = pd.read_csv(SCENARIOS)
    first = recency.run_study(scenarios=scenarios, seed=7, replicates=3, per_replicate=True)

    merged = recency.summarize_study(pd.concat([first.to_pandas(), second]))

    whole = recency.run_study(scenarios=scenarios, seed=7, replicates=8, threads=1)
    for column in ("scenario", "replicates", "bias", "median_bias", "se", "mean_se", "coverage"):
        assert list(merged[column]) == list(whole[column])


def test_ctrl_c_ends_a_study_in_the_shell_without_a_file(tmp_path):
    with subprocess.Popen(
        shell_study("--replicates 100000 --output study.csv"),
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        # A background job inherits an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            assert any("of 100000" in line for line in process.stderr)
            process.send_signal(signal.SIGINT)
            assert process.wait(timeout=60) == 130
            assert process.stderr.read() == ""
        finally:
            process.kill()
    assert list(tmp_path.iterdir()) == []
