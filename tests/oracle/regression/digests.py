import json

from oracle.regression import DATA

DIGESTS_MANIFEST = DATA / "computed-22.jsonl.manifest.json"


def computed_digests():
    """For each crossing number from 2 to 22, its number of links and the SHA-256 of their lines."""
    parts = json.loads(DIGESTS_MANIFEST.read_bytes())["by_crossings"]
    return {part["crossings"]: (part["links"], part["sha256"]) for part in parts}
