"""Word forms and loose citations in Portuguese."""

from ..searching import Searching

# A short stem has two genders only if it is listed, so `porto` is no form of `porta`.
_ADJECTIVE = ".{6,}|.{2,}(?:ad|id|ic|iv|os)|fix|nov|sec|alt|baix|chei|vazi|abert|minim|maxim|segur"

SEARCHING = Searching(
    paradigms=(
        (".{2,}[aeiou]", "- s"),
        (".{2,}[rsz]", "- es"),
        (".{2,}", "ao oes aes aos"),
        (".{2,}", "m ns"),
        (".{2,}[aeou]", "l is"),
        (".{2,}", "il is eis"),
        (_ADJECTIVE, "o a os as"),
        (".{3,}", "or ora ores oras"),
        (".{4,}", "ar a am em ara arao ando ado ada ados adas acao acoes"),
        (".{3,}", "er e em era erao endo ido ida idos idas"),
        (".{4,}", "ir e em ira irao indo ido ida idos idas"),
    ),
    around_symbol="resolu[cç][aã]o",
)
