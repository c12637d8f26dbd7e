import pytest

from oracle import atlas
from tests.browser.contents import CROSSINGS, NAMED
from tests.browser.reader import chromium, reading


@pytest.fixture(scope="session")
def browser():
    with chromium() as started:
        yield started


@pytest.fixture(scope="session")
def census_file(tmp_path_factory):
    file = tmp_path_factory.mktemp("atlas") / "an atlas #1.html"
    atlas(file, NAMED, crossings=CROSSINGS)
    return file


@pytest.fixture(scope="session")
def shared_reader(browser):
    """One tab for all the tests, since a new one is slow to start."""
    with reading(browser, permissions=["clipboard-read", "clipboard-write"]) as reader:
        yield reader


@pytest.fixture
def reader(shared_reader, census_file):
    shared_reader.open(census_file)
    yield shared_reader
    shared_reader.wait()
