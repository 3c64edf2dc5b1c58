"""The site's words for defined terms and glossaries in English."""

TERM_PHRASES = {
    "glossary": "Glossary",
    "glossary_about": "Terms defined here, each in its latest wording. Nothing is translated.",
    "glossary_none": "No definition was found in the text held here.",
    "glossary_wider": "Definitions that also hold here:",
    "glossary_ceased": "Terms no longer defined",
    "term_not_held": "Not held in {language}",
    "term_from": "From {since}",
    "term_between": "From {since} to {until}",
    "term_earlier": "Earlier:",
    "term_reach": "Holds for: {places}",
    "term_on": "Definition on {date}",
    "glossary_index": "Index of terms",
}
