"""The `dask` command, for an environment that has SnapPy: `python -m oracle.workers.dask`."""

from importlib import import_module

from oracle.workers.cluster import import_distributed

# Not under the guard: a worker's own subprocess imports this module before it imports Dask.
import_distributed()

if __name__ == "__main__":
    import_module("dask.__main__").main()
