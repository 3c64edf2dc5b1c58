"""Page numbers, notes and labels as English prints them."""

from ..printing import Printing

PRINTING = Printing(
    page=r"pag\w*\.?",
    page_of="of",
    table="table",
    quantity=r"(?:tonnes|tons|per cent|knots|air changes|(?:Jan|Febr)uary|March|April|May \d"
    r"|June|July|August|(?:Septem|Octo|Novem|Decem)ber)\b",
    named_by_number="graph|regulation|section|class|table|figure|annex|part|type|note|and",
    cites_number="graphs?$|tions?$|^(?:and|or|to|a|of|than|in)$",
    after_part="(?<=[Pp]art )",
    after_chapter="(?<=chapter )",
)
