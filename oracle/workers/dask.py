"""The `dask` command, for an environment that has SnapPy: `python -m oracle.workers.dask`."""

import sys
from importlib import import_module

from oracle.errors import InputError
from oracle.workers.cluster import import_distributed

# Not under the guard: a worker's own subprocess imports this module before it imports Dask.
try:
    import_distributed()
except InputError as error:
    print(f"linkslopes: {error}", file=sys.stderr)
    sys.exit(2)

if __name__ == "__main__":
    import_module("dask.__main__").main()
