"""The titles of instruments and certificates in Spanish."""

from ..titles import Titles

TITLES = Titles(
    instruments={
        "SOLAS": ("Convenio internacional para la seguridad de la vida humana en el mar", "Convenio SOLAS"),
        "SOLAS-PROT-1978": (
            "Protocolo de 1978 relativo al Convenio internacional para la seguridad de la vida humana en el mar",
        ),
        "SOLAS-PROT-1988": (
            "Protocolo de 1988 relativo al Convenio internacional para la seguridad de la vida humana en el mar",
        ),
        "MARPOL": ("Convenio internacional para prevenir la contaminación por los buques", "Convenio MARPOL"),
        "LL": ("Convenio internacional sobre líneas de carga", "Convenio de líneas de carga"),
        "STCW": ("Convenio internacional sobre normas de formación, titulación y guardia", "Convenio de formación"),
        "LL-PROT-1988": (
            "Protocolo de 1988 relativo al Convenio internacional sobre líneas de carga",
            "Protocolo de líneas de carga de 1988",
        ),
        "TONNAGE": ("Convenio internacional sobre arqueo de buques", "Convenio de arqueo"),
        "COLREG": ("Reglamento internacional para prevenir los abordajes", "Reglamento de abordajes"),
        "BWM": (
            "Convenio internacional para el control y la gestión del agua de lastre y los sedimentos de los buques",
            "Convenio BWM",
        ),
        "ISM": ("Código internacional de gestión de la seguridad",),
        "LSA": ("Código internacional de dispositivos de salvamento",),
        "FSS": ("Código internacional de sistemas de seguridad contra incendios",),
    },
    forms={
        "nuclear": "nuclear",
        "passenger": "pasaje",
        "cargo": "carga",
        "construction": "construc",
        "equipment": r"modelo e\b|seguridad del equipo",
        "radio": "radio",
        "exemption": "exencion",
        "record": "inventario",
    },
)
