"""Running text: its sentences, dates, titles, quotations, omissions and cross-references, and keys for matching it.

May import: languages, model.
"""
