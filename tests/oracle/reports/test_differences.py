from oracle.caller import calling
from oracle.compare.comparison import Census, Comparison, Failure, compare_claims
from oracle.formats.claims import Contents
from oracle.links.census import census
from oracle.links.link import Link
from oracle.reports.blocks import as_text
from oracle.reports.differences import comparison_blocks
from tests.oracle.formats.samples import JSON, TEXT, reading


def words(comparison, **options):
    with calling(**options):
        return " ".join(as_text(comparison_blocks(comparison)).split())


def of_file(text):
    contents = reading(text)
    comparison = compare_claims(contents.claims, Comparison())
    comparison.files = {"theirs": contents}
    return comparison


def test_the_summary_counts_what_was_passed_over():
    text = words(of_file(f"Title\n\n# 1/4 failed\n# again\n{TEXT}The end"))
    assert "passed over 4 lines: 1, 3-4, 7 a link or a pair is mentioned on 1 of them: 3" in text
    assert text.endswith("No discrepancy in 1 link.")
    assert "passed over" not in words(of_file(TEXT))


def test_fields_that_were_not_compared_are_named():
    assert "1 other field: pairs" in words(of_file(JSON.replace("{", '{"pairs":[],')))


def test_a_long_list_of_lines_is_counted_in_full_and_shown_in_part():
    assert "50 lines: 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, …" in words(
        of_file("Title\n\n" * 50 + TEXT)
    )


def test_what_a_program_printed_besides_is_counted():
    comparison = compare_claims(reading(TEXT).claims, Comparison())
    comparison.printed = Contents(passed_over=[1, 1, 2], suspect=[2])
    assert "3 lines of output a link or a pair is mentioned on 1 of them" in words(comparison)


def test_advice_is_in_the_words_of_the_caller():
    mirrored = of_file(TEXT.replace("3/8", "5/8"))
    python, flags = words(mirrored), words(mirrored, uses_flags=True)
    assert ('convention="mirror"' in python, "crossings=N" in python) == (True, True)
    assert ("--convention mirror" in flags, "--crossings N" in flags) == (True, True)


def test_missing_links_are_all_named_to_12_crossings_and_then_counted():
    comparison = of_file(TEXT)
    missing = [link for link in census(13) if link != Link(3, 8)]
    comparison.censuses = [Census(13, None, missing)]
    text = words(comparison)
    assert {str(link) for link in missing if link.crossings <= 12} < set(
        text.replace(",", "").split()
    )
    assert "13 176 " in text
    assert text.endswith("DISCREPANCY: 372 links are missing.")


def test_failures_are_grouped_by_their_cause():
    comparison = Comparison()
    comparison.failures = [Failure(link, f"exited with {link.q}", "oops") for link in census(8)]
    text = words(comparison)
    assert "No answer for 2 links == cause it exited with 8 links 3/8, 1/8 on 3/8 oops" in text
    assert text.endswith("DISCREPANCY: no answer for 17 links.")
    assert "agree" not in text
