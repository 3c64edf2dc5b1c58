"""The words of a printed text in English."""

PRINT_PHRASES = {
    "print": "Print",
    "print_chapter": "Print the whole text",
    "print_as_in_force": "As in force on {date}",
    "print_as_held": "Text held for {date}; amendments are missing",
    "print_not_in_force": "Not in force on {date}",
    "print_not_in_held": "Not in the text held for {date}",
    "print_not_held": "No text is held for {date}",
    "print_period": "This version",
    "print_sources": "Sources",
    "print_inferred": "A number in [brackets] was lost or misread in the source and has been inferred.",
    "print_needs_script": "This is the latest version. Another day needs JavaScript.",
}
