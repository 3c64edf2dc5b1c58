from inforce.corpus.store.folder import writing
from inforce.corpus.store.sources import Source


def test_a_derived_file_is_made_once_and_goes_with_its_source(tmp_path):
    source = Source("old.doc", b"bytes")
    assert source.derive("converted.docx", lambda: b"first") == b"first"
    with writing(tmp_path) as transaction:
        transaction.put_source(source)
    with writing(tmp_path) as transaction:
        (name,) = transaction.source_names()
        assert transaction.source(name).derive("converted.docx", lambda: b"second") == b"first"
        transaction.drop_source(source.folder)
    assert not list((tmp_path / "sources").iterdir())
