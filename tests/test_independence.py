"""Either engine works when its folder is copied alone into a bare interpreter."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import improved
import lash


@pytest.mark.parametrize("engine", [lash, improved])
def test_an_engine_works_alone(engine, tmp_path):
    name = engine.__name__
    shutil.copytree(Path(engine.__file__).parent, tmp_path / name)
    code = f"import {name}; print({name}.boundary_slopes(3, 8).s_families)"
    done = subprocess.run(
        [sys.executable, "-S", "-E", "-c", code], cwd=tmp_path, capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == ("((-3, 1),)\n", "")
