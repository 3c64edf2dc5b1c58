"""Every page and anchor that a release wrote for its sample is in this release's site of the same corpus."""

from contextlib import closing

import pytest
from playwright.sync_api import expect
from releases import RELEASES, each_release, recorded, unpack
from site_check import dead_links
from surface import anchors

from inforce.cli import Corpus

FOLDERS = {"a fresh folder": "fresh", "its own folder": "inforce-demo/site"}
each_folder = pytest.mark.parametrize("folder", FOLDERS.values(), ids=FOLDERS)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    found = {release: unpack(release, tmp_path_factory.mktemp(release), "inforce-demo/") for release in RELEASES}
    for top in found.values():
        with closing(Corpus(top / "inforce-demo")) as corpus:
            for folder in FOLDERS.values():
                corpus.site(top / folder)
    return found


@each_folder
@pytest.mark.parametrize("release", RELEASES)
def test_every_page_and_anchor_is_there(built, release, folder):
    then, now = recorded(release)["pages"], anchors(built[release] / folder)
    assert then and then.keys() - now.keys() == set()
    lost = {name: set(held.split()) - set(now[name].split()) for name, held in then.items()}
    assert {name: each for name, each in lost.items() if each} == {}
    assert dead_links(built[release] / folder) == []


@pytest.mark.parametrize("release", RELEASES)
def test_no_page_of_the_release_is_left_in_its_own_folder_as_it_was(built, release):
    fresh, own = (built[release] / folder for folder in FOLDERS.values())
    assert [
        name for name in recorded(release)["pages"] if (own / name).read_bytes() != (fresh / name).read_bytes()
    ] == []


@pytest.mark.parametrize(("release", "address"), each_release("addresses"))
def test_a_documented_address_opens_on_its_subject(page, built, release, address):
    page.goto(f"{(built[release] / 'inforce-demo/site').as_uri()}/en/{address}")
    if address.endswith("#4.2"):
        expect(page.locator('.p[id="4.2"]:target')).to_contain_text("lifejackets for all persons on board")
    elif "?q=ramp" in address:
        expect(page.locator("#results")).to_contain_text("non-slip surface")
    elif "?from=" in address:
        expect(page.locator("#results")).to_contain_text("and a light")
    elif "?with=zh" in address:
        expect(page.locator("main")).to_contain_text("救生")
    else:
        expect(page.locator("main")).to_contain_text("FSC.3(8)" if "fsc-3" in address else "Chapter I")
