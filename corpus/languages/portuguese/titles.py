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
        "MARPOL": (
            "Convenção Internacional para a Prevenção da Poluição por Navios",
            "Convenção Internacional para a Prevenção da Poluição Causada por Navios",
            "Convenção MARPOL",
        ),
        "LL": ("Convenção Internacional das Linhas de Carga", "Convenção Internacional sobre Linhas de Carga"),
        "LL-PROT-1988": (
            "Protocolo de 1988 relativo à Convenção Internacional das Linhas de Carga",
            "Protocolo de 1988 relativo à Convenção Internacional sobre Linhas de Carga",
        ),
        "STCW": (
            "Convenção Internacional sobre Normas de Formação, de Certificação e de Serviço de Quartos",
            "Convenção Internacional sobre Padrões de Instrução, Certificação e Serviço de Quarto",
            "Convenção STCW",
        ),
        "TONNAGE": (
            "Convenção Internacional sobre a Arqueação dos Navios",
            "Convenção Internacional sobre Medida de Tonelagem de Navios",
            "Convenção Internacional sobre Arqueação de Navios",
        ),
        "COLREG": ("Regulamento Internacional para Evitar Abalroamentos no Mar", "RIPEAM"),
        "BWM": (
            "Convenção Internacional para o Controlo e Gestão das Águas de Lastro e Sedimentos dos Navios",
            "Convenção Internacional para Controle e Gerenciamento da Água de Lastro e Sedimentos de Navios",
            "Convenção BWM",
        ),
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
