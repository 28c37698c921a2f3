"""Starting, joining, forking and interrupting Java, each in a new Python."""

import os
from pathlib import Path

import pytest

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs fork, signals or a terminal")

ESTIMATE = """
        import recency
        def estimate(_=None):
            return recency.estimate_incidence(recency.example_survey(), method="rita3")
"""


def test_import_does_no_work(run_python):
    code = "import sys, recency; print({'jpype', 'numpy', 'pandas', 'polars'} & set(sys.modules))"
    assert run_python(code) == "set()"


def test_works_without_numpy_when_java_is_first_used_by_threads(run_python):
    code = f"""
        import sys
        sys.modules["numpy"] = None
        from concurrent.futures import ThreadPoolExecutor
        {ESTIMATE}
        with ThreadPoolExecutor(4) as pool:
            print(list(pool.map(estimate, range(4))) == [estimate()] * 4)
    """
    assert run_python(code) == "True"


def test_joins_the_java_of_another_package(run_python):
    code = f"""
        import jpype
        jpype.startJVM("-Xmx300m", "-XX:+UseG1GC", "--enable-native-access=ALL-UNNAMED")
        {ESTIMATE}
        print(len(estimate()), recency.runtime_info()["max_heap_mb"])
    """
    assert run_python(code) == "1 [300]"


def test_bad_options_are_an_error_that_can_be_mended(run_python):
    code = """
        import os, recency
        try:
            recency.runtime_info()
        except recency.JavaError as error:
            print(error)
        os.environ["RECENCY_JAVA_OPTIONS"] = "-Xmx200m -XX:+UseG1GC '-Dnote=two words'"
        print(recency.runtime_info()["max_heap_mb"])
    """
    error, heap = run_python(code, RECENCY_JAVA_OPTIONS="-Xmx1k").splitlines()
    assert error.startswith("Java cannot start with RECENCY_JAVA_OPTIONS=-Xmx1k")
    assert heap == "[200]"


def test_a_small_heap_names_the_setting(run_python):
    code = f"""
        import numpy as np
        {ESTIMATE}
        assay = recency.define_assay(130)
        for rows in (1_500_000, 9_000_000):
            data = dict.fromkeys(["hiv", "recent", "w"], np.ones(rows))
            try:
                recency.estimate_incidence(data, "adjusted", assay, weights="w")
            except recency.JavaMemoryError as error:
                print("RECENCY_JAVA_OPTIONS" in str(error))
        print(len(estimate()))
    """
    assert run_python(code, RECENCY_JAVA_OPTIONS="-Xmx32m").split() == ["True", "True", "1"]


@posix_only
@pytest.mark.parametrize(
    "start",
    ["estimate()", "import jpype; jpype.startJVM('--enable-native-access=ALL-UNNAMED')"],
    ids=["by recency", "by another package"],
)
def test_a_child_forked_after_java_started_works_and_exits(run_python, start):
    if "jpype" in start and not Path("/proc/self/task").is_dir():
        pytest.skip("a fork that recency did not see is noticed only through /proc")
    code = f"""
        import gc, os, pickle, sys
        {ESTIMATE}
        {start}
        reader, writer = os.pipe()
        if os.fork() == 0:
            os.write(writer, pickle.dumps(estimate()))
            gc.collect()
            sys.exit()
        print(os.wait()[1], pickle.loads(os.read(reader, 1 << 16)) == estimate())
    """
    assert run_python(code, PYTHONWARNINGS="ignore::DeprecationWarning") == "0 True"
