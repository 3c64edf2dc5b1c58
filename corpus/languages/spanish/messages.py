"""Warnings, reasons and remarks in Spanish."""

from ..messages import Messages

MESSAGES = Messages(
    contractions={"de el": "del", "a el": "al"},
    templates={
        "warning.refused": "no se ha aplicado porque {reason}: {instruction}",
        "warning.not_applied": "no se ha aplicado porque {reason}",
        "warning.none_applied": "no se aplica ninguna de sus {count} instrucciones porque {reason}",
        "warning.target_not_held": "no se dispone del texto que {symbol} enmienda aquí: {instruction}",
        "warning.second_number": (
            "{symbol} inserta por segunda vez el número {ref}, por lo que los números siguientes pueden haber "
            "cambiado: {instruction}"
        ),
        "warning.amends_absent": "{symbol} enmienda {ref}, que no figura en el texto anterior recogido",
        "warning.replaces_absent": "{symbol} sustituye {ref}, que no figura en el texto anterior recogido",
        "warning.old_wording_hidden": (
            "{symbol} sustituye {ref}, que no figura en el texto anterior recogido; la redacción anterior puede "
            "seguir aquí sin su número"
        ),
        "warning.insertion_not_held": (
            "{symbol} enmienda {ref}, pero no se dispone de la enmienda que introdujo esa disposición"
        ),
        "warning.rewritten": (
            "{symbol} cita {refs}, pero el texto anterior recogido tiene párrafos con letras: una enmienda no "
            "recogida había reescrito el capítulo, por lo que no se da la redacción anterior"
        ),
        "warning.numbering": (
            "la numeración omite {steps} antes de {ref}: se ha perdido o leído mal un número, o falta una enmienda"
        ),
        "warning.repeat": "el mismo texto figura dos veces, en {ref} y en {ref2}",
        "warning.reference": "remite a {ref}, que no existe en el texto recogido",
        "warning.conflict": "dos disposiciones llevan el número {ref}: la de {symbol} y la de {symbol2}",
        "warning.outdated": "{symbol} modificó este texto, pero solo está disponible en {languages}: {instruction}",
        "warning.with_gist": "{gist}. {warning}",
        "warning.overtaken": (
            "{symbol} modificó aquí el texto anterior después de adoptarse esta redacción de {symbol2}, y puede que "
            "también deba modificar esta: {instruction}"
        ),
        "warning.edition_early": (
            "la edición de {day} ya contiene un cambio de {symbol}, que no entra en vigor hasta el {day2}"
        ),
        "warning.edition_picture": (
            "la edición de {day} tiene una imagen{files} en lugar de una fórmula; se da la fórmula anterior, sin "
            "comprobar"
        ),
        "warning.edition_differs": "la edición de {day}, disponible solo en {languages}, tiene aquí otra redacción",
        "warning.edition_incomparable": (
            "la edición de {day}, disponible solo en {languages}, no puede compararse con esta redacción anterior"
        ),
        "warning.edition_lacks": (
            "a la edición de {day} parece faltarle el cambio que {symbol} hizo aquí antes de esa fecha"
        ),
        "warning.edition_otherwise": (
            "la edición de {day} da a {ref} una redacción distinta de la que dejó {symbol}: contiene una enmienda no "
            "recogida, o le falta esa, o uno de los dos textos se ha leído mal"
        ),
        "warning.edition_ends": (
            "la edición de {day} termina antes de {ref}, que ninguna resolución recogida suprime: la edición puede "
            "estar incompleta"
        ),
        "warning.other_language": "esta redacción no está disponible en {language}; se da en {languages}",
        "warning.no_base": "no se dispone del texto de base de {ref}",
        "warning.amendments_only": (
            "no se dispone del texto de base de {ref}; solo se muestra lo que las enmiendas aportan íntegro"
        ),
        "warning.no_text": "no se dispone de ningún texto de {ref} para esa fecha",
        "warning.ship_wording": (
            "este buque se rige por la redacción de {ref} vigente hasta el {date}, que no está recogida íntegra"
        ),
        "warning.application": "no puede deducirse a qué buques se aplica de «{words}»",
        "warning.application_within": "no puede deducirse a qué buques se aplica de «{words}» en «{clause}»",
        "warning.changes_missing": "{reason}, por lo que faltan sus cambios",
        "warning.cited_only": (
            "una norma nacional cita {symbol}, que no está recogida; sus cambios faltan en el texto refundido"
        ),
        "warning.figures_differ": (
            "el texto en {language} dice {theirs} donde el texto en {language2} dice {ours} ({file}, línea {line})"
        ),
        "warning.numbered_otherwise": (
            "el texto en {language} le da el número {printed}; se sigue otra versión, que dice {label}"
        ),
        "warning.breaks_off": "el texto en {language} se interrumpe donde el texto en {language2} continúa",
        "warning.copy_differs": "frente al ejemplar utilizado ({file}, línea {line}), este {differences}",
        "warning.copies_differ": "los ejemplares difieren: {file} dice «{ours}» y {file2}, «{theirs}»",
        "warning.adoption_differs": "esta versión se adoptó el {date} y las demás, el {date2}",
        "warning.act_differs": "la norma nacional indica {dates} para {event}; la propia resolución indica {dates2}",
        "warning.register_differs": "el registro indica {dates} para {event}; en la resolución se lee {dates2}",
        "warning.new_text_breaks_off": (
            "el nuevo texto de {symbol} se interrumpe en {place}, por lo que puede faltar el final"
        ),
        "warning.words_unplaced": (
            "no se han podido situar unas palabras de la línea {line} de {file}, que pueden faltar: «{words}»"
        ),
        "warning.words_unaccounted": (
            "hay palabras del archivo que no están en ninguna disposición, instrucción ni nota: «{words}»"
        ),
        "warning.version_reads": "esta versión se lee así: {operations}; se sigue {file}: {operations2}",
        "warning.file_reads": "{file} se lee así: {operations}; se sigue {file2}: {operations2}",
        "warning.note_astray": "esta nota trata de {ref}, que no está disponible",
        "warning.unknown_instrument": "enmienda un instrumento desconocido («{title}»); declárelo en corpus.toml",
        "warning.kept_as_text": (
            "la resolución que empieza aquí no ha podido leerse y se conserva como texto sin formato ({error})"
        ),
        "warning.amending_text": (
            "es un texto de enmienda, no un texto de base; sus instrucciones se aplican desde la fecha indicada"
        ),
        "warning.scan_unread": "la página {pages} puede ser un escaneo, que {need}",
        "warning.suspect": "el escaneo puede haberse leído mal en {suspects}",
        "warning.probably": "el escaneo puede haberse leído mal en «{word}»: probablemente «{meant}»",
        "warning.perhaps": "el escaneo puede haberse leído mal en «{word}»: quizá «{meant}»",
        "warning.number_inferred": "el número se ha deducido; no figura en la fuente",
        "unreadable.picture_kept": "aquí hay una {picture} que no pudo leerse como texto y se conserva como {file}",
        "unreadable.picture_missing": "aquí hay una {picture} que falta en la fuente o no pudo leerse",
        "unreadable.pictures_missing": "aquí hay {count} {picture}s que faltan en la fuente o no pudieron leerse",
        "unreadable.layout_lost": (
            "la fuente ha perdido la disposición de una {picture}; sus fragmentos se dan tal como venían, separados "
            "por {seam}"
        ),
        "warning.picture_offered": "{unreadable}; el texto en {language} tiene una imagen: {files}",
        "warning.words_offered": "{unreadable}; el texto en {language} dice {words}",
        "reason.not_understood": "no se entienden las palabras «{words}»",
        "reason.no_verb": "no puede leerse su verbo",
        "reason.no_instruction": "no puede leerse como una instrucción",
        "reason.among_instructions": "figura entre las instrucciones, pero no puede leerse como tal",
        "reason.inside_base_text": (
            "es una instrucción de enmienda dentro de un texto de base, y no forma parte de la norma"
        ),
        "reason.amends_code": "lo que figura bajo este epígrafe enmienda un código, y no el convenio",
        "reason.language_unchanged": "deja como está la redacción en este idioma",
        "reason.which_chapter": "ningún epígrafe indica qué capítulo enmienda",
        "reason.which_division": "ningún epígrafe indica qué capítulo o anexo enmienda",
        "reason.which_regulation": "ningún epígrafe indica qué regla enmienda",
        "reason.which_replaced": "no indica qué párrafo se sustituye",
        "reason.which_deleted": "no indica qué se suprime",
        "reason.which_note": "no indica de qué nota se trata",
        "reason.which_sentence": "no indica de qué frase se trata",
        "reason.which_holder": "no indica a qué párrafo pertenece el apartado .{step}",
        "reason.title_missing": "falta el nuevo título",
        "reason.text_missing": "falta el nuevo texto",
        "reason.words_missing": "faltan las palabras que han de añadirse",
        "reason.words_unquoted": "no se citan las palabras que modifica",
        "reason.one_side_quoted": "no cita a la vez las palabras antiguas y las nuevas",
        "reason.one_text_for_several": "cita un solo texto para elementos de distinta clase",
        "reason.one_text_for_form": "cita un solo texto para un modelo y para algunos de sus puntos",
        "reason.texts_for_chapeaux": "cita {count} textos para {count2} encabezamientos",
        "reason.numbers_for_provisions": "da {count} números nuevos para {count2} disposiciones",
        "reason.no_new_number": "no da el nuevo número",
        "reason.paragraph_unnumbered": "el nuevo párrafo no tiene número",
        "reason.text_unnumbered": "el nuevo texto no tiene número",
        "reason.entry_unnumbered": "el nuevo punto no tiene número",
        "reason.entry_missing": "el nuevo texto no tiene el punto {step}",
        "reason.sentence_moved": "una frase solo puede trasladarse a un párrafo nuevo",
        "reason.headed_otherwise": "anuncia {step}, pero el nuevo texto lleva el epígrafe {step2}",
        "reason.numbered_otherwise": "anuncia {step}, pero el nuevo texto lleva el número {step2}",
        "reason.no_paragraph_number": "«{step}» no es un número de párrafo",
        "reason.number_ambiguous": "no se sabe si «{step}» empieza por el número de la propia regla",
        "reason.form_bounds": "no puede determinarse dónde empieza y termina ese modelo en su apéndice",
        "reason.languages_differ": "sus versiones lingüísticas se han leído como cambios de distinta clase",
        "reason.corrects_unknown": "no puede determinarse qué disposición corrige",
        "reason.corrects_unapplied": "corrige una versión que no se aplica",
        "reason.corrects_day": "corrige la fecha de entrada en vigor",
        "reason.corrects_unread": "{symbol} modifica {symbol2}, y no ha podido leerse ninguna de sus instrucciones",
        "reason.undated": "no ha podido leerse la fecha de entrada en vigor de {symbol}",
        "reason.revokes": "{symbol} revoca {symbol2}, y no puede determinarse en qué medida ni con qué fecha",
        "reason.postpones": (
            "{symbol} cambia la entrada en vigor de {symbol2}, y no puede determinarse en qué medida ni a qué fecha"
        ),
        "reason.days_differ": "las versiones de {symbol} dan fechas distintas para {symbol2}",
        "reason.only_annex_not_held": "no se dispone del anexo de {symbol}",
        "reason.annex_not_held": "no se dispone del anexo {step} de {symbol}",
        "reason.own_exception": "tiene una excepción o una fecha propia",
        "reason.passage_ends": "solo cita el principio o los extremos de un pasaje",
        "reason.which_footnotes": "no puede determinarse qué notas a pie de página acompañan a las palabras",
        "reason.only_sentences_move": "solo puede trasladarse una frase, y solo a un párrafo nuevo",
        "reason.absent": "no existe {ref}",
        "reason.no_holder": "no existe {ref}, donde debería ir",
        "reason.no_such_title": "ninguna regla tiene el título «{title}»",
        "reason.no_range": "de {ref} a {ref2} no hay una serie de disposiciones",
        "reason.cannot_become": "{ref} no puede pasar a ser {ref2}",
        "reason.nothing_to_renumber": "nada de lo anterior deja un hueco ni necesita sitio en la numeración",
        "reason.follows_unapplied": "no se aplicó el cambio del que se deriva",
        "reason.edition_unclear": "no puede determinarse si la edición de {day} ya contiene este cambio",
        "reason.words_absent": "«{words}» no figura en {ref}",
        "reason.words_absent_from_portion": "«{words}» no figura en {portion} de {ref}",
        "reason.words_repeated": "«{words}» aparece {count} veces en {ref}",
        "reason.words_too_few": "«{words}» aparece menos de {count} veces en {ref}",
        "reason.no_portion": "no se encuentra {portion} en {ref}",
        "reason.no_part": "no se encuentra {part} en {ref}",
        "reason.no_such_sentence": "{ref} no tiene ninguna frase que diga «{words}»",
        "reason.several_sentences": "{ref} tiene {count} frases que dicen «{words}»",
        "reason.no_definition": "{ref} no tiene ninguna definición de {name}",
        "reason.several_definitions": "{ref} tiene {count} definiciones de {name}",
        "reason.definition_goes_on": "la definición continúa en los apartados de {ref}",
        "reason.portion_changed": "una instrucción anterior ha modificado {portion} de {ref}",
        "reason.counts_provisions": "cuenta las disposiciones en lugar de dar sus números",
        "reason.several_footnotes": "{ref} tiene varias notas a pie de página",
        "reason.footnote_unclear": "no puede identificarse la nota a pie de página en {ref}",
        "reason.note_unclear": "no puede identificarse la nota {name} en {ref}",
        "reason.table_unclear": "no puede identificarse la tabla en {ref}",
        "reason.named_table_unclear": "no puede identificarse la tabla {name} en {ref}",
        "reason.cells_unclear": "no pueden identificarse las casillas indicadas en {portion}, tal como se escaneó",
        "reason.line_end": "no puede determinarse dónde termina la línea impresa",
        "reason.line_bounds": "no puede determinarse dónde empieza y termina la línea impresa",
        "reason.item_unclear": "no puede identificarse el punto {step} en {ref}",
        "reason.scanned_item_unclear": "no puede identificarse el punto {step} en el modelo, tal como se escaneó",
        "reason.item_exists": "{ref} ya tiene un punto {step}",
        "reason.items_renumbered": "los puntos de un modelo no pueden renumerarse",
        "reason.items_together": "no pueden modificarse a la vez varios puntos de un modelo",
        "reason.only_omission": "el nuevo texto es solo un signo de omisión",
        "reason.omits_unheld": "omite el texto de {ref}, del que no se dispone",
        "reason.omits_foreign": "omite palabras de {ref} que solo están disponibles en otro idioma",
        "reason.omits_unmarked": "omite {ref} sin signo de omisión, por lo que puede mantenerse o suprimirse",
        "reason.omission_unclear": "no puede determinarse qué palabras omite «{words}»",
        "reason.omission_reach": "no puede determinarse si el signo de omisión abarca {ref}",
        "reason.closing_unclear": "no puede determinarse si se mantienen las palabras finales de {ref}",
        "reason.quoted_otherwise": "cita {ref} con palabras distintas de las recogidas, pero no lo enmienda",
        "remark.superseded": "sustituida por {symbol}",
        "remark.already_there": "{ref} ya figuraba con estas palabras, y aparece una sola vez",
        "remark.in_edition": "la edición de {day} ya contiene este cambio",
        "remark.waits": "enmienda texto de {symbol}, y surte efecto con él el {day}",
        "remark.waits_for_unheld": "surte efecto con {symbol}, que no está recogida",
        "remark.changes_unheld": "modifica {symbol}, que no está recogida",
        "remark.publishes": "publica {symbol}, que ya está recogida",
        "remark.table_kept": "la tabla {name} figuraba en {ref}; se conserva al final de {ref2}",
        "remark.moved": "{symbol} trasladó su entrada en vigor del {date} al {date2}",
        "remark.dated": "{symbol} trasladó su entrada en vigor al {date}",
        "correction.date": "fecha de entrada en vigor: {words}",
        "correction.undated": "La fuente no da ninguna fecha legible.",
        "correction.outvoted": "Así consta en los demás idiomas.",
        "correction.misread": "Error de lectura del escaneo.",
        "correction.instruction": "Reformulada para que pueda aplicarse.",
        "correction.clause": "Reformulada para que pueda leerse.",
        "hint.ended": "{ref} existió hasta el {date}",
        "hint.ended_by": "{ref} existió hasta el {date} (le puso fin {symbol})",
        "hint.renumbered": "{ref} existió hasta el {date}; ahora es {ref2}",
        "hint.later": "se dispone de {ref} desde el {date} ({symbols})",
        "hint.near": "¿quiso decir {choices}?",
        "operation.insert": "insertar {units} en {place}",
        "operation.replace": "sustituir {place} por {units}",
        "operation.delete": "suprimir {place}",
        "operation.renumber": "renumerar {place} como {ref}",
        "operation.close_up_from": "renumerar en consecuencia a partir de {ref}",
        "operation.close_up": "renumerar en consecuencia en {place}",
        "operation.replace_words": "sustituir «{old}» por «{new}» en {place}",
        "operation.replace_rest": "sustituir todo lo que sigue a «{old}» por «{new}» en {place}",
        "operation.delete_words": "suprimir «{old}» en {place}",
        "operation.delete_rest": "suprimir todo lo que sigue a «{old}» en {place}",
        "operation.insert_after": "insertar «{new}» después de «{old}» en {place}",
        "operation.insert_before": "insertar «{new}» antes de «{old}» en {place}",
        "operation.insert_below": "insertar «{new}» después de {place}",
        "operation.insert_start": "insertar «{new}» al principio de {place}",
        "operation.insert_end": "insertar «{new}» al final de {place}",
        "operation.replace_portion": "sustituir {place} por «{new}»",
        "operation.move": "trasladar {place} a {ref}",
        "operation.cells": "poner «{new}» en lugar de «{old}» en las filas {rows}, columnas {columns} de {place}",
        "operation.unread": "no leída: {reason}",
        "operation.no_change": "sin cambio: {reason}",
        "gist.values": "{values} pasa a ser {values2}",
        "gist.words": "«{old}» pasa a ser «{new}»",
        "gist.entries": "Los nuevos puntos figuran después del modelo",
        "difference.changed": "dice «{new}» en lugar de «{old}»",
        "difference.added": "añade «{new}»",
        "difference.lacking": "omite «{old}»",
        "event.adoption": "su adopción",
        "event.in_force": "su entrada en vigor",
        "dated.day": "el {date} ({day})",
        "dated.none": "ninguna fecha",
        "need.program": "necesita Tesseract para el OCR; instálelo con: {command}",
        "need.data": "necesita los datos de idioma de Tesseract; instálelos con: {command}",
        "need.language": "necesita los datos de Tesseract para el {language}; instálelos con: {command}",
        "quoted.word": "«{word}»",
        "picture.figure": "figura",
        "picture.formula": "fórmula",
        "picture.page": "página",
        "picture.picture": "ilustración",
        "picture.table": "tabla",
        "within.footnote": "la nota a pie de página de {ref}",
        "within.item": "el punto {step} de {ref}",
        "place.portion": "{portion} de {ref}",
        "place.range": "{place} a {ref}",
        "portion.last": "{noun} final",
        "portion.counted": "{noun} {positions}",
        "portion.named": "{noun} {name}",
        "position.last": "final",
        "noun.title": "el título",
        "noun.preface": "el texto preliminar",
        "noun.chapeau": "el encabezamiento",
        "noun.sentence": "la frase",
        "noun.line": "la línea",
        "noun.block": "el bloque de texto",
        "noun.definition": "la definición",
        "noun.footnote": "la nota a pie de página",
        "noun.table": "la tabla",
        "noun.note": "la nota",
        "noun.passage": "el pasaje",
        "unit.chapter": "el capítulo {number}",
        "unit.appendix": "el apéndice",
        "unit.part": "la parte {number}",
        "unit.section": "la sección {number}",
        "unit.regulation": "la regla {number}",
        "unit.paragraph": "el párrafo {number}",
        "unit.form": "el modelo {number}",
        "unit.text": "texto",
        "list.comma": ", ",
        "list.semicolon": "; ",
        "list.and": " y ",
        "list.or": " o ",
    },
)
