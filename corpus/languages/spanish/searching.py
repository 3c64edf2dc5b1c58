"""Word forms and loose citations in Spanish."""

from ..searching import Searching

# A short stem has two genders only if it is listed, so `puerto` is no form of `puerta`.
_ADJECTIVE = ".{6,}|.{2,}(?:ad|id|ic|iv|os)|fij|nuev|sec|alt|baj|llen|vaci|abiert|minim|maxim|extern|segur|propi"

SEARCHING = Searching(
    paradigms=(
        (".{2,}[aeiou]", "- s"),
        (".{2,}[^aeiou]", "- es"),
        (".{2,}", "z ces"),
        (_ADJECTIVE, "o a os as"),
        (".{3,}", "or ora ores oras"),
        (".{4,}", "ar a an en ara aran arse ando ado ada ados adas acion aciones"),
        (".{4,}", "er e en era eran erse iendo ido ida idos idas"),
        (".{4,}", "ir e en ira iran irse iendo ido ida idos idas"),
    ),
    around_symbol="resoluci[oó]n",
)
