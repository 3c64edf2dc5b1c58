"""Where a text uses defined terms."""

import pytest

from inforce.corpus.text.term_uses import TermFinder

TERMS = {
    "en": ["Kite", "Kite deck", "Spare battery", '"K" class lines', "KRU", "Length", "Organization", "a tow post"],
    "es": ["Cubierta de cometas", "Luz de tope", "Embarcación auxiliar"],
    "pt": ["Embarcação de apoio", "Sinal visual"],
    "zh": ["风筝", "风筝甲板", "船"],
}


@pytest.mark.parametrize(
    ("lang", "text", "used"),
    [
        ("en", "Kites stay on the kite decks, by the tow post.", ["Kites", "kite decks", "tow post"]),
        ("en", "Stow the kite. Deck lights stay on.", ["kite"]),
        ("en", "Two spare batteries and a “K” class line.", ["spare batteries", "“K” class line"]),
        ("en", "A kiteboard is kite-shaped.", []),
        ("en", "The KRU is no kru.", ["KRU"]),
        ("en", "An organization known to the Organization.", ["Organization"]),
        ("en", "The length of a hose, and the ship's length (L).", ["length"]),
        ("en", "Carry an International Kite Certificate.", []),
        ("en", "A kite as defined in the Sail Code.", []),
        ("es", "Las luces de tope de las embarcaciones auxiliares.", ["luces de tope", "embarcaciones auxiliares"]),
        ("pt", "As embarcações de apoio fazem sinais visuais.", ["embarcações de apoio", "sinais visuais"]),
        ("zh", "船上的風箏應存放在风筝甲板上。", ["風箏", "风筝甲板"]),
    ],
)
def test_uses(lang, text, used):
    assert [text[start:end] for start, end, _ in TermFinder(TERMS[lang], lang).uses(text)] == used
