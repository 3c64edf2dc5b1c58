"""Warnings, reasons and remarks in Portuguese."""

from ..messages import Messages

MESSAGES = Messages(
    contractions={"de o": "do", "de a": "da", "em o": "no", "em a": "na", "por o": "pelo", "por a": "pela"},
    templates={
        "warning.refused": "não foi aplicada porque {reason}: {instruction}",
        "warning.not_applied": "não foi aplicada porque {reason}",
        "warning.none_applied": "nenhuma das suas {count} instruções é aplicada porque {reason}",
        "warning.target_not_held": "o texto que {symbol} emenda aqui não está disponível: {instruction}",
        "warning.second_number": (
            "{symbol} insere pela segunda vez o número {ref}, pelo que os números seguintes podem ter mudado: "
            "{instruction}"
        ),
        "warning.amends_absent": "{symbol} emenda {ref}, que não consta do texto anterior disponível",
        "warning.replaces_absent": "{symbol} substitui {ref}, que não consta do texto anterior disponível",
        "warning.old_wording_hidden": (
            "{symbol} substitui {ref}, que não consta do texto anterior disponível; a redação anterior pode "
            "continuar aqui sem o seu número"
        ),
        "warning.insertion_not_held": (
            "{symbol} emenda {ref}, mas a emenda que introduziu essa disposição não está disponível"
        ),
        "warning.rewritten": (
            "{symbol} cita {refs}, mas o texto anterior disponível tem parágrafos com letras: uma emenda não "
            "disponível tinha reescrito o capítulo, pelo que não se dá a redação anterior"
        ),
        "warning.numbering": (
            "a numeração salta {steps} antes de {ref}: um número perdeu-se ou foi mal lido, ou falta uma emenda"
        ),
        "warning.repeat": "o mesmo texto consta duas vezes, em {ref} e em {ref2}",
        "warning.reference": "remete para {ref}, que não existe no texto disponível",
        "warning.conflict": "duas disposições têm o número {ref}: a de {symbol} e a de {symbol2}",
        "warning.outdated": "{symbol} alterou este texto, mas só está disponível em {languages}: {instruction}",
        "warning.with_gist": "{gist}. {warning}",
        "warning.overtaken": (
            "{symbol} alterou aqui o texto anterior depois de adotada esta redação de {symbol2}, e pode destinar-se "
            "a alterar também esta: {instruction}"
        ),
        "warning.edition_early": (
            "a edição de {day} já contém uma alteração de {symbol}, que só entra em vigor em {day2}"
        ),
        "warning.edition_picture": (
            "a edição de {day} tem uma imagem{files} em vez de uma fórmula; dá-se a fórmula anterior, sem verificação"
        ),
        "warning.edition_differs": "a edição de {day}, disponível só em {languages}, tem aqui outra redação",
        "warning.edition_incomparable": (
            "a edição de {day}, disponível só em {languages}, não pode ser comparada com esta redação anterior"
        ),
        "warning.edition_lacks": "à edição de {day} parece faltar a alteração que {symbol} fez aqui antes dessa data",
        "warning.edition_otherwise": (
            "a edição de {day} dá a {ref} uma redação diferente da que {symbol} deixou: contém uma emenda não "
            "disponível, ou falta-lhe essa, ou um dos dois textos foi mal lido"
        ),
        "warning.edition_ends": (
            "a edição de {day} termina antes de {ref}, que nenhuma resolução disponível suprime: a edição pode estar "
            "incompleta"
        ),
        "warning.other_language": "esta redação não está disponível em {language}; é dada em {languages}",
        "warning.no_base": "o texto de base de {ref} não está disponível",
        "warning.amendments_only": (
            "o texto de base de {ref} não está disponível; só se mostra o que as emendas fornecem na íntegra"
        ),
        "warning.no_text": "não há texto de {ref} disponível para essa data",
        "warning.ship_wording": (
            "este navio rege-se pela redação de {ref} em vigor até {date}, que não está disponível na íntegra"
        ),
        "warning.application": "não é possível deduzir a que navios se aplica de «{words}»",
        "warning.application_within": "não é possível deduzir a que navios se aplica de «{words}» em «{clause}»",
        "warning.changes_missing": "{reason}, pelo que faltam as suas alterações",
        "warning.cited_only": (
            "um ato nacional cita {symbol}, que não está disponível; as suas alterações faltam no texto consolidado"
        ),
        "warning.figures_differ": (
            "o texto em {language} diz {theirs} onde o texto em {language2} diz {ours} ({file}, linha {line})"
        ),
        "warning.numbered_otherwise": (
            "o texto em {language} dá-lhe o número {printed}; segue-se outra versão, que diz {label}"
        ),
        "warning.breaks_off": "o texto em {language} interrompe-se onde o texto em {language2} continua",
        "warning.copy_differs": "face ao exemplar utilizado ({file}, linha {line}), este {differences}",
        "warning.copies_differ": "os exemplares divergem: {file} diz «{ours}» e {file2}, «{theirs}»",
        "warning.adoption_differs": "esta versão foi adotada em {date} e as outras, em {date2}",
        "warning.act_differs": "o ato nacional indica {dates} para {event}; a própria resolução indica {dates2}",
        "warning.register_differs": "o registo indica {dates} para {event}; na resolução lê-se {dates2}",
        "warning.new_text_breaks_off": "o novo texto de {symbol} interrompe-se em {place}, pelo que pode faltar o fim",
        "warning.words_unplaced": (
            "não foi possível situar palavras da linha {line} de {file}, que podem faltar: «{words}»"
        ),
        "warning.words_unaccounted": (
            "há palavras do ficheiro que não estão em nenhuma disposição, instrução ou nota: «{words}»"
        ),
        "warning.version_reads": "esta versão lê-se assim: {operations}; segue-se {file}: {operations2}",
        "warning.file_reads": "{file} lê-se assim: {operations}; segue-se {file2}: {operations2}",
        "warning.note_astray": "esta nota trata de {ref}, que não está disponível",
        "warning.unknown_instrument": "emenda um instrumento desconhecido («{title}»); declare-o em corpus.toml",
        "warning.kept_as_text": (
            "a resolução que começa aqui não pôde ser lida e é guardada como texto simples ({error})"
        ),
        "warning.amending_text": (
            "é um texto de emenda, não um texto de base; as suas instruções aplicam-se desde a data indicada"
        ),
        "warning.scan_unread": "a página {pages} pode ser uma digitalização, que {need}",
        "warning.suspect": "a digitalização pode ter sido mal lida em {suspects}",
        "warning.probably": "a digitalização pode ter sido mal lida em «{word}»: provavelmente «{meant}»",
        "warning.perhaps": "a digitalização pode ter sido mal lida em «{word}»: talvez «{meant}»",
        "warning.number_inferred": "o número foi deduzido; não consta da fonte",
        "unreadable.picture_kept": "há aqui uma {picture} que não pôde ser lida como texto e é guardada como {file}",
        "unreadable.picture_missing": "há aqui uma {picture} que falta na fonte ou não pôde ser lida",
        "unreadable.pictures_missing": "há aqui {count} {picture}s que faltam na fonte ou não puderam ser lidas",
        "unreadable.layout_lost": (
            "a fonte perdeu a disposição de uma {picture}; os fragmentos são dados tal como vieram, separados por "
            "{seam}"
        ),
        "warning.picture_offered": "{unreadable}; o texto em {language} tem uma imagem: {files}",
        "warning.words_offered": "{unreadable}; o texto em {language} diz {words}",
        "reason.not_understood": "não se compreendem as palavras «{words}»",
        "reason.no_verb": "não é possível ler o seu verbo",
        "reason.no_instruction": "não pode ser lida como uma instrução",
        "reason.among_instructions": "consta entre as instruções, mas não pode ser lida como tal",
        "reason.inside_base_text": "é uma instrução de emenda dentro de um texto de base, e não faz parte da norma",
        "reason.amends_code": "o que consta sob este título emenda um código, e não a convenção",
        "reason.language_unchanged": "deixa como está a redação nesta língua",
        "reason.which_chapter": "nenhum título indica que capítulo emenda",
        "reason.which_division": "nenhum título indica que capítulo ou anexo emenda",
        "reason.which_regulation": "nenhum título indica que regra emenda",
        "reason.which_replaced": "não indica que parágrafo é substituído",
        "reason.which_deleted": "não indica o que é suprimido",
        "reason.which_note": "não indica de que nota se trata",
        "reason.which_sentence": "não indica de que frase se trata",
        "reason.which_holder": "não indica a que parágrafo pertence a alínea .{step}",
        "reason.title_missing": "falta o novo título",
        "reason.text_missing": "falta o novo texto",
        "reason.words_missing": "faltam as palavras a aditar",
        "reason.words_unquoted": "não são citadas as palavras que altera",
        "reason.one_side_quoted": "não cita ao mesmo tempo as palavras antigas e as novas",
        "reason.one_text_for_several": "cita um só texto para elementos de tipos diferentes",
        "reason.one_text_for_form": "cita um só texto para um modelo e para alguns dos seus itens",
        "reason.texts_for_chapeaux": "cita {count} textos para {count2} proémios",
        "reason.numbers_for_provisions": "dá {count} números novos para {count2} disposições",
        "reason.no_new_number": "não dá o novo número",
        "reason.paragraph_unnumbered": "o novo parágrafo não tem número",
        "reason.text_unnumbered": "o novo texto não tem número",
        "reason.entry_unnumbered": "o novo item não tem número",
        "reason.entry_missing": "o novo texto não tem o item {step}",
        "reason.sentence_moved": "uma frase só pode ser transferida para um parágrafo novo",
        "reason.headed_otherwise": "anuncia {step}, mas o novo texto tem o título {step2}",
        "reason.numbered_otherwise": "anuncia {step}, mas o novo texto tem o número {step2}",
        "reason.no_paragraph_number": "«{step}» não é um número de parágrafo",
        "reason.number_ambiguous": "não se sabe se «{step}» começa pelo número da própria regra",
        "reason.form_bounds": "não é possível determinar onde começa e acaba esse modelo no seu apêndice",
        "reason.languages_differ": "as suas versões linguísticas foram lidas como alterações de tipos diferentes",
        "reason.corrects_unknown": "não é possível determinar que disposição corrige",
        "reason.corrects_unapplied": "corrige uma versão que não é aplicada",
        "reason.corrects_day": "corrige a data de entrada em vigor",
        "reason.corrects_unread": "{symbol} altera {symbol2}, e não foi possível ler nenhuma das suas instruções",
        "reason.undated": "não foi possível ler a data de entrada em vigor de {symbol}",
        "reason.revokes": "{symbol} revoga {symbol2}, e não é possível determinar em que medida nem com que data",
        "reason.postpones": (
            "{symbol} muda a entrada em vigor de {symbol2}, e não é possível determinar em que medida nem para que data"
        ),
        "reason.days_differ": "as versões de {symbol} dão datas diferentes para {symbol2}",
        "reason.only_annex_not_held": "o anexo de {symbol} não está disponível",
        "reason.annex_not_held": "o anexo {step} de {symbol} não está disponível",
        "reason.absent": "não existe {ref}",
        "reason.no_holder": "não existe {ref}, onde deveria ficar",
        "reason.no_such_title": "nenhuma regra tem o título «{title}»",
        "reason.no_range": "de {ref} a {ref2} não há uma série de disposições",
        "reason.cannot_become": "{ref} não pode passar a {ref2}",
        "reason.nothing_to_renumber": "nada do que precede deixa uma lacuna nem precisa de lugar na numeração",
        "reason.follows_unapplied": "a alteração de que decorre não foi aplicada",
        "reason.edition_unclear": "não é possível determinar se a edição de {day} já contém esta alteração",
        "reason.words_absent": "«{words}» não consta de {ref}",
        "reason.words_absent_from_portion": "«{words}» não consta de {portion} de {ref}",
        "reason.words_repeated": "«{words}» ocorre {count} vezes em {ref}",
        "reason.words_too_few": "«{words}» ocorre menos de {count} vezes em {ref}",
        "reason.no_portion": "não se encontra {portion} em {ref}",
        "reason.no_part": "não se encontra {part} em {ref}",
        "reason.no_such_sentence": "{ref} não tem nenhuma frase que diga «{words}»",
        "reason.several_sentences": "{ref} tem {count} frases que dizem «{words}»",
        "reason.no_definition": "{ref} não tem nenhuma definição de {name}",
        "reason.several_definitions": "{ref} tem {count} definições de {name}",
        "reason.definition_goes_on": "a definição continua nas alíneas de {ref}",
        "reason.portion_changed": "uma instrução anterior alterou {portion} de {ref}",
        "reason.counts_provisions": "conta as disposições em vez de dar os seus números",
        "reason.several_footnotes": "{ref} tem várias notas de rodapé",
        "reason.footnote_unclear": "não é possível identificar a nota de rodapé em {ref}",
        "reason.note_unclear": "não é possível identificar a nota {name} em {ref}",
        "reason.table_unclear": "não é possível identificar a tabela em {ref}",
        "reason.named_table_unclear": "não é possível identificar a tabela {name} em {ref}",
        "reason.cells_unclear": (
            "não é possível identificar as células indicadas em {portion}, no estado da digitalização"
        ),
        "reason.line_end": "não é possível determinar onde acaba a linha impressa",
        "reason.line_bounds": "não é possível determinar onde começa e acaba a linha impressa",
        "reason.item_unclear": "não é possível identificar o item {step} em {ref}",
        "reason.scanned_item_unclear": "não é possível identificar o item {step} no modelo, tal como foi digitalizado",
        "reason.item_exists": "{ref} já tem um item {step}",
        "reason.items_renumbered": "os itens de um modelo não podem ser renumerados",
        "reason.items_together": "não é possível alterar de uma vez vários itens de um modelo",
        "reason.only_omission": "o novo texto é apenas um sinal de omissão",
        "reason.omits_unheld": "omite o texto de {ref}, que não está disponível",
        "reason.omits_foreign": "omite palavras de {ref} que só estão disponíveis noutra língua",
        "reason.omits_unmarked": "omite {ref} sem sinal de omissão, pelo que pode manter-se ou ser suprimido",
        "reason.omission_unclear": "não é possível determinar que palavras «{words}» omite",
        "reason.omission_reach": "não é possível determinar se o sinal de omissão abrange {ref}",
        "reason.closing_unclear": "não é possível determinar se as palavras finais de {ref} se mantêm",
        "reason.quoted_otherwise": "cita {ref} com palavras diferentes das disponíveis, mas não o emenda",
        "remark.superseded": "substituída por {symbol}",
        "remark.already_there": "{ref} já constava com estas palavras, e aparece uma só vez",
        "remark.in_edition": "a edição de {day} já contém esta alteração",
        "remark.waits": "emenda texto de {symbol}, e produz efeitos com ele em {day}",
        "remark.waits_for_unheld": "produz efeitos com {symbol}, que não está disponível",
        "remark.changes_unheld": "altera {symbol}, que não está disponível",
        "remark.publishes": "publica {symbol}, que já está disponível",
        "remark.table_kept": "a tabela {name} constava de {ref}; é mantida no fim de {ref2}",
        "remark.moved": "{symbol} mudou a sua entrada em vigor de {date} para {date2}",
        "remark.dated": "{symbol} mudou a sua entrada em vigor para {date}",
        "correction.date": "data de entrada em vigor: {words}",
        "correction.undated": "A fonte não dá nenhuma data legível.",
        "correction.outvoted": "Assim consta nas outras línguas.",
        "correction.misread": "Erro de leitura na digitalização.",
        "correction.instruction": "Reformulada para poder ser aplicada.",
        "correction.clause": "Reformulada para poder ser lida.",
        "hint.ended": "{ref} existiu até {date}",
        "hint.ended_by": "{ref} existiu até {date} (cessou com {symbol})",
        "hint.renumbered": "{ref} existiu até {date}; é agora {ref2}",
        "hint.later": "{ref} está disponível desde {date} ({symbols})",
        "hint.near": "quis dizer {choices}?",
        "operation.insert": "inserir {units} em {place}",
        "operation.replace": "substituir {place} por {units}",
        "operation.delete": "suprimir {place}",
        "operation.renumber": "renumerar {place} como {ref}",
        "operation.close_up_from": "renumerar em conformidade a partir de {ref}",
        "operation.close_up": "renumerar em conformidade em {place}",
        "operation.replace_words": "substituir «{old}» por «{new}» em {place}",
        "operation.replace_rest": "substituir tudo o que se segue a «{old}» por «{new}» em {place}",
        "operation.delete_words": "suprimir «{old}» em {place}",
        "operation.delete_rest": "suprimir tudo o que se segue a «{old}» em {place}",
        "operation.insert_after": "inserir «{new}» depois de «{old}» em {place}",
        "operation.insert_before": "inserir «{new}» antes de «{old}» em {place}",
        "operation.insert_below": "inserir «{new}» depois de {place}",
        "operation.insert_start": "inserir «{new}» no início de {place}",
        "operation.insert_end": "inserir «{new}» no fim de {place}",
        "operation.replace_portion": "substituir {place} por «{new}»",
        "operation.move": "transferir {place} para {ref}",
        "operation.cells": "pôr «{new}» em vez de «{old}» nas linhas {rows}, colunas {columns} de {place}",
        "operation.unread": "não lida: {reason}",
        "operation.no_change": "sem alteração: {reason}",
        "gist.values": "{values} passa a ser {values2}",
        "gist.words": "«{old}» passa a ser «{new}»",
        "gist.entries": "Os novos itens constam depois do modelo",
        "difference.changed": "diz «{new}» em vez de «{old}»",
        "difference.added": "acrescenta «{new}»",
        "difference.lacking": "omite «{old}»",
        "event.adoption": "a sua adoção",
        "event.in_force": "a sua entrada em vigor",
        "dated.day": "{date} ({day})",
        "dated.none": "nenhuma data",
        "need.program": "precisa do Tesseract para o OCR; instale-o com: {command}",
        "need.data": "precisa dos dados de língua do Tesseract; instale-os com: {command}",
        "need.language": "precisa dos dados do Tesseract para {language}; instale-os com: {command}",
        "quoted.word": "«{word}»",
        "picture.figure": "figura",
        "picture.formula": "fórmula",
        "picture.page": "página",
        "picture.picture": "ilustração",
        "picture.table": "tabela",
        "within.footnote": "a nota de rodapé de {ref}",
        "within.item": "o item {step} de {ref}",
        "place.portion": "{portion} de {ref}",
        "place.range": "{place} a {ref}",
        "portion.last": "{noun} final",
        "portion.counted": "{noun} {positions}",
        "portion.named": "{noun} {name}",
        "position.last": "final",
        "noun.title": "o título",
        "noun.preface": "o texto preliminar",
        "noun.chapeau": "o proémio",
        "noun.sentence": "a frase",
        "noun.line": "a linha",
        "noun.block": "o bloco de texto",
        "noun.definition": "a definição",
        "noun.footnote": "a nota de rodapé",
        "noun.table": "a tabela",
        "noun.note": "a nota",
        "noun.passage": "a passagem",
        "unit.chapter": "o capítulo {number}",
        "unit.appendix": "o apêndice",
        "unit.part": "a parte {number}",
        "unit.section": "a secção {number}",
        "unit.regulation": "a regra {number}",
        "unit.paragraph": "o parágrafo {number}",
        "unit.form": "o modelo {number}",
        "unit.text": "texto",
        "list.comma": ", ",
        "list.semicolon": "; ",
        "list.and": " e ",
        "list.or": " ou ",
    },
)
