import pytest
from browsing import watched
from playwright.sync_api import sync_playwright
from prerequisites import CHROMIUM, program

_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="module")
def browser():
    path = program(*CHROMIUM)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_QUIET)
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def site(sample, tmp_path_factory):
    """The address of the sample's site. Shared: do not change it."""
    return sample.site(tmp_path_factory.mktemp("a site"))["address"].removesuffix("index.html")


@pytest.fixture
def page(browser):
    with watched(browser) as page:
        yield page
