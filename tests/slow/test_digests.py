import hashlib
import json
from itertools import groupby

from oracle.regression.census import DIGESTS_MANIFEST, computed_digests


def test_both_engines_give_the_shipped_digests_again(linkslopes, tmp_path):
    file = tmp_path / "computed-20.jsonl"
    assert linkslopes("export", "--crossings", 20, "--output", file).status == 0

    found = {3: (0, hashlib.sha256().hexdigest())}  # No link has 3 crossings.
    with file.open("rb") as stream:
        for crossings, group in groupby(stream, lambda line: json.loads(line)["crossings"]):
            lines = list(group)
            found[crossings] = len(lines), hashlib.sha256(b"".join(lines)).hexdigest()
    assert found == computed_digests()
    whole = json.loads(DIGESTS_MANIFEST.read_text())["content"]["sha256"]
    assert hashlib.sha256(file.read_bytes()).hexdigest() == whole
