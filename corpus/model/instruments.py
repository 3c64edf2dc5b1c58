"""The instruments that resolutions amend, known by their titles."""

from collections.abc import Mapping, Sequence

from rapidfuzz import fuzz

from ..text.folding import squeeze

Instruments = Mapping[str, Sequence[str]]

KNOWN: Instruments = {
    "SOLAS": (
        "International Convention for the Safety of Life at Sea",
        "SOLAS Convention",
        "Convenio internacional para la seguridad de la vida humana en el mar",
        "Convenio SOLAS",
        "Convenção Internacional para a Salvaguarda da Vida Humana no Mar",
        "Convenção SOLAS",
        "国际海上人命安全公约",
    ),
    "SOLAS-PROT-1978": (
        "Protocol of 1978 relating to the International Convention for the Safety of Life at Sea",
        "Protocolo de 1978 relativo al Convenio internacional para la seguridad de la vida humana en el mar",
        "Protocolo de 1978 relativo à Convenção Internacional para a Salvaguarda da Vida Humana no Mar",
        "国际海上人命安全公约1978年议定书",
    ),
    "SOLAS-PROT-1988": (
        "Protocol of 1988 relating to the International Convention for the Safety of Life at Sea",
        "Protocolo de 1988 relativo al Convenio internacional para la seguridad de la vida humana en el mar",
        "Protocolo de 1988 relativo à Convenção Internacional para a Salvaguarda da Vida Humana no Mar",
        "国际海上人命安全公约1988年议定书",
    ),
    "MARPOL": (
        "International Convention for the Prevention of Pollution from Ships",
        "Convenio internacional para prevenir la contaminación por los buques",
        "Convenção Internacional para a Prevenção da Poluição por Navios",
        "国际防止船舶造成污染公约",
    ),
    "LL": (
        "International Convention on Load Lines",
        "Convenio internacional sobre líneas de carga",
        "Convenção Internacional das Linhas de Carga",
        "国际载重线公约",
    ),
    "STCW": (
        "International Convention on Standards of Training, Certification and Watchkeeping",
        "Convenio internacional sobre normas de formación, titulación y guardia",
        "海员培训、发证和值班标准国际公约",
    ),
    "ISM": (
        "International Management Code for the Safe Operation of Ships",
        "International Safety Management (ISM) Code",
        "Código internacional de gestión de la seguridad",
        "Código Internacional de Gestão da Segurança",
        "国际安全管理规则",
    ),
    "LSA": (
        "International Life-Saving Appliance (LSA) Code",
        "Código internacional de dispositivos de salvamento",
        "国际救生设备规则",
    ),
    "FSS": (
        "International Code for Fire Safety Systems",
        "Código internacional de sistemas de seguridad contra incendios",
        "国际消防安全系统规则",
    ),
}


def instrument_in(title: str, instruments: Instruments) -> str:
    """The instrument that a title names; of two, the one named at greater length. Empty if there is none."""
    key = squeeze(title[:1000])
    best = (0.0, "")
    for name, titles in instruments.items():
        for known in map(squeeze, titles):
            if known and len(known) <= len(key) + 3 and (score := fuzz.partial_ratio(known, key)) >= 92:
                best = max(best, (len(known) * (score - 90), name))
    return best[1]
