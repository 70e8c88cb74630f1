"""The compiled rulebook."""


def test_the_cache_gives_back_the_rulebook_of_the_files_in_its_order(app):
    written, cached = app.content.folder.rulebook, app.source_rulebook
    assert cached == written
    assert list(cached.procedures) == list(written.procedures)
    assert "nothing" not in cached.tables and cached.summaries.get("nothing") is None
