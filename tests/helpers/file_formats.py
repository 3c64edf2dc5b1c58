"""Small PDF and Word files made from their parts, and what is read from them."""

import io
import re
import zipfile

from inforce.corpus.store.sources import Source
from inforce.ingest.documents.source_file import blocks_of


def read(data, name="file"):
    return blocks_of(Source(name, data.encode() if isinstance(data, str) else data))


def texts(data, name="file"):
    return [block.text for block in read(data, name)]


def notes(data):
    return [(block.text, *note[:2]) for block in read(data) for note in block.footnotes]


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def word(body, **parts):
    """A DOCX from XML written without its prefix."""
    space = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    prefixed = {
        part: re.sub(r'(</?| (?=\w+="))', r"\1w:", xml)
        for part, xml in (parts | {"document": f"<body>{body}</body>"}).items()
    }
    return zipped({f"word/{part}.xml": f"<w:{part} {space}>{xml}</w:{part}>" for part, xml in prefixed.items()})


def run(text):
    return f"<r><t>{text}</t></r>"


def pdf(*pages, trailer=""):
    """A PDF whose pages hold (x, y, size, text), or operators as a string. Font S is Symbol."""
    font = (
        "<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>/S<</Type/Font/Subtype/Type1/BaseFont/Symbol>>>>>>"
    )
    kids = " ".join(f"{3 + 2 * n} 0 R" for n in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]>>"]
    for n, page in enumerate(pages):
        drawn = "\n".join(
            each if isinstance(each, str) else "BT /F {2} Tf {0} {1} Td ({3}) Tj ET".format(*each) for each in page
        )
        objects.append(f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 600]/Resources{font}/Contents {4 + 2 * n} 0 R>>")
        objects.append(f"<</Length {len(drawn)}>>stream\n{drawn}\nendstream")
    body = "".join(f"{n} 0 obj\n{each}\nendobj\n" for n, each in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer\n<</Root 1 0 R{trailer}>>\n%%EOF".encode()


PRINTED = pdf(
    [
        (50, 560, 10, "Harbour Gazette, page 7"),
        (50, 500, 10, "1"),
        (80, 500, 10, "A deck of 9 m"),
        (142, 504, 6, "2"),
        (148, 500, 10, "needs a lamp."),
        (211, 504, 6, "1"),
        (50, 120, 10, "2"),
        (80, 120, 10, "Every barge that lies at a mooring after sunset shall show a"),
        (50, 80, 8, "1 Oil lamps will do."),
    ],
    [
        (50, 560, 10, "Harbour Gazette, page 8"),
        (80, 500, 10, "Class B lamp."),
        *[(50, 460, 10, "Length of"), (50, 448, 10, "barge"), (200, 460, 10, "Lamps on"), (200, 448, 10, "deck")],
        *[(50, 430, 10, "Up to 20 m"), (200, 430, 10, "2")],
    ],
)
