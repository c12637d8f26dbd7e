import os

import pytest

from oracle.workers import cores


@pytest.mark.parametrize(
    ("quota", "usable"),
    [(None, 8), ("max 100000", 8), ("250000 100000", 3), ("5000 100000", 1), ("9900 100", 8)],
)
def test_affinity_and_quota_both_count(quota, usable, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: set(range(8)), raising=False)
    monkeypatch.setattr(cores, "_QUOTA", tmp_path / "cpu.max")
    if quota:
        (tmp_path / "cpu.max").write_text(f"{quota}\n")
    assert cores.usable_cores() == usable
