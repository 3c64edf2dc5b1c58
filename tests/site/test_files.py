"""The site as files: its links, its escaping, rebuilding and serving. `test_browser` has what needs a browser."""

import json
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from drafting import files, resolution, write
from hosting import served
from lxml import html
from planted_markup import IMAGE, SCRIPT, marked_up_site
from site_check import dead_links, doubled_ids
from typer.testing import CliRunner

from inforce.cli import InforceError
from inforce.cli.commands.app import app


def pages_of(folder):
    return {path: html.fromstring(path.read_text("utf-8")) for path in folder.rglob("*.html")}


def addresses(page):
    return [each for each in page.xpath("//@href | //@src | //@action") if each != "data:,"]


@pytest.fixture(scope="module")
def site(sample, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site").resolve()
    sample.site(folder)
    return folder


@pytest.fixture(scope="module")
def marked_up(tmp_path_factory):
    return marked_up_site(tmp_path_factory.mktemp("marked-up").resolve())


@pytest.mark.parametrize("which", ["site", "marked_up"])
def test_every_link_is_relative_and_leads_to_a_page_and_anchor_of_the_site(which, request):
    folder = request.getfixturevalue(which)
    assert (dead_links(folder), doubled_ids(folder)) == ([], [])


def test_markup_in_a_source_stays_text(marked_up):
    pages = pages_of(marked_up)
    planted = "//*[@data-planted] | //img | //script[not(@src)] | //@*[starts-with(name(), 'on') or starts-with(., 'javascript:')]"
    assert [path for path, page in pages.items() if page.xpath(planted)] == [marked_up / "404.html"]
    assert [each.tag for each in pages[marked_up / "404.html"].xpath(planted)] == ["script"]  # its own
    version = pages[marked_up / "en/solas/i/1/2010-01-01.html"]
    assert IMAGE in version.xpath("string(//section[@id='1']/h2)")
    assert SCRIPT in version.get_element_by_id("1.1").text_content()
    assert IMAGE in version.xpath("string(//table)")
    assert IMAGE in pages[marked_up / "en/solas/i/changes-2010-01-01.html"].text_content()
    assert IMAGE in pages[marked_up / "en/resolutions/msc-901-70.html"].text_content()


def test_a_rebuild_gives_the_same_files(sample, site):
    before = files(site)
    sample.site(site)
    assert files(site) == before


def test_a_rebuild_removes_its_own_stale_data_and_nothing_else(make, tmp_path):
    corpus, folder = make(resolution("#### Regulation 1\n1 Paragraph 4 is deleted.", chapter="II")), tmp_path / "site"
    write(folder, "CNAME", "mine")
    corpus.site(folder)
    stale = [folder / "data/solas/ii.js"]
    assert all(path.exists() for path in stale)
    others = [folder / "CNAME", write(folder / "en/resolutions", "mine.html", "mine")]
    corpus.remove("source-1.md")
    corpus.site(folder)
    assert not any(path.exists() for path in stale)
    assert [path.read_text() for path in others] == ["mine", "mine"]


@pytest.mark.parametrize("name", ["index.html", "assets/site.css"])
def test_a_file_in_the_way_is_never_overwritten(make, tmp_path, name):
    corpus, path = make(), tmp_path / "site" / name
    write(path.parent, path.name, "mine")
    for _ in range(2):  # the first refusal must not record the file as the site's own
        with pytest.raises(InforceError, match="not written by inforce"):
            corpus.site(tmp_path / "site")
    assert path.read_text() == "mine"


def test_a_damaged_list_of_files_deletes_nothing_outside_the_site(make, tmp_path):
    corpus, folder, outside = make(), tmp_path / "site", write(tmp_path, "outside.txt", "mine")
    write(folder, ".inforce-site", f'"../outside.txt"\n{json.dumps(str(outside))}\n"cut sho')
    corpus.site(folder)
    assert outside.read_text() == "mine"


def fetch(host, path):
    with closing(HTTPConnection(urlsplit(host).netloc, timeout=30)) as connection:
        connection.request("GET", path)
        response = connection.getresponse()
        return response.status, response.read()


def test_serve_answers_on_loopback_and_a_site_works_under_a_sub_path(sample, tmp_path):
    sample.site(tmp_path / "law/ferries")
    with served(sample.folder, tmp_path) as host:
        assert fetch(host, "/") == (200, (tmp_path / "index.html").read_bytes())
        waiting, seen = ["/law/ferries/index.html"], set()
        while waiting:
            if (path := waiting.pop()) in seen:
                continue
            seen.add(path)
            status, body = fetch(host, path)
            assert (status, path.startswith("/law/ferries/")) == (200, True), path
            if path.endswith(".html"):
                waiting += [urlsplit(urljoin(path, each)).path for each in addresses(html.fromstring(body))]
    assert {f"/law/ferries/zh/ferry/ii/{name}.html" for name in ("from-2020-01-01", "3/2006-01-01")} <= seen


def test_the_demo_gives_the_address_of_its_site(tmp_path):
    result = CliRunner().invoke(app, ["demo", str(tmp_path / "demo")])
    assert result.exit_code == 0
    address = urlsplit(result.stdout.splitlines()[-1].partition("Open the site at ")[2])
    assert address.scheme == "file"
    assert Path(unquote(address.path)).samefile(tmp_path / "demo/site/index.html")
