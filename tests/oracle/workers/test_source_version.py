from oracle.version import VERSION
from oracle.workers import source_version
from oracle.workers.source_version import installed_version


def test_the_version_follows_the_source_and_not_its_place(tmp_path, monkeypatch):
    names = {"lash": "first", "improved": "second", "oracle": "third"}
    find_spec = source_version.find_spec
    monkeypatch.setattr(source_version, "find_spec", lambda package: find_spec(names[package]))

    def version(place, edited=None, line_end=b"\n"):
        for name in names.values():
            (tmp_path / place / name).mkdir(parents=True)
            text = b"# edited" if name == edited else b"# sound"
            (tmp_path / place / name / "__init__.py").write_bytes(text + line_end)
        monkeypatch.syspath_prepend(tmp_path / place)
        return installed_version()

    versions = [version("here"), *(version(f"{name}-edited", name) for name in names.values())]
    assert version("there") == version("windows", line_end=b"\r\n") == versions[0]
    assert len(set(versions)) == 4
    assert all(text.startswith(f"{VERSION}+") for text in versions)
