import gzip
import hashlib
import json
from itertools import groupby

import pytest

from oracle.errors import InputError
from oracle.links.census import census, census_size
from oracle.published import published_rows
from oracle.regression import computed_rows, shipped
from tests.oracle.regression.digests import DIGESTS_MANIFEST, computed_digests
from tests.oracle.schemas import MANIFEST, RECORD

LINES = gzip.decompress(shipped.CENSUS_FILE.read_bytes()).splitlines(keepends=True)
TO_20 = shipped.CENSUS_FILE.with_name("computed-20.jsonl.manifest.json")


def test_export_writes_the_shipped_census_again(linkslopes, tmp_path):
    assert linkslopes("export", "--crossings", 16, "--output", tmp_path / "a.jsonl.gz").status == 0
    assert gzip.decompress((tmp_path / "a.jsonl.gz").read_bytes()).splitlines(True) == LINES
    ours = json.loads((tmp_path / "a.jsonl.gz.manifest.json").read_text())
    theirs = json.loads(shipped.CENSUS_MANIFEST.read_text())
    for manifest in ours, theirs:  # These two follow the build of zlib, and the release.
        del manifest["file"], manifest["provenance"]["linkslopes"]
    assert ours == theirs


def test_it_holds_every_link_in_order():
    rows = computed_rows()
    assert len(rows) == 2837
    assert list(rows) == list(census(16))


def test_it_starts_with_the_published_tables():
    assert computed_rows(10) == {link: row.families for link, row in published_rows().items()}


def test_it_fits_the_schemas():
    assert all(RECORD.is_valid(json.loads(line)) for line in LINES[::50])
    for file in shipped.CENSUS_MANIFEST, TO_20, DIGESTS_MANIFEST:
        MANIFEST.validate(json.loads(file.read_text()))


def test_the_digests_are_those_of_its_lines():
    for crossings, group in groupby(LINES, lambda line: json.loads(line)["crossings"]):
        lines = list(group)
        digest = hashlib.sha256(b"".join(lines)).hexdigest()
        assert computed_digests()[crossings] == (len(lines), digest)


def test_the_digests_count_every_link_to_22_crossings():
    digests = computed_digests()
    assert list(digests) == list(range(2, 23))
    assert sum(links for links, _ in digests.values()) == census_size(22) == 175616


def test_the_digests_to_20_crossings_are_those_that_were_released():
    earlier, later = (json.loads(f.read_text()) for f in (TO_20, DIGESTS_MANIFEST))
    assert earlier["by_crossings"] == later["by_crossings"][:19]


@pytest.mark.parametrize("crossings", [1, 17])
def test_it_never_gives_less_than_was_asked_for(crossings):
    with pytest.raises(InputError, match="from 2 to 16 crossings"):
        computed_rows(crossings)


def test_the_crossing_number_is_an_integer():
    with pytest.raises(InputError, match="must be an integer"):
        computed_rows("10")


def test_a_damaged_file_is_refused(tmp_path, monkeypatch):
    (tmp_path / "short.gz").write_bytes(gzip.compress(b"".join(LINES[:9])))
    monkeypatch.setattr(shipped, "CENSUS_FILE", tmp_path / "short.gz")
    with pytest.raises(InputError, match="damaged"):
        computed_rows()
