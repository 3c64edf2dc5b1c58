"""Warnings, reasons and remarks in English, the language in which they are stored.

A corpus holds these very words, and they are read back to be translated. To reword a message, keep its earlier
template under another key.
"""

from ..messages import Messages

MESSAGES = Messages(
    templates={
        # Warnings on a provision, and findings.
        "warning.refused": "not applied, because {reason}: {instruction}",
        "warning.not_applied": "not applied, because {reason}",
        "warning.none_applied": "none of its {count} instructions is applied, because {reason}",
        "warning.target_not_held": "the text that {symbol} amends here is not held: {instruction}",
        "warning.second_number": (
            "{symbol} inserts a second {ref}, so the numbers after it may have moved: {instruction}"
        ),
        "warning.amends_absent": "{symbol} amends {ref}, which is not in the text held before it",
        "warning.replaces_absent": "{symbol} replaces {ref}, which is not in the text held before it",
        "warning.old_wording_hidden": (
            "{symbol} replaces {ref}, which is not in the text held before it; the old wording may still stand here, "
            "having lost its number"
        ),
        "warning.insertion_not_held": "{symbol} amends {ref}, but the amendment that put it in is not held",
        "warning.rewritten": (
            "{symbol} cites {refs}, but the text held before it has lettered paragraphs: an amendment that is not "
            "held had rewritten the chapter, so the earlier wording is not given"
        ),
        "warning.numbering": (
            "the numbering passes over {steps} before {ref}: a number was lost or misread, or an amendment is not held"
        ),
        "warning.repeat": "the same words stand twice, in {ref} and {ref2}",
        "warning.reference": "it refers to {ref}, which does not exist in the text held",
        "warning.conflict": "two provisions bear the number {ref}, from {symbol} and {symbol2}",
        "warning.outdated": "{symbol} changed this, but is held only in {languages}: {instruction}",
        "warning.with_gist": "{gist}. {warning}",
        "warning.overtaken": (
            "{symbol} changed the earlier text here after this wording of {symbol2} was adopted, and may be meant to "
            "change this too: {instruction}"
        ),
        "warning.edition_early": (
            "the edition of {day} already holds a change by {symbol}, which enters into force only on {day2}"
        ),
        "warning.edition_picture": (
            "the edition of {day} has a picture{files} in place of a formula; the earlier formula is given, unchecked"
        ),
        "warning.edition_differs": "the edition of {day}, held only in {languages}, words this differently",
        "warning.edition_incomparable": (
            "the edition of {day}, held only in {languages}, cannot be compared with this earlier wording"
        ),
        "warning.edition_lacks": (
            "the edition of {day} seems to lack the change that {symbol} made here before that day"
        ),
        "warning.edition_otherwise": (
            "the edition of {day} words {ref} otherwise than {symbol} left it: it holds an amendment that is not "
            "held, or lacks that one, or one of the two is misread"
        ),
        "warning.edition_ends": (
            "the edition of {day} ends before {ref}, which no resolution held deletes: the edition may be incomplete"
        ),
        "warning.other_language": "this wording is not held in {language}; it is given in {languages}",
        "warning.no_base": "the base text of {ref} is not held",
        "warning.amendments_only": "the base text of {ref} is not held; only what amendments supply whole is shown",
        "warning.no_text": "no text of {ref} is held for that day",
        "warning.ship_wording": "this ship is under the wording of {ref} up to {date}, which is not held whole",
        "warning.application": "to which ships it applies cannot be read from “{words}”",
        "warning.application_within": "to which ships it applies cannot be read from “{words}” in “{clause}”",
        "warning.changes_missing": "{reason}, so what it changed is missing",
        "warning.cited_only": (
            "{symbol} is cited by a national act, but is not held; what it changed is missing from the consolidated "
            "text"
        ),
        "warning.figures_differ": "the {language} has {theirs} where the {language2} has {ours} ({file}, line {line})",
        "warning.numbered_otherwise": (
            "the {language} numbers this {printed}; another version prints {label}, which is followed"
        ),
        "warning.breaks_off": "the {language} breaks off where the {language2} goes on",
        "warning.copy_differs": "against the copy that is used ({file}, line {line}), this one {differences}",
        "warning.copies_differ": 'the copies differ: {file} has "{ours}", {file2} "{theirs}"',
        "warning.adoption_differs": "this version was adopted on {date}, the others on {date2}",
        "warning.act_differs": "the national act gives {dates} for {event}; the resolution itself gives {dates2}",
        "warning.register_differs": (
            "the register gives {dates} for {event}; the resolution is read as giving {dates2}"
        ),
        "warning.new_text_breaks_off": "the new text of {symbol} breaks off at {place}, so its end may be missing",
        "warning.words_unplaced": 'words at line {line} of {file} could not be placed, and may be missing: "{words}"',
        "warning.words_unaccounted": 'words of the file are in no provision, instruction or note: "{words}"',
        "warning.version_reads": "this version reads as: {operations}; {file} is followed: {operations2}",
        "warning.file_reads": "{file} reads as: {operations}; {file2} is followed: {operations2}",
        "warning.note_astray": "this note speaks of {ref}, which is not held",
        "warning.unknown_instrument": (
            'it amends an instrument that is not known ("{title}"); declare it in corpus.toml'
        ),
        "warning.kept_as_text": (
            "the resolution that starts here could not be read and is kept as plain text ({error})"
        ),
        "warning.amending_text": (
            "it is an amending text, not a base text; its instructions are applied from the day that was given"
        ),
        "warning.scan_unread": "page {pages} may be a scan, which {need}",
        "warning.suspect": "the scan may be misread at {suspects}",
        "warning.probably": "the scan may be misread at “{word}”: probably “{meant}”",
        "warning.perhaps": "the scan may be misread at “{word}”: perhaps “{meant}”",
        "warning.number_inferred": "the number is inferred; the source does not print it",
        "unreadable.picture_kept": "a {picture} here could not be read as text and is kept as {file}",
        "unreadable.picture_missing": "a {picture} here is missing from the source or could not be read",
        "unreadable.pictures_missing": "{count} {picture}s here are missing from the source or could not be read",
        "unreadable.layout_lost": (
            "the source has lost the layout of a {picture}; its pieces are given as they came, parted by {seam}"
        ),
        "warning.picture_offered": "{unreadable}; the {language} has a picture: {files}",
        "warning.words_offered": "{unreadable}; the {language} has {words}",
        # Why an instruction cannot be read.
        "reason.not_understood": "the words “{words}” in it are not understood",
        "reason.no_verb": "its verb cannot be read",
        "reason.no_instruction": "it cannot be read as an instruction",
        "reason.among_instructions": "it stands among the instructions, but cannot be read as one",
        "reason.inside_base_text": "it is an amending instruction inside a base text, and no part of the law",
        "reason.amends_code": "what stands under this heading amends a code, and not the convention",
        "reason.language_unchanged": "it leaves the wording in this language as it is",
        "reason.which_chapter": "no heading says which chapter it amends",
        "reason.which_division": "no heading says which chapter or annex it amends",
        "reason.which_regulation": "no heading says which regulation it amends",
        "reason.which_replaced": "it does not say which paragraph is replaced",
        "reason.which_deleted": "it does not say what is deleted",
        "reason.which_note": "it does not say which note",
        "reason.which_sentence": "it does not say which sentence",
        "reason.which_holder": "it does not say which paragraph takes item .{step}",
        "reason.title_missing": "the new title is missing",
        "reason.text_missing": "the new text is missing",
        "reason.words_missing": "the words to be added are missing",
        "reason.words_unquoted": "the words that it changes are not quoted",
        "reason.one_side_quoted": "it does not quote both the old words and the new",
        "reason.one_text_for_several": "it quotes one text for several kinds of thing",
        "reason.one_text_for_form": "it quotes one text for a form and for some of its entries",
        "reason.texts_for_chapeaux": "it quotes {count} texts for {count2} chapeaux",
        "reason.numbers_for_provisions": "it gives {count} new numbers for {count2} provisions",
        "reason.no_new_number": "it does not give the new number",
        "reason.paragraph_unnumbered": "the new paragraph has no number",
        "reason.text_unnumbered": "the new text has no number",
        "reason.entry_unnumbered": "the new entry has no number",
        "reason.entry_missing": "the new text has no entry {step}",
        "reason.sentence_moved": "a sentence can be moved only to a new paragraph",
        "reason.headed_otherwise": "it announces {step}, but the new text is headed {step2}",
        "reason.numbered_otherwise": "it announces {step}, but the new text is numbered {step2}",
        "reason.no_paragraph_number": "'{step}' is not a paragraph's number",
        "reason.number_ambiguous": "'{step}' may or may not begin with the regulation's own number",
        "reason.form_bounds": "where that form starts and ends in its appendix cannot be told",
        "reason.languages_differ": "its languages were read as different kinds of change",
        "reason.corrects_unknown": "the provision that it corrects cannot be told",
        "reason.corrects_unapplied": "it corrects a version that is not applied",
        "reason.corrects_day": "it corrects the day of entry into force",
        "reason.corrects_unread": "{symbol} changes {symbol2}, and no instruction could be read in it",
        "reason.undated": "the date of entry into force of {symbol} could not be read",
        "reason.revokes": "{symbol} revokes {symbol2}, and how far or to what day cannot be told",
        "reason.postpones": (
            "{symbol} moves the entry into force of {symbol2}, and how far or to what day cannot be told"
        ),
        "reason.days_differ": "the versions of {symbol} give {symbol2} different days",
        "reason.only_annex_not_held": "the annex of {symbol} is not held",
        "reason.annex_not_held": "annex {step} of {symbol} is not held",
        # Reasons that only corpora of an earlier format hold.
        "reason.own_exception": "it has an exception or a date of its own",
        "reason.passage_ends": "it quotes only the start or the ends of a passage",
        "reason.which_footnotes": "which footnotes go with the words cannot be told",
        "reason.only_sentences_move": "only a sentence can be moved, and only to a new paragraph",
        # Why an instruction does not fit the text.
        "reason.absent": "there is no {ref}",
        "reason.no_holder": "there is no {ref} to hold it",
        "reason.no_such_title": 'no regulation has the title "{title}"',
        "reason.no_range": "{ref} to {ref2} is no range",
        "reason.cannot_become": "{ref} cannot become {ref2}",
        "reason.nothing_to_renumber": "nothing before it leaves a gap or needs room",
        "reason.follows_unapplied": "the change that it follows from was not applied",
        "reason.edition_unclear": "it cannot be told whether the edition of {day} already holds this change",
        "reason.words_absent": '"{words}" is not in {ref}',
        "reason.words_absent_from_portion": '"{words}" is not in the {portion} of {ref}',
        "reason.words_repeated": '"{words}" occurs {count} times in {ref}',
        "reason.words_too_few": '"{words}" occurs fewer than {count} times in {ref}',
        "reason.no_portion": "{ref} has no {portion}",
        "reason.no_part": "{ref} has no {part}",
        "reason.no_such_sentence": '{ref} has no sentences that read "{words}"',
        "reason.several_sentences": '{ref} has {count} sentences that read "{words}"',
        "reason.no_definition": "{ref} has no definitions of {name}",
        "reason.several_definitions": "{ref} has {count} definitions of {name}",
        "reason.definition_goes_on": "the definition goes on in the items of {ref}",
        "reason.portion_changed": "an earlier instruction has changed the {portion} of {ref}",
        "reason.counts_provisions": "it counts provisions instead of giving their numbers",
        "reason.several_footnotes": "{ref} has several footnotes",
        "reason.footnote_unclear": "the footnote cannot be told in {ref}",
        "reason.note_unclear": "note {name} cannot be told in {ref}",
        "reason.table_unclear": "the table cannot be told in {ref}",
        "reason.named_table_unclear": "table {name} cannot be told in {ref}",
        "reason.cells_unclear": "the cells named cannot be told in the {portion} as it was scanned",
        "reason.line_end": "where the printed line ends cannot be told",
        "reason.line_bounds": "where the printed line begins and ends cannot be told",
        "reason.item_unclear": "item {step} cannot be told in {ref}",
        "reason.scanned_item_unclear": "item {step} cannot be told in the form as it was scanned",
        "reason.item_exists": "{ref} already has an item {step}",
        "reason.items_renumbered": "the items of a form cannot be renumbered",
        "reason.items_together": "the items of a form cannot be changed several at a time",
        "reason.only_omission": "the new text is only an omission mark",
        "reason.omits_unheld": "it leaves out the words of {ref}, which are not held",
        "reason.omits_foreign": "it leaves out words of {ref}, which are held in another language only",
        "reason.omits_unmarked": "it leaves out {ref} with no omission mark, so it may stay or go",
        "reason.omission_unclear": 'it cannot be told which words "{words}" leaves out',
        "reason.omission_reach": "it cannot be told whether the omission mark stands for {ref}",
        "reason.closing_unclear": "it cannot be told whether the closing words of {ref} stay",
        "reason.quoted_otherwise": "it quotes {ref} in other words than those held, but does not amend it",
        # Remarks on what an instruction did.
        "remark.superseded": "superseded by {symbol}",
        "remark.already_there": "{ref} was already there in these words, and appears once",
        "remark.in_edition": "the edition of {day} already holds this change",
        "remark.waits": "it amends text of {symbol}, and takes effect with it on {day}",
        "remark.waits_for_unheld": "it takes effect with {symbol}, which is not held",
        "remark.changes_unheld": "it changes {symbol}, which is not held",
        "remark.publishes": "it publishes {symbol}, which is held",
        "remark.table_kept": "table {name} was printed in {ref}; it is kept at the end of {ref2}",
        "remark.moved": "{symbol} moved its entry into force from {date} to {date2}",
        "remark.dated": "{symbol} moved its entry into force to {date}",
        # The reasons that are proposed to an editor for a correction.
        "correction.date": "date of entry into force: {words}",
        "correction.undated": "The source gives no date that can be read.",
        "correction.outvoted": "The other languages say so.",
        "correction.misread": "Misread in scanning.",
        "correction.instruction": "Reworded so that it can be applied.",
        "correction.clause": "Reworded so that it can be read.",
        # Where to look for a provision that is not found.
        "hint.ended": "{ref} stood until {date}",
        "hint.ended_by": "{ref} stood until {date} (ended by {symbol})",
        "hint.renumbered": "{ref} stood until {date}; it is now {ref2}",
        "hint.later": "{ref} is held from {date} ({symbols})",
        "hint.near": "did you mean {choices}?",
        # What an instruction does.
        "operation.insert": "insert {units} in {place}",
        "operation.replace": "replace {place} with {units}",
        "operation.delete": "delete {place}",
        "operation.renumber": "renumber {place} as {ref}",
        "operation.close_up_from": "renumber accordingly from {ref}",
        "operation.close_up": "renumber accordingly in {place}",
        "operation.replace_words": 'replace "{old}" with "{new}" in {place}',
        "operation.replace_rest": 'replace all after "{old}" with "{new}" in {place}',
        "operation.delete_words": 'delete "{old}" in {place}',
        "operation.delete_rest": 'delete all after "{old}" in {place}',
        "operation.insert_after": 'insert "{new}" after "{old}" in {place}',
        "operation.insert_before": 'insert "{new}" before "{old}" in {place}',
        "operation.insert_below": 'insert "{new}" after {place}',
        "operation.insert_start": 'insert "{new}" at the start of {place}',
        "operation.insert_end": 'insert "{new}" at the end of {place}',
        "operation.replace_portion": 'replace {place} with "{new}"',
        "operation.move": "move {place} to {ref}",
        "operation.cells": 'put "{new}" for "{old}" in rows {rows}, columns {columns} of {place}',
        "operation.unread": "not read: {reason}",
        "operation.no_change": "no change: {reason}",
        # The rest are pieces of the messages above.
        "gist.values": "{values} is now {values2}",
        "gist.words": "“{old}” is now “{new}”",
        "gist.entries": "The new entries are given after the form",
        "difference.changed": 'has "{new}" for "{old}"',
        "difference.added": 'adds "{new}"',
        "difference.lacking": 'lacks "{old}"',
        "event.adoption": "its adoption",
        "event.in_force": "its entry into force",
        "dated.day": "{date} ({day})",
        "dated.none": "no day",
        "need.program": "needs Tesseract for OCR; install it with: {command}",
        "need.data": "needs Tesseract's language data; install it with: {command}",
        "need.language": "needs Tesseract's data for {language}; install it with: {command}",
        "quoted.word": "“{word}”",
        "picture.figure": "figure",
        "picture.formula": "formula",
        "picture.page": "page",
        "picture.picture": "picture",
        "picture.table": "table",
        "within.footnote": "the footnote to {ref}",
        "within.item": "item {step} of {ref}",
        "place.portion": "{portion} of {ref}",
        "place.range": "{place} to {ref}",
        "portion.last": "{noun} last",
        "portion.counted": "{noun} {positions}",
        "portion.named": "{noun} {name}",
        "position.last": "last",
        "noun.title": "title",
        "noun.preface": "preface",
        "noun.chapeau": "chapeau",
        "noun.sentence": "sentence",
        "noun.line": "line",
        "noun.block": "block",
        "noun.definition": "definition",
        "noun.footnote": "footnote",
        "noun.table": "table",
        "noun.note": "note",
        "noun.passage": "passage",
        "unit.chapter": "chapter {number}",
        "unit.appendix": "chapter Appendix",
        "unit.part": "part {number}",
        "unit.section": "section {number}",
        "unit.regulation": "regulation {number}",
        "unit.paragraph": "paragraph {number}",
        "unit.form": "form {number}",
        "unit.text": "text",
        "list.comma": ", ",
        "list.semicolon": "; ",
        "list.and": " and ",
        "list.or": " or ",
    },
)
