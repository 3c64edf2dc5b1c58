"""`Corpus`, and the pipeline that joins the stages behind it."""
