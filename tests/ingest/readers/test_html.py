"""Web pages."""

import pytest
from file_formats import notes, texts


def test_html_lists_tables_and_what_is_left_out():
    page = """<html><nav>Home</nav><script>let a</script><ol start=3><li><p>Lamps:<ol type=i><li>red<li value=4>CO<sub>2</sub>
        </ol></ol><table><tr><td rowspan=2>Oil<td>5<td>6<tr><td>7<td>8</table><p>a &lt;b&gt; *c* <del>d</del></html><p>End"""
    assert texts(page) == ["3. Lamps:", "i. red", "iv. CO₂", "Oil\t5\t6", "\t7\t8", "a <b> *c*", "End"]


def test_html_linked_footnote():
    page = '<html><p>Show a lamp.<sup><a href="#fn1">1</a></sup><p>Ring.<ol><li id=fn1>Oil will do.</ol>'
    assert texts(page) == ["Show a lamp.", "Ring."]
    assert notes(page) == [("Show a lamp.", "1", "Oil will do.")]


@pytest.mark.parametrize(("charset", "text"), [("big5", "附件"), ("gb2312", "附件"), ("iso-8859-1", "Seção")])
def test_html_declared_charset(charset, text):
    assert texts(f'<meta charset="{charset}"><p>{text}'.encode(charset)) == [text]
