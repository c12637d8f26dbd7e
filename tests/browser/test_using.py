"""The page as a whole: its addresses, the keyboard, a phone, and a file that is damaged."""

import re

import pytest

from tests.browser.reader import reading


def test_the_back_button_retraces_each_step(reader):
    reader.enter("#filter-pair", "1, 4")
    found = reader.links
    reader.click("#rows a:text-is('3/8')")
    reader.choose((-3, 1))
    reader.click("#mirror")
    assert reader.link == "5/8"
    reader.click("text=About")
    assert reader.page.is_visible("text=Whom to cite")
    reader.back()
    reader.back()
    assert (reader.link, reader.text("#chosen")) == ("3/8", "(-3 + s, -3 - s)")
    reader.back()
    assert (reader.link, reader.links) == (None, found)
    assert reader.text(":focus") == "3/8"
    reader.back()
    assert reader.page.input_value("#filter-pair") == ""


def test_an_address_holds_the_link_the_family_and_the_value(reader, census_file):
    reader.find("L6a1{0}")
    reader.choose((0, 2, 4))
    reader.enter("#value", "7/3")
    shown = reader.texts("#fraction, #notes, #control")
    reader.open(census_file, reader.page.url.partition("#")[2])
    assert reader.texts("#fraction, #notes, #control") == shown
    assert reader.text("#slopes") == "The slopes are (6/7, 26/3)."
    assert reader.page.title().startswith("7/12")


def tab_to(reader, selector):
    for _ in range(30):
        reader.press("Tab")
        if reader.texts(f"{selector}:focus"):
            return
    pytest.fail(f"the keyboard does not reach {selector}")


def test_the_keyboard_is_enough(reader):
    tab_to(reader, "#head-families button")
    reader.press("Enter", "Enter")
    tab_to(reader, "#rows a")
    reader.press("Enter")
    assert reader.link == "317/866"
    reader.press("/", *"3/8", "Enter")
    tab_to(reader, "#mirror")
    reader.press("Enter", "Enter")
    assert reader.link == "3/8"
    tab_to(reader, "#list input")
    reader.press("ArrowDown", "ArrowDown")
    tab_to(reader, "#slider")
    reader.press("ArrowLeft", "ArrowLeft")
    assert reader.text("#chosen") == "(2t^-1, 2t)"
    assert reader.text("#slopes") == "The slopes are (3/2, 8/3)."


def test_a_phone_never_scrolls_the_whole_page_sideways(browser, census_file):
    with reading(browser, viewport={"width": 320, "height": 640}) as reader:
        for address in "", "?pair=0,phi", "317/866", "L6a1", "1/22", "about":
            reader.open(census_file, address)
            assert reader.page.evaluate("document.documentElement.scrollWidth") <= 320, address


def luminance(colour):
    """The relative luminance of WCAG 2."""
    channels = (int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5))
    r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
    return 0.2126 * r + 0.7152 * g + 0.0722 * b


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_the_text_stands_out_in_light_and_in_dark(reader, scheme):
    reader.page.emulate_media(color_scheme=scheme)

    def of(name):
        script = "name => getComputedStyle(document.body).getPropertyValue(`--${name}`)"
        return luminance(reader.page.evaluate(script, name)) + 0.05

    assert (of("paper") > of("ink")) == (scheme == "light")
    for pair in ("ink", "lit"), ("quiet", "panel"), ("blue", "panel"), ("quiet", "paper"):
        assert max(map(of, pair)) / min(map(of, pair)) >= 4.5


def test_without_a_clipboard_the_text_is_offered(reader, linkslopes):
    reader.find("3/8")
    reader.page.evaluate("Object.defineProperty(navigator, 'clipboard', { value: undefined })")
    reader.click("text=Copy as JSON")
    assert (
        reader.page.input_value("textarea:focus")
        == linkslopes("show", "3/8", "--format", "json").out
    )


@pytest.mark.parametrize("damage", ["cut", "changed"])
def test_a_damaged_file_says_so_and_shows_no_slopes(reader, census_file, tmp_path, damage):
    text = census_file.read_text("utf-8")
    at = re.search('id="record-chapter-0">', text).end() + 5000
    rest = "" if damage == "cut" else ("B" if text[at] == "A" else "A") + text[at + 1 :]
    (file := tmp_path / "damaged.html").write_text(text[:at] + rest, "utf-8")
    reader.open(file, "3/8")
    assert "It may be damaged" in reader.text("#message")
    assert reader.link is None


@pytest.mark.parametrize(
    ("event", "script", "fault"),
    [
        ("console", "console.error('planted')", "planted"),
        ("pageerror", "setTimeout(() => { throw new Error('planted') })", "planted"),
        ("request", "new Image().src = 'elsewhere.png'", "a request for"),
    ],
)
def test_these_tests_would_see_an_error_or_a_request(browser, census_file, event, script, fault):
    def plant():
        with reading(browser) as reader:
            reader.open(census_file)
            with reader.page.expect_event(event):
                reader.page.evaluate(f"() => {{ {script} }}")

    with pytest.raises(AssertionError, match=fault):
        plant()
