import io

from hypothesis import given
from hypothesis import strategies as st

from oracle.api.export import entry_of
from oracle.formats.journal import Journal
from oracle.formats.manifest import Wanted
from oracle.links.census import census

VERSION = "ours"
WANTED = Wanted(7, "json", False)
LINKS = list(census(WANTED.crossings))
ENTRIES = [entry_of("json", link) for link in LINKS]


def completed(data=b""):
    """The bytes of a journal, once it is resumed and filled."""
    stream = io.BytesIO(data)
    log = Journal(stream, WANTED, VERSION)
    done = len(list(log.entries()))
    for link, entry in zip(LINKS[done:], ENTRIES[done:], strict=True):
        log.append(link, entry)
    return stream.getvalue()


def read(data, wanted=WANTED, version=VERSION):
    return list(Journal(io.BytesIO(data), wanted, version).entries())


def test_it_reads_back():
    assert read(completed()) == ENTRIES


def test_a_journal_cut_anywhere_gives_whole_entries_and_resumes():
    whole, counts = completed(), set()
    for cut in range(len(whole)):
        entries = read(whole[:cut])
        counts.add(len(entries))
        assert entries == ENTRIES[: len(entries)]
        assert completed(whole[:cut]) == whole
    assert counts == set(range(len(ENTRIES)))


def test_any_changed_byte_is_noticed():
    whole = completed()
    for at, byte in enumerate(whole):
        entries = read(whole[:at] + bytes([byte ^ 1]) + whole[at + 1 :])
        assert len(entries) < len(ENTRIES)
        assert entries == ENTRIES[: len(entries)]


@given(st.binary(max_size=3000))
def test_foreign_bytes_are_replaced(data):
    assert read(data) == []
    assert completed(data) == completed()


def test_an_entry_cannot_stand_for_another_link():
    stream = io.BytesIO()
    Journal(stream, WANTED, VERSION).append(LINKS[1], ENTRIES[1])
    assert read(stream.getvalue()) == []


def test_another_format_or_source_is_not_trusted():
    whole = completed()
    assert read(whole, WANTED._replace(format="csv")) == []
    assert read(whole, version="another") == []


def test_another_crossing_number_shares_the_first_links():
    assert read(completed(), WANTED._replace(crossings=9)) == ENTRIES
    assert read(completed(), WANTED._replace(crossings=5)) == ENTRIES[:3]
