"""How many of the machine's cores this process may use."""

import os
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, product
from pathlib import Path

_ROOT = Path("/")


def usable_cores() -> int:
    """The machine's cores, less those that an affinity mask or a Linux control group withholds."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    lines = ["0::/", "0:cpu:/"]
    with suppress(OSError):
        lines += os.fsdecode((_ROOT / "proc/self/cgroup").read_bytes()).splitlines()
    return min([cores or 1, *(quota for line in lines for quota in _quotas(*line.split(":", 2)))])


def _quotas(_: str, controllers: str, group: str) -> Iterator[int]:
    """The cores, rounded up, that the group and each group above it may use."""
    names = group.split("/")
    # Version 2 has no controllers, since it has one tree for all.
    files = ["cpu.cfs_quota_us", "cpu.cfs_period_us"] if controllers else ["cpu.max"]
    trees = {controllers, "cpu"} if "cpu" in controllers.split(",") else {controllers}
    # A container sees its own group at the root of the tree, so the path may start anywhere.
    for tree, (start, end) in product(trees, combinations(range(len(names) + 1), 2)):
        folder = _ROOT.joinpath("sys/fs/cgroup", tree, *names[start:end])
        with suppress(OSError, ValueError):  # No quota is written "max", or -1.
            quota, period = map(int, b" ".join((folder / f).read_bytes() for f in files).split())
            if quota > 0 and period > 0:
                yield -(-quota // period)
