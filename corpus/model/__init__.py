"""The types that all stages share: citations, provisions, operations, documents and answers.

May import: languages.
"""
