import os
import re
import select
import signal
import subprocess
import sys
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
        shell_study("--replicates 5000 --threads 1 --output study.csv"),
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        text=True,
        # A background job inherits an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            assert any("of 5000" in line for line in process.stderr)
            process.send_signal(signal.SIGINT)
            assert process.wait(timeout=60) == 130
            assert process.stderr.read() == ""
        finally:
            process.kill()
    assert list(tmp_path.iterdir()) == []


def test_ctrl_c_stops_a_study_and_its_threads_and_python_goes_on(start_python):
    code = """
        import signal, time
        import jpype, recency
        signal.signal(signal.SIGINT, signal.default_int_handler)

        def study(replicates):
            assay = recency.benchmark_assay("1B")
            return recency.run_study(assay, 0.032, 0.29, 5000, replicates, 1, refit=True)["se"]

        try:
            study(1_000_000)
        except KeyboardInterrupt:
            threads = jpype.JClass("java.lang.Thread")
            while "recency-study" in str(threads.getAllStackTraces().keySet()):
                time.sleep(0.05)
            print("stopped", study(3)[0] > 0)
    """
    terminal, screen = os.openpty()
    try:
        process = start_python(code, stderr=screen)
        assert select.select([terminal], [], [], 120)[0], "no progress was shown"
        assert b"run_study [" in os.read(terminal, 1000)
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=120)[0] == "stopped True\n"
    finally:
        os.close(terminal)
        os.close(screen)


def test_every_scenario_of_the_papers_finds_its_published_row():
    command = [sys.executable, ROOT / "tests" / "rerun_papers.py", "--replicates", "10"]
    report = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    page = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    assert published_figures(report) >= published_figures(page) > set()


def published_figures(text):
    rows = (line.split("|") for line in text.splitlines() if line.startswith("|"))
    return {
        (row[1].strip(), figure)
        for row in rows
        for figure in re.findall(r"\((-?\d+\.\d+)\)", "".join(row))
    }
