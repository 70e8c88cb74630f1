from assistant.base.cache import cached, stamp_of


def test_a_cache_is_reused_until_it_is_stale_or_damaged(tmp_path):
    path = tmp_path / "cache" / "value"
    assert cached(path, "one", str, lambda: "first") == "first"
    assert cached(path, "one", str, lambda: "unused") == "first"
    assert cached(path, "two", str, lambda: "second") == "second"
    path.write_bytes(path.read_bytes().replace(b"second", b"sekond"))
    assert cached(path, "two", str, lambda: "rebuilt") == "rebuilt"


def test_a_cache_that_cannot_be_written_only_costs_time(tmp_path):
    (tmp_path / "file").touch()
    assert cached(tmp_path / "file" / "value", "one", str, lambda: "built") == "built"


def test_the_stamp_follows_the_files(tmp_path):
    (tmp_path / "rule").write_text("40")
    before = stamp_of(tmp_path)
    assert stamp_of(tmp_path) == before
    (tmp_path / "rule").write_text("120")
    assert stamp_of(tmp_path) != before
