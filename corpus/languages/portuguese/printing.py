"""Page numbers, notes and labels as Portuguese prints them."""

from ..printing import Printing

PRINTING = Printing(
    page=r"p[aá]g\w*\.?",
    page_of="de",
    table="tabela|quadro",
    note="nota",
    see_note="ver nota",
    new_wording=r"\(NR\)",  # Brazilian, for "nova redação"
    new_wording_variant=r"\(N\.?R\.?\)",
    quantity=r"de [a-z]+ de \d{4}\b",
    named_by_number="rafo",
    cites_number="rafos?$|^a$",
    after_part="(?<=[Pp]arte )",
    after_chapter="(?<=tulo )",
)
