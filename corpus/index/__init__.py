"""index.db: writing it, and the queries, answers and search that read it."""
