"""What applies to a ship: conditions read from the text, and the verdicts that they give.

May import: index, languages, model, store, text.
"""
