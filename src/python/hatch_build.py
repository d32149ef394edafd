"""Puts slewsim.jar in the package before it is built."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface[Any]):
    """Builds the jar with Maven. A source distribution has no Java sources, and brings the jar with it."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if (root / "PKG-INFO").exists():
            return
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("building slewsim needs Maven and JDK 17 or later; install them, or install a wheel")
        project = root.parents[1]
        subprocess.run(
            [maven, "--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "package"], cwd=project, check=True
        )
        shutil.copyfile(project / "target" / "slewsim.jar", root / "slewsim" / "slewsim.jar")
