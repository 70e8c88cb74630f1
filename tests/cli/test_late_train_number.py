"""A train's journal is whole, even if its number was entered after the trouble began."""

from tests.support.journal import record_calculation


def summaries(entries):
    return [each.summary for each in entries if each.kind != "device"]


def test_a_procedure_begun_before_the_number_is_in_the_trains_journal(app, cli, tmp_path):
    run = app.runs.start("ch-horn-failure")
    app.runs.close(app.runs.start("ch-door-lamp"))
    record_calculation(app)
    app.change_settings(train="0123")
    app.runs.forward(run, 1)
    everything = summaries(app.journal.entries())
    assert len(everything) > 4
    assert summaries(app.journal.entries(train="0123")) == everything
    assert app.journal.days("0123") == app.journal.days()
    assert len(cli.json("journal", "--train", "0123")) == app.journal.count()
    first = app.journal.entries()[-1]
    assert {each.train for each in app.journal.same_run(first)} == {"", "0123"}


def test_those_entries_count_for_no_later_train(app):
    app.runs.start("ch-horn-failure")
    for train in ("0123", "", "456"):
        app.change_settings(train=train)
    assert app.journal.entries(train="456") == []


def test_of_earlier_days_only_what_is_still_open_counts(app):
    app.runs.start("ch-horn-failure")
    still_open = summaries(app.journal.entries())
    record_calculation(app)
    app.now.move(days=2)
    app.change_settings(train="0123")
    assert summaries(app.journal.entries(train="0123")) == still_open
