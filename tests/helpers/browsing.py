"""Chromium for the site's tests. Any console error or remote request fails the test that caused it."""

from contextlib import contextmanager

from axe_playwright_python.sync_playwright import Axe

DESKTOP, PHONE = {"width": 1200, "height": 600}, {"width": 360, "height": 640}


@contextmanager
def watched(browser, **options):
    faults = []
    with browser.new_context(**{"viewport": DESKTOP} | options) as context:
        page = context.new_page()
        page.set_default_timeout(15_000)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda request: request.url.startswith(("file:", "data:")) or faults.append(request.url))
        yield page
    assert faults == []


def faults_of(page):
    options = {"resultTypes": ["violations"], "preload": False}  # axe cannot fetch a stylesheet from `file://`
    found = [
        f"{violation['id']}: {node['html'][:120]} {node['failureSummary']}"
        for violation in Axe().run(page, options=options).response["violations"]
        for node in violation["nodes"][:3]
    ]
    excess = page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")
    return found + [f"scrolls sideways by {excess} px"] * (excess > 0)
