"""All that is said in or about a language: one folder for each, and beside them the forms that a folder fills in.

May import: no other room.
"""
