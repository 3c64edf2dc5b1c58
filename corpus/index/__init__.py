"""index.db: writing it, and the queries, answers and search that read it.

May import: languages, model, replay, store, text.
"""
