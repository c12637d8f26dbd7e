from oracle.snappy.tables import remake


def test_remaking_a_table_keeps_its_head_and_names_the_new_version(tmp_path):
    file = tmp_path / "table.txt"
    file.write_text("Names, with credit.\nMade with SnapPy 3.3.2.\n\nL2a1 1/4\n")
    remake(file, ["", "L2a1 1/2"], "SnapPy", "4.0b1")
    assert file.read_text() == "Names, with credit.\nMade with SnapPy 4.0b1.\n\nL2a1 1/2\n"
