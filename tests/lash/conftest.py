from pathlib import Path

# A fault in the matrices, the chain or the gluing can make a walk go on until memory runs out.
# These tests end whatever the fault, so they go first and name it.
FIRST = {
    Path(__file__).with_name(f"test_{name}.py") for name in ("matrix", "quadrilateral", "glue")
}


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: item.path not in FIRST)
