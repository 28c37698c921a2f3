"""Puts the core's jar into the wheel and the sdist, building it first in a checkout."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PACKAGED_JAR = "src/recency/recency.jar"


class JarHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        package = Path(self.root)
        if (package / PACKAGED_JAR).exists():  # An sdist has it already.
            return
        jar = current_jar(package.parent)
        if version != "editable":  # An editable installation reads the checkout's jar.
            inside = PACKAGED_JAR if self.target_name == "sdist" else "recency/recency.jar"
            build_data["force_include"][str(jar)] = inside


def current_jar(checkout: Path) -> Path:
    core = checkout / "java-core"
    if not core.is_dir():
        raise SystemExit("recency cannot find java-core: install from a whole checkout or a wheel.")
    jar = core / "target" / "recency-bundle.jar"
    sources = [checkout / "pom.xml", core / "pom.xml", *(core / "src" / "main").rglob("*")]
    if jar.exists() and all(path.stat().st_mtime <= jar.stat().st_mtime for path in sources):
        return jar
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "Building recency from source needs Maven and a JDK, 17 or newer: "
            "install them, or install a wheel of recency."
        )
    command = [maven, "-B", "-q", "-pl", "java-core", "-Dmaven.test.skip", "package"]
    subprocess.run(command, cwd=checkout, check=True)
    return jar
