import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pandas as pd
import pytest

import recency

REFERENCE = Path(__file__).resolve().parents[2] / "tests" / "reference"


@pytest.fixture
def survey():
    return pd.read_csv(REFERENCE / "survey.csv")


@pytest.fixture
def start_python(tmp_path):
    """Starts a script in a new Python, with these changes to the environment."""
    started = []

    def start(code, stderr=subprocess.PIPE, **changes):
        script = tmp_path / f"script_{len(started)}.py"
        script.write_text(textwrap.dedent(code), encoding="utf-8")
        source = str(Path(recency.__file__).parent.parent)
        environment = {**os.environ, "PYTHONPATH": source, "PYTHONUTF8": "1", **changes}
        process = subprocess.Popen(
            [sys.executable, script],
            cwd=tmp_path,
            env={name: str(value) for name, value in environment.items() if value is not None},
            stdout=subprocess.PIPE,
            stderr=stderr,
            encoding="utf-8",
        )
        started.append(process)
        return process

    yield start
    for process in started:
        with process:
            process.kill()


@pytest.fixture
def run_python(start_python):
    """Returns the output of a script, which must end well, and print no warning."""

    def run(code, **changes):
        process = start_python(code, **changes)
        output, errors = process.communicate(timeout=180)
        assert (process.returncode, errors) == (0, "")
        return output.strip()

    return run
