"""How Portuguese defines a term."""

from ..defining import Defining

DEFINING = Defining(
    heading=r"\bdefini[cç](?:[aã]o|[oõ]es)\b",
    purpose="para (?:os? |a )?(?:efeitos?|fins|prop[oó]sitos?|aplica[cç][aã]o)(?: de aplica[cç][aã]o)?(?= d)"
    "|na aplica[cç][aã]o(?= d)|n[ao]s?(?= presentes? )|n(?=est[ae]s? )",
    proviso="(?:salvo|a menos que|a n[aã]o ser que) [^,:]{1,60}(?=[,:])",
    announces="seguintes (?:defini[cç][oõ]es|termos|express[oõ]es)|defini[cç][oõ]es seguintes",
    named="(?:o termo|a express[aã]o|a palavra|os termos|as express[oõ]es|as palavras) ",
    means=r",? (?:significam?|quer(?:em)? dizer|(?:é|são) definid[ao]s? como|t[eê]m o (?:mesmo )?significado)\b",
    copula=r" (?:é|são|inclui|incluem|compreendem?|designam?|refere-se)\b|:(?= |$)| [-–—](?= )",
    by="por ",
    understood=r",? (?:entendem?-se|se entendem?|deve entender-se)\b",
    understood_by="(?:entende-se|considera-se) por ",
    determiner=r"(?:[ao]s?|um|uma|tod[ao]s?|qualquer|aquel[ae]s?|que)\b",
    article="(?:[ao]s?|um|uma) ",
    qualifier=r"(?:em rela[cç][aã]o|relativamente|para (?:os )?(?:efeitos|fins)|no contexto|(?:(?<=\) )de|em) uma?|numa?)\b",
    joint=",? (?:e|ou) |, ",
    opener="est[ae]s?|isto|ess[ae]s?|quando|se|em|n[ao]s?|para|por|com|de|d[ao]s?|tod[ao]s?|cada|que|onde|n[aã]o|e|ou|nota",
    clause="que|se|quando|é|são|ser[aá]|dever[aá]|devem?|podem?|seguintes?",
    part="partes?",
    body="c[oó]digo",
    alternative=" ou ",
    elsewhere=r",? \(?(?:tal como |conforme |como )?definid[ao]s? (?:n[ao]s?|em)\b",
    everyday="comprimento altura largura boca área volume construído manual deteção detecção localização pessoa regra aprovado"
    " anexo instalado",
    proper="administração organização convenção código companhia parte comité",
    endings=(("oes", "ao"), ("aes", "ao"), ("ais", "al"), ("eis", "el"), ("ns", "m"), ("es", ""), ("e", ""), ("s", "")),
)
