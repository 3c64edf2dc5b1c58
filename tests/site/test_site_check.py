"""The check that other tests and `.ci/run` rely on must itself find what is wrong."""

from drafting import write
from site_check import dead_links, doubled_ids, page_weights


def test_it_finds_each_kind_of_dead_link(tmp_path):
    links = ["b.html?on=1#here", "b.html#there", "c.html", "#mine", "#yours", "/b.html", "../b.html"]
    write(tmp_path, "a.html", '<p id="mine">' + "".join(f'<a href="{each}">' for each in links))
    write(tmp_path, "b.html", '<p id="here"><p id="here"><meta http-equiv="refresh" content="0;url=d.html">')
    content = '<content type="html">&lt;a href="f.html"&gt;</content>'
    write(tmp_path, "c.xml", f'<feed xmlns="http://www.w3.org/2005/Atom"><link href="e.html"/>{content}</feed>')
    assert doubled_ids(tmp_path) == ["b.html: here"]
    assert dead_links(tmp_path) == [
        *(f"a.html: {each}" for each in ("#yours", "../b.html", "/b.html", "b.html#there", "c.html")),
        "b.html: d.html",
        "c.xml: e.html",
        "c.xml: f.html",
    ]


def test_a_page_weighs_as_much_as_all_that_it_loads(tmp_path):
    page = '<script src="../../../../a.js" defer></script><link rel="stylesheet" href="../../../../a.css">'
    write(tmp_path / "en/solas/i/1", "index.html", page)
    write(tmp_path / "en/solas/i", "index.html", page)
    write(tmp_path, "a.js", "x" * 1000)
    write(tmp_path, "a.css", "x" * 200)
    assert page_weights(tmp_path) == [len(page) + 1200]
