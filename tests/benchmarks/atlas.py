"""The atlas's size, the time to make it, and its speed in Chromium.

Run `python -m tests.benchmarks.atlas` on a quiet POSIX machine.
"""

import json
import statistics
import sys
import tempfile
from functools import partial
from pathlib import Path

from tests.benchmarks.measuring import Result, conclude, describe_machine, ratio_in_turns, run
from tests.browser.reader import chromium, reading

MOST_MEGABYTES = 8
MOST_EXPORTS = 20
MOST_OPENINGS = 3
LONGEST_STALL = 1
"""No click may hold the page for longer than the small atlas takes to open."""

# This notes when the first row has been painted, and each frame that takes over 50 ms.
WATCH = """
    window.shown = new Promise(resolve => new MutationObserver((_, observer) => {
        if (!document.querySelector("#rows a")) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    }).observe(document, { childList: true, subtree: true }));
    window.frames_ms = [];
    new PerformanceObserver(list => frames_ms.push(...list.getEntries().map(each => each.duration)))
        .observe({ type: "long-animation-frame" });
"""
LONGEST_SINCE = """async () => {
    await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve, 100)));
    return Math.max(50, ...frames_ms.splice(0));
}"""


def making(folder):
    print("\nMaking the atlas, beside the export")
    for jobs in 1, 2:
        flags = "--crossings", 16, "--force", "--jobs", jobs, "--output"
        work = partial(run, "atlas", *flags, folder / "16.html")
        unit = partial(run, "export", *flags, folder / "16.jsonl")
        name = f"atlas / export, at 16 crossings, --jobs {jobs}"
        yield Result(name, ratio_in_turns(name, work, unit, 3), "<=", MOST_EXPORTS)
    megabytes = (folder / "16.html").stat().st_size / 10**6
    yield Result("atlas at 16 crossings, in MB", megabytes, "<=", MOST_MEGABYTES)


def opening(browser, file):
    """Return the milliseconds until a new tab has painted the table."""
    with reading(browser) as reader:
        reader.page.add_init_script(WATCH)
        reader.open(file)
        return reader.page.evaluate("shown")


def stalls(browser, file, largest):
    """Return the longest frame of each step, in a new tab. Any under 50 ms counts as 50."""
    with reading(browser) as reader:
        steps = {
            "list the mirror images": partial(reader.click, "#filter-mirrors"),
            "sort by name": partial(reader.click, "#head-names button"),
            "sort by fraction": partial(reader.click, "#head-link button"),
            "save every row": reader.saved,
            "filter": partial(reader.select, "#filter-fillings", "neither"),
            "search for a pair": partial(reader.enter, "#filter-pair", "0, 0"),
            "search with a meridian": partial(reader.enter, "#filter-pair", "0, inf"),
            "turn the page": partial(reader.click, "#next"),
            "open the link with the most families": partial(reader.find, largest),
            "choose a family": partial(reader.click, "#t-families label:nth-child(70)"),
            "click on the plot": partial(reader.click, "#plane"),
            "move the point": partial(reader.click, "#slider"),
            "switch to the mirror image": partial(reader.click, "#mirror"),
        }
        reader.page.add_init_script(WATCH)
        reader.open(file)
        reader.page.evaluate(LONGEST_SINCE)
        longest = {}
        for name, step in steps.items():
            step()
            longest[name] = reader.page.evaluate(LONGEST_SINCE)
        return longest


def in_the_browser(folder):
    small, large = folder / "10.html", folder / "16.html"
    run("atlas", "--crossings", 10, "--output", small)
    records = map(json.loads, (folder / "16.jsonl").read_text("ascii").splitlines())
    largest = max(records, key=lambda each: len(each["t_families"] + each["s_families"]))["link"]
    with chromium() as browser:
        print(f"\nChromium {browser.version}")
        times = [[opening(browser, file) for file in (small, large)] for _ in range(11)]
        rounds = [stalls(browser, large, largest) for _ in range(5)]
    unit, at_16 = map(statistics.median, zip(*times, strict=True))
    print(f"  The table shows in {unit:.0f} ms at 10 crossings, and {at_16:.0f} ms at 16")
    yield Result("showing the table, at 16 crossings / at 10", at_16 / unit, "<=", MOST_OPENINGS)
    longest = {name: statistics.median(each[name] for each in rounds) for name in rounds[0]}
    for name, milliseconds in longest.items():
        print(f"  {name:44}{milliseconds:7.0f} ms")
    stall = max(longest.values()) / unit
    yield Result("the longest frame / showing the table at 10", stall, "<=", LONGEST_STALL)


def main():
    describe_machine()
    with tempfile.TemporaryDirectory() as name:
        return conclude([*making(Path(name)), *in_the_browser(Path(name))])


if __name__ == "__main__":
    sys.exit(main())
