"""The version of the source code, by which a worker or a journal is known to be ours."""

import hashlib
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from oracle.engines.engine import ENGINES
from oracle.version import VERSION


def installed_version() -> str:
    """The release number, and a digest of the source on the disk, which tells an edited engine."""
    digest = hashlib.sha256()
    for package in (*ENGINES, "oracle"):
        # It is not imported, because an engine that cannot load is for the checks to report.
        spec = find_spec(package)
        for folder in (spec and spec.submodule_search_locations) or ():
            # The published tables are text.
            files = [*Path(folder).rglob("[!.]*.py"), *Path(folder).rglob("[!.]*.txt")]
            for name in sorted(file.relative_to(folder).as_posix() for file in files):
                text = Path(folder, name).read_bytes().replace(b"\r\n", b"\n")
                digest.update(f"{package}/{name} {len(text)}\n".encode() + text)
    return f"{VERSION}+{digest.hexdigest()[:16]}"


running_version = cache(installed_version)
"""The version as this process first found it."""
