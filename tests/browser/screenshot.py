"""Take the README's picture of the atlas again: `python -m tests.browser.screenshot`."""

import tempfile
from pathlib import Path

from oracle import atlas
from tests.browser.reader import chromium, reading

PICTURE = Path(__file__).parents[2] / "docs" / "images" / "atlas.png"

if __name__ == "__main__":
    window = {"width": 1120, "height": 1266}
    with (
        tempfile.TemporaryDirectory() as folder,
        chromium() as browser,
        reading(browser, viewport=window, device_scale_factor=1.5) as reader,
    ):
        atlas(file := Path(folder, "atlas.html"), "13/34")
        reader.open(file, "13/34?family=0,-1,0&t=5/2")
        reader.page.screenshot(path=PICTURE)
