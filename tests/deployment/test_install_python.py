"""Each way to install the Python package, into a new environment outside the checkout."""

import shutil
import sys
import zipfile

import pytest
from support import JOBS, SURVEY, assert_main_job, build, run, start


@pytest.fixture(scope="module")
def distributions(checkout):
    """The wheel is built from the sdist, so the sdist is whole if the wheel is."""
    build(sys.executable, "-m", "build", "--no-isolation", "python-package", cwd=checkout)
    return checkout / "python-package" / "dist"


def install(folder, requirement, **changes):
    """Return the Python of a new environment that has the requirement."""
    build(sys.executable, "-m", "venv", "--without-pip", "environment", cwd=folder)
    python = folder / "environment" / "bin" / "python"
    pip = [sys.executable, "-m", "pip", "--python", python]
    build(*pip, "install", "--no-compile", requirement, cwd=folder, **changes)
    return python


def test_the_wheel_is_small_and_holds_only_the_core(distributions):
    (wheel,) = distributions.glob("*-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as files, zipfile.ZipFile(files.open("recency/recency.jar")) as jar:
        assert "recency/py.typed" in files.namelist()
        assert files.getinfo("recency/recency.jar").file_size < 5_000_000
        classes = [name for name in jar.namelist() if name.endswith(".class")]
    assert classes
    assert [name for name in classes if not name.startswith("org/recency/")] == []


def test_the_wheel_asks_for_java_and_its_extra_brings_one(distributions, folder):
    (wheel,) = distributions.glob("*.whl")
    no_java = {"PATH": folder, "JAVA_HOME": None}
    python = install(folder, wheel)
    refusal = start(python, JOBS / "estimate.py", SURVEY, cwd=folder, **no_java).stderr
    assert refusal.splitlines()[-1].startswith("recency.JavaError: recency found no Java: install")
    install(folder, f"{wheel}[java]")
    assert_main_job(run(python, JOBS / "estimate.py", SURVEY, cwd=folder, **no_java))


def test_the_sdist_needs_no_maven(distributions, folder):
    (sdist,) = distributions.glob("*.tar.gz")
    (folder / "java").symlink_to(shutil.which("java"))
    python = install(folder, sdist, PATH=folder)
    assert_main_job(run(python, JOBS / "estimate.py", SURVEY, cwd=folder, PATH=folder))


def test_from_a_git_url(checkout, folder):
    python = install(folder, f"git+{checkout.as_uri()}#subdirectory=python-package")
    assert_main_job(run(python, JOBS / "estimate.py", SURVEY, cwd=folder))
