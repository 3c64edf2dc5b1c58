"""Akoma Ntoso 3.0: documents to XML and back.

May import: languages, model, text.
"""
