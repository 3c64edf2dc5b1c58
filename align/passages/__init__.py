"""The aligner: two texts linked passage by passage, in one language or two.

May import: no other room.
"""
