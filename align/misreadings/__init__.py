"""Words that a scan probably misread, found by setting each wording against all the others.

May import: no other room.
"""
