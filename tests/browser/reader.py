"""Using the atlas as a reader does, in Chromium. It fails on any error, and on any request."""

import os
import shutil
from contextlib import contextmanager
from itertools import count

from playwright.sync_api import sync_playwright

# This turns what is typeset back into the notation of the commands.
_AS_TYPED = """elements => elements.map(element => {
    const copy = element.cloneNode(true);
    for (const each of copy.querySelectorAll("sup")) each.prepend("^");
    for (const each of copy.querySelectorAll("sub")) each.prepend("_");
    for (const each of copy.querySelectorAll("p, td, th")) each.append(" ");
    return copy.textContent.replaceAll("−", "-");
})"""

# The address changes at once, but the page hears of it later. So this waits for that too.
_WATCH_THE_ADDRESS = """
    window.addressHeard = location.href;
    addEventListener("hashchange", () => { window.addressHeard = location.href; });
    const replace = history.replaceState.bind(history);
    history.replaceState = (...given) => {
        replace(...given);
        window.addressHeard = location.href;
    };
"""
_IS_READY = """() => window.addressHeard === location.href
    && document.querySelector("main").ariaBusy === "false" """


@contextmanager
def chromium():
    """Start the browser that CHROMIUM names, or that on the PATH, or else Playwright's own."""
    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@contextmanager
def reading(browser, **options):
    with browser.new_context(offline=True, **options) as context:
        reader = Reader(context.new_page())
        yield reader
        assert not reader.faults, reader.faults


class Reader:
    def __init__(self, page):
        self.page = page
        self.faults = []
        self._file = None
        self._visits = count()
        page.add_init_script(_WATCH_THE_ADDRESS)
        page.on("console", lambda message: self.faults.append(message.text))
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.context.on("request", self._note_request)

    def _note_request(self, request):
        if request.url.partition("#")[0] != self._file:
            self.faults.append(f"a request for {request.url}")

    def open(self, file, address=""):
        """Load the file afresh, even if it is open already. A new query sees to that."""
        self._file = f"{file.as_uri()}?{next(self._visits)}"
        self.page.goto(f"{self._file}#{address}")
        self.wait()

    def wait(self):
        self.page.wait_for_function(_IS_READY)
        faults, self.faults = self.faults, []
        assert not faults, faults

    def enter(self, selector, text):
        self.page.fill(selector, text)
        self.page.press(selector, "Enter")
        self.wait()

    def find(self, text):
        self.enter("#find", text)

    def click(self, selector):
        self.page.click(selector)
        self.wait()

    def select(self, selector, value):
        self.page.select_option(selector, value)
        self.wait()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
            self.wait()

    def back(self):
        self.page.go_back()
        self.wait()

    def choose(self, family):
        self.page.check(f"#list input[value='{','.join(map(str, family))}']")

    def texts(self, selector):
        typed = self.page.eval_on_selector_all(selector, _AS_TYPED)
        return [" ".join(text.split()) for text in typed]

    def text(self, selector):
        (text,) = self.texts(selector)
        return text

    def attributes(self, selector, name):
        script = "(elements, name) => elements.map(element => element.getAttribute(name))"
        return self.page.eval_on_selector_all(selector, script, name)

    @property
    def link(self):
        """The fraction of the link whose page is in view, if one is."""
        return self.text("#fraction") if self.page.is_visible("#link") else None

    @property
    def links(self):
        """The fractions in the rows that are in view."""
        return self.texts("#rows th")

    def copied(self, format):
        self.page.click(f"text=Copy as {format}")
        self.page.wait_for_selector(f"text=The {format} is copied.")
        return self.page.evaluate("navigator.clipboard.readText()")

    def saved(self):
        with self.page.expect_download() as download:
            self.page.click("text=Save as CSV")
        return download.value.path().read_text("ascii")
