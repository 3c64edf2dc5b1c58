"""`Corpus`, and the pipeline that joins the stages behind it.

May import: no other room.
"""
