"""`recency python` and the class PythonHost, on JEP and GraalPy."""

import importlib.util
import os
import sys
import textwrap
from pathlib import Path

import pytest
from support import JOBS, LAUNCHER, ROOT, SURVEY, assert_main_job, launcher, run, start

on_both_hosts = pytest.mark.parametrize("host", ["jep", "graalpy"])


def launch(host, folder, code, *arguments, **changes):
    (folder / "script é.py").write_text(textwrap.dedent(code), encoding="utf-8")
    command = [*launcher(host), "script é.py", *arguments]
    return start(*command, cwd=folder, **changes)


@on_both_hosts
def test_arguments_output_and_status_come_through(host, folder):
    (folder / "beside.py").write_text("WORD = 'imported'")
    code = """
        import atexit, sys, beside
        atexit.register(print, "at exit")
        print(__name__, beside.WORD, sys.argv[1:])
        print("Zambézia", file=sys.stderr)
        sys.exit(7)
    """
    done = launch(host, folder, code, "--host", "two wörds", "", "*", LC_ALL="C")
    assert done.stdout == "__main__ imported ['--host', 'two wörds', '', '*']\nat exit\n"
    assert (done.returncode, done.stderr) == (7, "Zambézia\n")


@on_both_hosts
def test_threads_work_and_an_error_ends_in_a_python_traceback(host, folder):
    code = """
        import pickle, recency
        from concurrent.futures import ThreadPoolExecutor
        with ThreadPoolExecutor(4) as pool:
            assays = list(pool.map(recency.define_assay, [100, 110, 120, 130]))
        print([round(assay.mdri_days) for assay in pickle.loads(pickle.dumps(assays))])
        recency.define_assay(-1)
    """
    done = launch(host, folder, code)
    assert (done.returncode, done.stdout) == (1, "[100, 110, 120, 130]\n")
    lines = done.stderr.splitlines()
    assert lines[1].endswith('script é.py", line 7, in <module>')
    assert lines[-1] == "recency.InputError: `mdri_days` is -1: give a number above 0."
    assert "org.recency" not in done.stderr


def test_jep_has_pandas_and_serves_a_forked_child(folder):
    code = f"""
        import json, multiprocessing, pandas, recency
        def estimate():
            result = recency.estimate_incidence(
                pandas.read_csv({str(SURVEY)!r}), "rita3",
                weights="weight", replicates="rep*", replicate_type="jk2",
            )
            print(result.to_pandas().to_json(orient="records"), flush=True)
        estimate()
        child = multiprocessing.get_context("fork").Process(target=estimate)
        child.start()
        child.join()
    """
    parent, child = launch("jep", folder, code).stdout.splitlines()
    assert_main_job(parent)
    assert child == parent


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "Give a host and a script."),
        (["--host", "jython", "script.py"], "Give a host and a script."),
        (["--host", "jep", "absent.py"], 'The script "absent.py" cannot be read'),
    ],
)
def test_bad_arguments_exit_2(words, message, folder):
    done = start(LAUNCHER, "python", *words, cwd=folder)
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.startswith(f"Error: {message}")


def test_a_python_without_jep_gets_the_remedy(folder):
    run(sys.executable, "-m", "venv", "--without-pip", "bare", cwd=folder)
    done = launch("jep", folder, "", RECENCY_PYTHON=folder / "bare" / "bin" / "python")
    assert done.returncode == 1
    assert "-m pip install jep" in done.stderr


def embed(folder, libraries, *arguments):
    target = ROOT / "native" / "target"
    jars = [*target.glob("recency-hosts-*[0-9].jar"), ROOT / "java-core/target/recency-bundle.jar"]
    options = [
        *("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"),
        *("-XX:TieredStopAtLevel=1", "-cp", os.pathsep.join(map(str, [*jars, *libraries]))),
    ]
    return run("java", *options, JOBS / "Embedding.java", *arguments, cwd=folder).splitlines()


@on_both_hosts
def test_a_java_program_exchanges_tables_and_errors_with_python(host, folder):
    if host == "jep":
        jars = Path(importlib.util.find_spec("jep").origin).parent.glob("jep-*.jar")
        lines = embed(folder, jars, sys.executable)
    else:
        lines = embed(folder, [(ROOT / "native/target/graalpy.classpath").read_text()])
    assert lines == [
        "130.0",
        "[NaN, 0.1]",
        "null 北",
        "recency.InputError: `mdri_days` is -1: give a number above 0.",
        "NameError: Python has no variable 'absent'.",
        "SystemExit: 3",
        "still open",
    ]


def test_a_java_program_without_graalpy_is_told_what_to_add(folder):
    (line,) = embed(folder, [])
    assert line.startswith("Python cannot start: add org.graalvm.polyglot:polyglot")
