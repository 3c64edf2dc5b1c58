"""Page numbers, notes and labels as Chinese prints them."""

from ..printing import Printing

PRINTING = Printing(
    page_after="[页頁]",
    table="表",
    adopted_after="通[过過]",
    dash="一(?![般个切])",
    heading_rewrites=((r"^第 ?(\d+) ?([条條]) ?之 ?(\d+)", r"第\1-\3\2"), (r"^第 ?(\d+) ?([条條]) ?之 ?", r"第\1\2之")),
    scan_rewrites=(  # Roman numerals taken for characters of like shape
        (r"(?<=第)[工T](?=章|[-/]\d)|(?<=附[则則])[工T](?![作程具业業])", "I"),
        (r"(?<=第)[开開Ⅱ](?=章|[-/]\d)", "II"),
        (r"(?<=第)[亚亞Ⅲ](?=章|[-/]\d)", "III"),
    ),
    quantity="[年月日]",
)
