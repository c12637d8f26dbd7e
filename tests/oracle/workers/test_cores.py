import os

import pytest

from oracle.workers import cores
from tests.oracle.workers.installation import posix_only

V1 = "cpu,cpuacct"


def version_1(folder, quota):
    return {f"{folder}/cpu.cfs_quota_us": quota, f"{folder}/cpu.cfs_period_us": 100}


@pytest.mark.parametrize(
    ("groups", "files", "usable"),
    [
        (None, {}, 8),
        ("0::/", {"cpu.max": "250 100"}, 3),
        ("0::/", {"cpu.max": "max 100"}, 8),
        ("0::/", {"cpu.max": "5 100"}, 1),
        ("0::/", {"cpu.max": "9900 100"}, 8),
        ("0::/", {"cpu.max": "nonsense"}, 8),
        ("0::/a/b", {"a/cpu.max": "400 100", "a/b/cpu.max": "200 100"}, 2),
        ("0::/a/b", {"a/cpu.max": "300 100", "a/b/cpu.max": "max 100"}, 3),
        ("0::/a/b", {"a/b/cpu.max": "max 100", "a/other/cpu.max": "100 100"}, 8),
        ("0::/host/container/job", {"cpu.max": "400 100", "job/cpu.max": "200 100"}, 2),
        (f"4:{V1}:/", version_1(V1, -1), 8),
        (
            f"5:memory:/x\n4:{V1}:/a:b/c",
            version_1(f"{V1}/a:b", 150) | version_1(f"{V1}/a:b/c", -1),
            2,
        ),
        (f"4:{V1}:/docker/123\n0::/", version_1("cpu", 300), 3),
        ("3:cpuset:/a\n2:cpu:/b", version_1("cpu/a", 100) | version_1("cpu/b", 500), 5),
    ],
)
@posix_only
def test_affinity_and_every_quota_above_us_count(groups, files, usable, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(8)), raising=False)
    monkeypatch.setattr(cores, "_ROOT", tmp_path)
    files = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    if groups:
        files["proc/self/cgroup"] = groups
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"{text}\n")
    assert cores.usable_cores() == usable
