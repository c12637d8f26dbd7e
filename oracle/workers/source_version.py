"""The version of the source code, by which a worker or a journal is known to be ours."""

import hashlib
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from oracle.engines.engine import ENGINES
from oracle.version import VERSION


def installed_version() -> str:
    """Return the release number and a digest of the source on the disk, which any edit changes."""
    digest = hashlib.sha256()
    for package in (*ENGINES, "oracle"):
        for folder in _folders_of(package):
            for name in _source_files(folder):
                text = (folder / name).read_bytes().replace(b"\r\n", b"\n")
                digest.update(f"{package}/{name} {len(text)}\n".encode() + text)
    return f"{VERSION}+{digest.hexdigest()[:16]}"


running_version = cache(installed_version)
"""The version as this process first found it."""


def _folders_of(package: str) -> list[Path]:
    # It is not imported, because an engine that cannot load is for the checks to report.
    spec = find_spec(package)
    if spec is None or spec.submodule_search_locations is None:
        return []
    return [Path(folder) for folder in spec.submodule_search_locations]


def _source_files(folder: Path) -> list[str]:
    """Return the relative paths of the code, and of the tables, which are text."""
    files = [*folder.rglob("[!.]*.py"), *folder.rglob("[!.]*.txt")]
    return sorted(file.relative_to(folder).as_posix() for file in files)
