"""The words of search in English."""

SEARCH_PHRASES = {
    "search_hint": 'Words, a "phrase" or a citation',
    "search_in": "Text in",
    "search_all": "All languages",
    "search_loading": "Loading the text…",
    "search_failed": "The text could not be loaded. Load the page again to search.",
    "search_more": "Show more",
    "search_definition": "Definition",
    "search_cited": "Cited",
    "cited_unknown": "Nothing is held that is cited as “{ref}”.",
    "cited_not_in_force": "{ref} is not in force on {date}.",
    "cited_not_held": "No text of {ref} is held for {date}.",
    "cited_stood_until": "It stood until {date}.",
    "cited_held_from": "It is held from {date}.",
    "cited_resolution": "Resolution {symbol}",
    "cited_lacking": "Resolution {symbol} is known to exist, but its text is not held.",
    "cited_amends": "It amends {instrument}.",
    "cited_in_force": "Entry into force: {dates}.",
    "unread": "Provisions held in {held} and not in {lacking}: {count}.",
    "unread_matches": "Matches among them: {count}.",
    "unread_search": "Search the text in {held}",
}
