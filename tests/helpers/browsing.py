"""Chromium for the site's tests. Any console error or remote request fails the test that caused it."""

from contextlib import contextmanager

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
