"""What Hatchling needs from Maven: the version, and the jars of nmtsp's archive."""

import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

ROOT = Path(__file__).resolve().parent.parent
REVISION = re.findall("<revision>(.*)</revision>", (ROOT / "pom.xml").read_text("utf-8"))[0]
VERSION = REVISION.replace("-SNAPSHOT", ".dev0")


def _archive() -> zipfile.ZipFile:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building nmtsp needs Maven (mvn) and a JDK 17 or later; a wheel does not")
    goal = ["-Dlauncher", "-Pwheel", "--projects", ":nmtsp-dist", "--also-make", "package"]
    subprocess.run([maven, "--quiet", "--batch-mode", *goal], cwd=ROOT, check=True)
    return zipfile.ZipFile(ROOT / f"tooling/nmtsp-dist/target/launcher/nmtsp-{REVISION}.zip")


class Jars(BuildHookInterface):  # type: ignore[type-arg]
    """Puts the jars and their licences into the package, where an editable install finds them."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        jars = ROOT / "python/nmtsp/jars"
        with _archive() as archive:
            shutil.rmtree(jars, ignore_errors=True)
            for name in archive.namelist():
                if found := re.fullmatch(r"[^/]+/(?:lib/(.*\.jar)|(licenses/.*[^/]))", name):
                    file = jars / (found[1] or found[2])
                    file.parent.mkdir(parents=True, exist_ok=True)
                    file.write_bytes(archive.read(name))
        build_data["artifacts"].append("/python/nmtsp/jars")
