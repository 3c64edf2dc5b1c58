"""The same passages and the same instruction in several languages."""

EN = [
    "Every barge of 24 metres or more shall carry 2 anchors.",
    "The capstan shall be inspected before 1 March 2011 by the Administration.",
    "The chain shall withstand a tension of 350 kN for 15 minutes.",
    "A certificate conforming to regulation 17 shall be kept in the cabin for 36 months.",
    "Pontoons of 500 tonnes are exempt.",
]
ES = [
    "Toda gabarra de 24 metros o más llevará 2 anclas.",
    "La Administración inspeccionará el cabrestante antes del 1 de marzo de 2011.",
    "La cadena resistirá una tensión de 350 kN durante 15 minutos.",
    "Se guardará en la cabina durante 36 meses un certificado conforme a la regla 17.",
    "Los pontones de 500 toneladas quedan exentos.",
]
ZH = [
    "24米及以上的驳船应配备2只锚。",
    "主管机关应在2011年3月1日之前检查绞盘。",
    "锚链应能承受350 kN的拉力达15分钟。",
    "符合第17条的证书应在舱室内保存36个月。",
    "500吨的浮箱可予免除。",
]
SWAP = {
    "en": 'Regulation 1\n1 In paragraph 1, the word "green" is replaced by the word "red".',
    "es": 'Regla 1\n1 En el párrafo 1 se sustituye la palabra "verde" por "rojo".',
}
