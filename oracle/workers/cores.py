"""How many of the machine's cores this process may use."""

import os
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

_ROOT = Path("/")


def usable_cores() -> int:
    """Count the cores, less those that an affinity mask or a Linux control group withholds."""
    if hasattr(os, "sched_getaffinity"):
        cores = len(os.sched_getaffinity(0))
    else:
        cores = os.cpu_count() or 1
    for folder in _control_groups():
        if quota := _quota(folder):
            cores = min(cores, quota)
    return cores


def _control_groups() -> Iterator[Path]:
    """Yield each folder that may hold the quota of this process's group, or of a group above it."""
    try:
        memberships = os.fsdecode((_ROOT / "proc/self/cgroup").read_bytes())
    except OSError:
        return
    for line in memberships.splitlines():
        _, controllers, group = line.split(":", 2)
        names = group.split("/")
        for tree in _trees(controllers):
            # A container sees its own group at the root, so the path may start at any name.
            for start, end in combinations(range(len(names) + 1), 2):
                yield tree.joinpath(*names[start:end])


def _trees(controllers: str) -> list[Path]:
    """Return the places where a tree of groups may be mounted, if it limits the processor."""
    mounts = _ROOT / "sys/fs/cgroup"
    if not controllers:  # Version 2 has one tree for all of them.
        return [mounts]
    if "cpu" in controllers.split(","):
        return [mounts / controllers, mounts / "cpu"]
    return []


def _quota(group: Path) -> int | None:
    """Return the number of cores, rounded up, that a group may use, or None if it has no quota."""
    try:
        if (group / "cpu.max").exists():  # Version 2
            quota, period = map(int, (group / "cpu.max").read_text().split())
        else:
            quota = int((group / "cpu.cfs_quota_us").read_text())
            period = int((group / "cpu.cfs_period_us").read_text())
    except (OSError, ValueError):  # Version 2 writes "max" for no quota.
        return None
    if quota < 0:  # Version 1 writes −1.
        return None
    return (quota + period - 1) // period
