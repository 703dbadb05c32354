"""How nmtsp's JVM is started."""

import locale
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from importlib import resources
from pathlib import Path

from ._errors import JavaError

_INSTALL = (
    "install a Java runtime of version 17 or later, for example with 'apt install"
    " default-jre-headless' or 'conda install -c conda-forge openjdk', or set JAVA_HOME to one"
)
_OPTIONS = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
_COLLECTOR = re.compile(r"Use\w+GC|(^|[\s\"'])@|-XX:(Flags|VMOptionsFile)=")


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    if home:
        found = shutil.which("java", path=os.path.join(home, "bin"))
    else:
        found = shutil.which("java") or shutil.which("java", path=os.path.join(sys.prefix, "bin"))
    if found is None:
        cause = f"JAVA_HOME is '{home}', which has no bin/java" if home else "no Java found"
        raise JavaError(f"{cause}; {_INSTALL}")
    return found


def _class_path() -> str:
    jars = Path(__file__).parent / "jars"
    given = os.environ.get("NMTSP_CLASS_PATH")
    if not given and not jars.is_dir():
        raise JavaError("this copy of nmtsp has no jars; install it, or set NMTSP_CLASS_PATH")
    return given or str(jars / "*")


def _compiler() -> list[str]:
    flags = resources.files("nmtsp").joinpath("compiler.flags").read_text()
    return re.sub("#.*", "", flags).split()


def _huge_pages() -> list[str]:
    """They make a growing heap cheaper. A JVM that cannot have them says so on standard output."""
    try:
        setting = Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text()
    except OSError:
        return []
    return ["-XX:+UseTransparentHugePages"] if "[madvise]" in setting else []


def command(arguments: Sequence[str], options: Sequence[str] = ()) -> list[str]:
    """The words that run nmtsp. JAVA_OPTS follows the defaults, and so overrides them."""
    # A JVM refuses two collectors.
    chosen = any(_COLLECTOR.search(os.environ.get(name, "")) for name in _OPTIONS)
    return [
        _java(),
        *([] if chosen else ["-XX:+UseSerialGC"]),
        *["-XX:MaxRAMPercentage=60", "-XX:-UsePerfData", "-Xlog:disable"],
        "-XX:+IgnoreUnrecognizedVMOptions",
        *_compiler(),
        *_huge_pages(),
        *options,
        *os.environ.get("JAVA_OPTS", "").split(),
        *["-cp", _class_path(), "org.nmtsp.cli.Main"],
        *arguments,
    ]


def environment() -> dict[str, str]:
    """This process's, in which plugin files run on this interpreter."""
    variables = {"NMTSP_PYTHON": sys.executable, **os.environ}
    # Java decodes file names by the locale, and takes ASCII if any part of that is not installed.
    if os.name == "posix":
        installed = locale.setlocale(locale.LC_CTYPE)
        variables["LC_ALL"] = "C.UTF-8" if installed in ("C", "POSIX") else installed
    return variables


def why_no_start(said: str) -> JavaError:
    """The error for a JVM that ended before nmtsp's first line."""
    asked = subprocess.run([_java(), "-version"], capture_output=True, text=True, check=False)
    version = re.search(r'version "((\d+)[^"]*)"', asked.stderr)
    if version is None or int(version[2]) < 17:
        what = f"Java {version[1]}" if version else "no working Java"
        return JavaError(f"{_java()} is {what}; {_INSTALL}")
    return JavaError(f"the JVM did not start: {said.strip() or 'see its errors, and JAVA_OPTS'}")
