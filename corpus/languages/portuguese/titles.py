"""The titles of instruments and certificates in Portuguese."""

from ..titles import Titles

TITLES = Titles(
    instruments={
        "SOLAS": ("Convenção Internacional para a Salvaguarda da Vida Humana no Mar", "Convenção SOLAS"),
        "SOLAS-PROT-1978": (
            "Protocolo de 1978 relativo à Convenção Internacional para a Salvaguarda da Vida Humana no Mar",
        ),
        "SOLAS-PROT-1988": (
            "Protocolo de 1988 relativo à Convenção Internacional para a Salvaguarda da Vida Humana no Mar",
        ),
        "MARPOL": ("Convenção Internacional para a Prevenção da Poluição por Navios",),
        "LL": ("Convenção Internacional das Linhas de Carga",),
        "ISM": ("Código Internacional de Gestão da Segurança",),
    },
    forms={
        "nuclear": "nuclear",
        "passenger": "passageiros",
        "cargo": "carga",
        "construction": "construc",
        "equipment": r"modelo e\b|seguranca do equipamento",
        "radio": "radio",
        "exemption": "isencao",
        "record": "relacao de",
    },
)
