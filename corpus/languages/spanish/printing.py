"""Page numbers, notes and labels as Spanish prints them."""

from ..printing import Printing

PRINTING = Printing(
    page=r"p[aá]g\w*\.?",
    page_of="de",
    table="tabla|cuadro",
    quantity=r"de [a-z]+ de \d{4}\b",
    named_by_number="rafo|regla|clase",
    cites_number="rafos?$|^(?:y|a)$",
    after_part="(?<=[Pp]arte )",
    after_chapter="(?<=tulo )",
)
