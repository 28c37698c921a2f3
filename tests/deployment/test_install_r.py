"""Each way to install the R package, into a new library outside the checkout."""

import os
import tarfile

import pytest
from support import JOBS, SURVEY, assert_main_job, build, run


@pytest.fixture(scope="module")
def tarball(checkout):
    build("R", "CMD", "build", checkout / "r-package", cwd=checkout.parent)
    (path,) = checkout.parent.glob("recency_*.tar.gz")
    return path


def assert_works_from(library, folder):
    assert (library / "recency" / "java" / "recency-bundle.jar").is_file()
    assert_main_job(run("Rscript", JOBS / "estimate.R", SURVEY, cwd=folder, R_LIBS=library))


def test_the_tarball_has_the_jar_and_needs_no_maven(tarball, folder):
    with tarfile.open(tarball) as files:
        built = [name for name in files.getnames() if name.endswith((".jar", ".java", "pom.xml"))]
    assert built == ["recency/inst/java/recency-bundle.jar"]
    (folder / "mvn").symlink_to("/usr/bin/false")
    path = f"{folder}{os.pathsep}{os.environ['PATH']}"
    build("R", "CMD", "INSTALL", tarball, cwd=folder, R_LIBS=folder, PATH=path)
    assert_works_from(folder, folder)


def test_r_cmd_check_gives_no_error_or_warning(tarball, tmp_path):
    # The package's tests have a run of their own, and the manual would need LaTeX.
    command = ["R", "CMD", "check", "--no-tests", "--no-manual", tarball]
    offline = tmp_path / "repository"
    (offline / "src" / "contrib").mkdir(parents=True)
    (offline / "src" / "contrib" / "PACKAGES").touch()
    profile = tmp_path / "profile.R"
    profile.write_text(f'options(repos = c(CRAN = "{offline.as_uri()}"))\n')
    output = build(*command, cwd=tmp_path, R_PROFILE_USER=profile, _R_CHECK_FORCE_SUGGESTS_="false")
    (status,) = [line for line in output.splitlines() if line.startswith("Status:")]
    assert "ERROR" not in status, output
    assert "WARNING" not in status, output


def test_from_a_git_url_with_remotes(checkout, folder):
    offline = "dependencies = FALSE, repos = character()"
    code = f'remotes::install_git("{checkout.as_uri()}", subdir = "r-package", {offline})'
    build("Rscript", "-e", code, cwd=folder, R_LIBS=folder)
    assert_works_from(folder, folder)
