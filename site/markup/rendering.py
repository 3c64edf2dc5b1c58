"""The template environment, and wording as safe HTML."""

import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from math import ceil
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from ...align.changes.words import Run
from ...corpus.text.dates import spell_date
from ...corpus.text.formulas import FORMULA
from ...corpus.text.messages import language_of, translated, without_instruction
from .formulas import mathml
from .paragraph_layout import Block, is_table, lay_out, one_side
from .pictures import with_slots
from .table_shape import SHORT, as_read, shape_of

_HERE = Path(__file__).parent.parent
_LAYOUT = re.compile(r"[$\t\n⟦]|^\s*$")
_MARKS = {"=": Markup("{}"), "-": Markup("<del>{}</del>"), "+": Markup("<ins>{}</ins>")}
_ROWS = {"=": Markup("<tr>{}</tr>"), "-": Markup('<tr class="gone">{}</tr>'), "+": Markup('<tr class="come">{}</tr>')}
_CODES = re.compile(r"(?=.*\w-\d)[\w()*,./°-]{1,7}(?: [\w()*,./°-]{1,7}){1,4}")
_WHOLE, _LONG = Markup('<span class="code">{}</span>'), ' class="long"'
_PADDING = 0.7  # ems that a printed cell takes besides its words


def inline(text: str) -> Markup:
    """Words inside one element, such as a heading: escaped, with formulas as MathML and a slot for each picture."""
    return Markup().join(mathml(part) if at % 2 else with_slots(part) for at, part in enumerate(FORMULA.split(text)))


def _marked(runs: Iterable[Run]) -> Markup:
    return Markup().join(
        _MARKS[sign].format(Markup('<span class="break"> </span>') if words == "\n" else inline(words))
        for sign, words in runs
    )


@lru_cache(maxsize=30_000)
def _cell(runs: tuple[Run, ...], scope: str) -> Markup:
    """A cell stays on one line unless it is `long`. Codes such as A-60 are then kept whole."""
    text = "".join(words for _, words in runs)
    long, inside = len(as_read(text)) > SHORT, _marked(runs)
    if long and _CODES.fullmatch(text):
        long = len(runs) == 1 and runs[0][0] == "="
        inside = Markup(" ").join(map(_WHOLE.format, text.split(" "))) if long else inside
    tag, scoped = ("th", f' scope="{scope}"') if scope and text.strip() else ("td", "")
    return Markup(f"<{tag}{scoped}{_LONG * long}>{inside}</{tag}>")


def _rows(rows: Block, first: str, others: str) -> Markup:
    """`first` and `others` are the scopes of the cells that are headers."""
    return Markup().join(
        _ROWS[row.sign].format(
            Markup().join(_cell(tuple(cell), others if at else first) for at, cell in enumerate(row.cells))
        )
        for row in rows
    )


def _table(block: Block) -> Markup:
    """`--ems` is the least width of the table, by which print chooses a size of type that fits."""
    shape = shape_of(block)
    count, ems = shape.header_rows, ceil(sum(shape.least) + _PADDING * len(shape.least))
    head = Markup("<thead>{}</thead>").format(_rows(block[:count], "col", "col")) if count else ""
    return Markup('<div class="grid{}" tabindex="0"><table style="--ems:{}">{}<tbody>{}</tbody></table></div>').format(
        " named" * shape.named_rows, ems, head, _rows(block[count:], "row" * shape.named_rows, "")
    )


def _block(block: Block) -> Markup:
    return _table(block) if is_table(block) else Markup("<p>{}</p>").format(_marked(block[0].cells[0]))


def redline(runs: Iterable[Sequence[str]], side: str = "") -> Markup:
    """Word runs as paragraphs and tables with `ins` and `del`; with `side`, only the old ("-") or the new ("+") text."""
    return _rendered(tuple((sign, words) for sign, words in (one_side(runs, side) if side else runs)))


@lru_cache(maxsize=30_000)
def _rendered(runs: tuple[Run, ...]) -> Markup:
    if len(runs) == 1 and not _LAYOUT.search(runs[0][1]):
        return Markup("<p>{}</p>").format(_MARKS[runs[0][0]].format(runs[0][1]))
    return Markup().join(map(_block, lay_out(runs)))


def wording(text: str) -> Markup:
    """Plain text as paragraphs and tables."""
    return redline([("=", text)])


def told(message: str, lang: str, quoting: bool = True) -> Markup:
    """A stored message in the page's language, or else marked with its own. `quoting` keeps its instruction."""
    said, own = (translated if quoting else without_instruction)(message, lang), language_of(message, lang)
    return escape(said) if own == lang else Markup('<span lang="{}">{}</span>').format(own, said)


def css_string(text: str) -> Markup:
    """Text as a string of CSS, in which nothing is markup."""
    return Markup(
        '"' + "".join(each if each.isalnum() or each in " ,.-/" else f"\\{ord(each):06x} " for each in text) + '"'
    )


@cache
def stylesheet(*names: str) -> Markup:
    """Files of `static/`, joined, for a `style` element."""
    return Markup("\n".join((_HERE / "static" / name).read_text("utf-8") for name in names))


@cache
def environment() -> Environment:
    """Loads `templates/` with autoescape on; a name that is not defined is an error."""
    templates = Environment(
        loader=FileSystemLoader(_HERE / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    templates.filters.update(inline=inline, wording=wording, redline=redline, spell_date=spell_date)
    templates.globals.update(stylesheet=stylesheet, translated=translated, told=told)
    templates.filters.update(css_string=css_string)
    return templates
