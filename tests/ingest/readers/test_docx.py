"""Word documents."""

from file_formats import notes, run, texts, word


def test_docx_numbers_its_lists():
    forms = [("decimal", "%1"), ("decimal", "%1.%2"), ("lowerRoman", "(%3)")]
    levels = "".join(
        f'<lvl ilvl="{n}"><start val="1"/><numFmt val="{form}"/><lvlText val="{text}"/></lvl>'
        for n, (form, text) in enumerate(forms)
    )
    numbering = (
        f'<abstractNum abstractNumId="0">{levels}</abstractNum><num numId="1"><abstractNumId val="0"/></num>'
        '<num numId="2"><abstractNumId val="0"/><lvlOverride ilvl="0"><startOverride val="7"/></lvlOverride></num>'
    )
    styles = '<style styleId="Rule"><pPr><numPr><numId val="1"/></numPr></pPr></style>'
    items = [(1, 0), (1, 1), (1, 2), (1, 2), (1, 1), (1, 2), (2, 0), (2, 1)]
    body = f'<p><pPr><pStyle val="Rule"/></pPr>{run("Bell")}</p>' + "".join(
        f'<p><pPr><numPr><ilvl val="{depth}"/><numId val="{n}"/></numPr></pPr>{run("Bell")}</p>' for n, depth in items
    )
    labels = ["1", "2", "2.1", "(i)", "(ii)", "2.2", "(i)", "7", "7.1"]
    assert texts(word(body, numbering=numbering, styles=styles)) == [f"{label} Bell" for label in labels]


def test_docx_tracked_changes_are_accepted():
    body = (
        f"<p>{run('Show a ')}<del><r><delText>red</delText></r></del><ins>{run('green')}</ins>{run(' lamp.')}</p>"
        f"<p><pPr><rPr><del/></rPr></pPr>{run('Ring ')}<moveFrom>{run('twice ')}</moveFrom></p><p>{run('the bell.')}</p>"
        f"<tbl><tr><trPr><del/></trPr><tc><p>{run('Gone')}</p></tc></tr>"
        f"<tr><tc><p>{run('Oil')}</p></tc><tc><p>{run('5')}</p></tc></tr></tbl>"
    )
    assert texts(word(body)) == ["Show a green lamp.", "Ring the bell.", "Oil\t5"]


def test_docx_footnotes_superscripts_and_formulas():
    fraction = f"<oMath><f><num>{run('B')}</num><den>{run('2')}</den></f></oMath>"
    raised = '<r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r>'
    body = f'<p>{run("Allow 9 m")}{raised}<r><footnoteReference id="5"/></r>{run(" or ")}{fraction}</p>'
    data = word(body, footnotes=f'<footnote id="5"><p><r><footnoteRef/></r>{run(" Net area")}</p></footnote>')
    assert notes(data) == [("Allow 9 m² or $\\frac{B}{2}$", "1", "Net area")]


def test_a_number_a_tab_and_words_are_a_paragraph():
    labels = ["1", "2bis", "（3）", ".4"]
    expected = [f"{label} 桨应能浮起。" for label in labels]
    assert (
        texts(word("".join(f"<p>{run(label)}<r><tab/></r>{run('桨应能浮起。')}</p>" for label in labels))) == expected
    )
    assert texts("<html><table>" + "".join(f"<tr><td><td>{label}<td>桨应能浮起。" for label in labels)) == expected
    assert texts("<html><table><tr><td>1<td>Oil<tr><td>2<td>Gas") == ["1\tOil", "2\tGas"]


def test_fields_that_draw_a_sign_or_an_equation():
    sign = '<r><instrText>SYMBOL 179 \\f "Symbol"</instrText></r>'
    equation = '<fldSimple instr="EQ \\f(1,2)"/>'
    assert texts(word(f"<p>{run('B ')}{sign}{run(' ')}{equation}</p>")) == ["B ≥ ⟦formula⟧"]
