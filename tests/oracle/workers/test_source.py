import pickle

import pytest

from oracle.version import VERSION
from oracle.workers import task
from oracle.workers.source import running_version
from tests.oracle.workers.installation import TIMEOUT, Installation, posix_only


def version_of(installation):
    script = "from oracle.workers.source import *; print(installed_version())"
    with installation.python("-c", script) as process:
        return process.communicate(timeout=TIMEOUT)[0]


@posix_only
def test_the_version_follows_the_source_and_not_its_place(tmp_path):
    installation = Installation(tmp_path / "here")
    versions = [version_of(installation)]
    installation.folder = installation.folder.rename(tmp_path / "there")
    assert version_of(installation) == versions[0]
    for package in "lash", "improved", "oracle":
        installation.amend(package, "# edited")
        versions.append(version_of(installation))
    assert len(set(versions)) == 4
    assert all(version.startswith(f"{VERSION}+") for version in versions)


def test_a_worker_that_was_upgraded_while_it_ran_refuses(monkeypatch):
    monkeypatch.setattr(task, "installed_version", lambda: "newer")
    with pytest.raises(ImportError, match="changed since it started"):
        task.perform_as(running_version(), pickle.dumps(bool))
