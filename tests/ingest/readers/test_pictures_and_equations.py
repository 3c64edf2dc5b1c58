"""What is not running text in Word, HTML and Markdown."""

import base64
import io
import zipfile

from file_formats import read, run, texts, word, zipped

from inforce.corpus.model.pictures import collecting, keep

PICTURE = b"\x89PNG of a davit"
URI = f"data:image/png;base64,{base64.b64encode(PICTURE).decode()}"


def with_picture(body):
    with zipfile.ZipFile(io.BytesIO(word(body))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    links = (
        '<Relationship Id="a" Target="media/1.png"/><Relationship Id="b" Target="media/1.png" TargetMode="External"/>'
    )
    parts["word/_rels/document.xml.rels"] = f"<Relationships>{links}</Relationships>"
    return zipped(parts | {"word/media/1.png": PICTURE})


def test_a_picture_is_kept_in_its_place():
    mark = keep(PICTURE, "png", "figure")
    for data in (
        with_picture(f'<p>{run("See ")}<r><drawing><blip embed="a"/></drawing></r></p>'),
        with_picture(f'<p>{run("See ")}<r><pict><imagedata id="a"/></pict></r></p>'),
        f'<html><p>See <img src="{URI}">',
        f'See <img src="{URI}">',
        f'See ![a davit]({URI} "title")',
        f"See ![a davit][d]\n\n[d]: {URI}",
    ):
        with collecting() as folder:
            assert texts(data) == [f"See {mark}"]
            assert [each.read_bytes() for each in folder.iterdir()] == [PICTURE]


def test_a_linked_picture_is_only_marked():
    linked = with_picture('<p><r><drawing><blip embed="b"/></drawing></r></p>')
    assert texts(linked) == texts("<html><img src=a.png>") == texts("![](my davit (2).png)") == ["⟦figure⟧"]


def test_an_equation_object_keeps_its_picture():
    body = '<p><r><object><imagedata id="a"/><OLEObject ProgID="Equation.DSMT4"/></object></r></p>'
    assert texts(with_picture(body)) == [keep(PICTURE, "png", "formula")]


def test_a_text_box_is_read_once_and_is_no_figure():
    box = f"<txbxContent><p>{run('Keep clear.')}</p></txbxContent>"
    both = f"<AlternateContent><Choice><drawing>{box}</drawing></Choice><Fallback><pict>{box}</pict></Fallback></AlternateContent>"
    assert texts(word(f"<p>{run('Exits.')}<r>{both}</r></p>")) == ["Exits.", "Keep clear."]


def test_arrays_and_matrices_keep_their_cells_apart():
    one, two = (f"<e>{run(each)}</e>" for each in ("1", "2%"))
    row = r"$\begin{matrix} 1 & 2\% \end{matrix}$"
    assert texts(word(f"<p><oMath><eqArr>{one}{two}</eqArr></oMath></p>")) == [row.replace("&", r"\\")]
    assert texts(word(f"<p><oMath><m><mr>{one}{two}</mr></m></oMath></p>")) == [row]
    math = "<math><mtable><mtr><mtd><mn>1</mn></mtd><mtd><mn>2%</mn></mtd></mtr></mtable></math>"
    assert texts(f"<html><p>{math}") == texts(math) == [row]


def test_cells_that_start_late_or_span():
    cell = f"<tc><p>{run('Oil')}</p></tc>"
    assert texts(word(f'<tbl><tr><trPr><gridBefore val="2"/></trPr>{cell}</tr></tbl>')) == ["\t\tOil"]
    table = "<table><tr><td rowspan=2>Oil<td>5<tr><td>7</table>"
    assert texts(f"# Tanks\n\n{table}") == ["Tanks", "Oil\t5", "\t7"]


def test_paragraphs_made_of_spans():
    expected = ["1 Oars shall float.", "2 Flares shall be red."]
    for sheet, kind in (("", "doc-p"), ("<style>.t{display:block}</style>", "t"), ("", "")):
        assert (
            texts(f"<html>{sheet}<div>" + "".join(f'<span class="{kind}">{each}</span>' for each in expected))
            == expected
        )
    assert texts("<html><div><span>Oars shall </span><span>float.</span>") == ["Oars shall float."]


def test_markdown_lines_keep_their_numbers():
    assert read("<!-- a\nb -->\nOars <s>may\nnot</s> float.\n\nFlares burn.")[-1].line == 6


def test_a_comment_that_stands_for_a_formula_is_marked():
    assert texts("Use <!-- formula-not-decoded --> oars.<!-- checked -->") == ["Use ⟦formula⟧ oars."]
