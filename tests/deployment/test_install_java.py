"""`mvn install`, a project that uses it, and the command line as one jar."""

import os
import shutil
import zipfile
from pathlib import Path

import pytest
from support import ESTIMATE_OPTIONS, JOBS, SURVEY, assert_main_job, build, java_home, run


@pytest.fixture(scope="module")
def repository(checkout):
    """Installs into a Maven repository that borrows the user's downloads, and not their recency."""
    own, users = checkout.parent / "repository", Path.home() / ".m2" / "repository"
    (own / "org").mkdir(parents=True)
    for path in [*users.glob("*"), *users.glob("org/*")]:
        if path.relative_to(users).as_posix() not in ("org", "org/recency"):
            (own / path.relative_to(users)).symlink_to(path)
    build(*maven(own), "-Dmaven.test.skip", "install", cwd=checkout)
    return own


def maven(repository):
    return ["mvn", "-B", "-q", f"-Dmaven.repo.local={repository}"]


@pytest.mark.parametrize(
    ("kind", "entry"),
    [("sources", "org/recency/assay/Assay.java"), ("javadoc", "org/recency/assay/Assay.html")],
)
def test_sources_and_javadoc_are_installed(repository, kind, entry):
    (jar,) = repository.glob(f"org/recency/recency-core/*/*-{kind}.jar")
    with zipfile.ZipFile(jar) as files:
        assert entry in files.namelist()


def test_another_project_uses_the_core_from_several_threads(repository, folder):
    project = shutil.copytree(JOBS / "consumer", folder / "consumer")
    build(*maven(repository), "compile", "dependency:copy-dependencies", cwd=project)
    assert not list(project.glob("target/dependency/*python*"))
    class_path = os.pathsep.join(["target/classes", "target/dependency/*"])
    assert_main_job(run("java", "-cp", class_path, "example.Main", SURVEY, cwd=project))


@pytest.mark.parametrize("version", [17, 25])
@pytest.mark.usefixtures("repository")
def test_the_command_line_is_one_jar(checkout, version, folder):
    jar = shutil.copy(checkout / "cli" / "target" / "recency.jar", folder)
    command = [java_home(version) / "bin" / "java", "-jar", jar, "estimate", SURVEY]
    assert_main_job(run(*command, *ESTIMATE_OPTIONS, "--format", "json", cwd=folder))
