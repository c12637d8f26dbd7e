import hashlib
import json
from collections import Counter

from tests.oracle.regression.digests import DIGESTS_MANIFEST, computed_digests


def test_both_engines_give_the_shipped_digests_again(linkslopes, tmp_path):
    file = tmp_path / "computed-22.jsonl"
    assert linkslopes("export", "--crossings", 22, "--output", file).status == 0

    # The digests are taken here as docs/data.md tells others to, and not from the new manifest.
    links, parts = Counter(), {crossings: hashlib.sha256() for crossings in range(2, 23)}
    wholes = {20: hashlib.sha256(), 22: hashlib.sha256()}
    with file.open("rb") as stream:
        for line in stream:
            crossings = json.loads(line)["crossings"]
            links[crossings] += 1
            for digest in parts[crossings], *(wholes[n] for n in wholes if crossings <= n):
                digest.update(line)
    file.unlink()  # It is large, and pytest keeps its folders.

    assert {n: (links[n], parts[n].hexdigest()) for n in parts} == computed_digests()
    for n, digest in wholes.items():
        manifest = DIGESTS_MANIFEST.with_name(f"computed-{n}.jsonl.manifest.json")
        assert digest.hexdigest() == json.loads(manifest.read_text())["content"]["sha256"]
