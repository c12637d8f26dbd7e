import errno
import os

import pytest

from oracle.errors import InputError
from oracle.formats.writing import replacing


@pytest.mark.parametrize(
    ("error", "raised"),
    [(OSError(errno.ENOSPC, "No space"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_write_that_fails_leaves_the_old_file_alone(error, raised, tmp_path):
    def write_half():
        with replacing(file) as draft:
            draft.write_text("ha")
            raise error

    (file := tmp_path / "a.svg").write_text("old")
    with pytest.raises(raised):
        write_half()
    assert [(f.name, f.read_text()) for f in tmp_path.iterdir()] == [("a.svg", "old")]


@pytest.mark.skipif(os.name != "posix", reason="needs symbolic links and permissions")
def test_a_link_stays_a_link_and_a_private_file_stays_private(tmp_path):
    (target := tmp_path / "target").touch(0o600)
    (link := tmp_path / "a.svg").symlink_to("target")
    with replacing(link) as draft:
        assert draft.suffix == ".svg"
        draft.write_text("new")
    assert (link.is_symlink(), target.read_text()) == (True, "new")
    assert target.stat().st_mode & 0o777 == 0o600
