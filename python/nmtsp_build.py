"""The build backend (PEP 517). A wheel is this package and the jars of nmtsp's archive.

Maven does the building, so this needs no package of Python's.
"""

import base64
import hashlib
import io
import re
import shutil
import subprocess
import tarfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def _revision() -> str:
    pom = (ROOT / "pom.xml").read_text(encoding="utf-8")
    return str(re.findall("<revision>(.*)</revision>", pom)[0])


def _version() -> str:
    return _revision().replace("-SNAPSHOT", ".dev0")


def _metadata() -> bytes:
    return (
        f"Metadata-Version: 2.1\nName: nmtsp\nVersion: {_version()}\n"
        "Summary: Tours of non-metric distance tables, with proofs of how good they are\n"
        "License: Apache-2.0\nRequires-Python: >=3.10\nRequires-Dist: numpy>=1.21\n"
        "Requires-External: Java (>=17)\n"
    ).encode()


def _archive() -> zipfile.ZipFile:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building nmtsp needs Maven (mvn) and a JDK 17 or later; a wheel does not")
    goal = ["-Dlauncher", "-Pwheel", "--projects", ":nmtsp-dist", "--also-make", "package"]
    subprocess.run([maven, "--quiet", "--batch-mode", *goal], cwd=ROOT, check=True)
    return zipfile.ZipFile(ROOT / f"tooling/nmtsp-dist/target/launcher/nmtsp-{_revision()}.zip")


def _record(name: str, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    info = f"nmtsp-{_version()}.dist-info"
    sources = sorted(file for file in (ROOT / "python/nmtsp").iterdir() if file.is_file())
    files = {f"nmtsp/{file.name}": file.read_bytes() for file in sources}
    with _archive() as archive:
        for name in archive.namelist():
            if found := re.fullmatch(r"[^/]+/lib/(.*\.jar)", name):
                files[f"nmtsp/jars/{found[1]}"] = archive.read(name)
            elif found := re.fullmatch(r"[^/]+/(?:licenses/(.*[^/])|(LICENSE))", name):
                files[f"{info}/licenses/{found[1] or found[2]}"] = archive.read(name)
    files[f"{info}/METADATA"] = _metadata()
    files[f"{info}/WHEEL"] = (
        b"Wheel-Version: 1.0\nGenerator: nmtsp\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    )
    files[f"{info}/entry_points.txt"] = b"[console_scripts]\nnmtsp = nmtsp.__main__:main\n"
    listed = "".join(_record(name, data) for name, data in files.items())
    files[f"{info}/RECORD"] = f"{listed}{info}/RECORD,,\n".encode()
    wheel = f"nmtsp-{_version()}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w", zipfile.ZIP_DEFLATED) as out:
        for name, data in files.items():
            out.writestr(name, data)
    return wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The files that git tracks."""
    stem = f"nmtsp-{_version()}"
    tracked = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True)
    with tarfile.open(Path(sdist_directory, f"{stem}.tar.gz"), "w:gz") as out:
        for name in filter(None, tracked.split("\0")):
            out.add(ROOT / name, f"{stem}/{name}")
        entry = tarfile.TarInfo(f"{stem}/PKG-INFO")
        entry.size = len(_metadata())
        out.addfile(entry, io.BytesIO(_metadata()))
    return f"{stem}.tar.gz"
