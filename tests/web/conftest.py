import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
# For each new window, Chromium draws parts of itself as web pages, which costs more than ours does.
UNSEEN_PARTS = (
    "PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess"
)
# Our flag replaces Playwright's, which keeps the browser off the network and its paints prompt.
AS_PLAYWRIGHT = (
    "AimEnabled,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,"
    "OptimizationHints,PaintHolding,PreconnectToSearch,Translate"
)
FLAGS = ["--disable-gpu", f"--disable-features={UNSEEN_PARTS},{AS_PLAYWRIGHT}"]


@pytest.fixture(scope="package")
def browser():
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        refuse = pytest.fail if os.environ.get("CI") else pytest.skip
        refuse("the browser tests need Chromium on PATH, or its path in CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=FLAGS)


@pytest.fixture
def page(browser, server):
    """A page that must log no error and ask nothing of any other server."""
    context = browser.new_context(base_url=server.url, viewport={"width": 1280, "height": 800})
    page, faults = context.new_page(), []
    page.refusals_expected = False

    def note_message(message):
        # The browser itself logs each failed request, which a test of bad input asks for.
        expected = page.refusals_expected and "Failed to load resource" in message.text
        if message.type == "error" and not expected:
            faults.append(message.text)

    def note_request(request):
        if not request.url.removeprefix("blob:").startswith((server.url + "/", "data:")):
            faults.append(request.url)

    page.on("console", note_message)
    page.on("pageerror", faults.append)
    page.on("request", note_request)
    yield page
    context.close()
    assert faults == []
