"""Filling a journal."""

import datetime

ZURICH = datetime.timezone(datetime.timedelta(hours=1))


def record_on(app, day, train, summary):
    app.now.stand_at(datetime.datetime(2026, 12, day, 10, 5, 31, tzinfo=ZURICH))
    app.journal.record("device", summary, train=train)


def three_days(app):
    record_on(app, 17, "0123", "Première")
    record_on(app, 19, "123", "Deuxième")
    record_on(app, 21, "0123", "Troisième")


def repeat_first_entry(app, times):
    columns = "at, day, kind, summary, network, train, details"
    with app.database.write() as sql:
        sql.execute(
            "with recursive copies(n) as (select 1 union all select n + 1 from copies where n < ?) "
            f"insert into journal ({columns}) select {columns} from copies, journal where id = 1",
            [times],
        )


def record_calculation(app):
    """Gives the text of its workings."""
    typed = {"normal_load": "1000", "motors": "4", "isolated": "1"}
    result = app.calculations.calculate("reduced-load", typed)
    app.calculations.record(result)
    return [app.t.render(line.text) for line in result.workings]


def without_the_restore(summary):
    """The summary of a home without the entries that its last restore wrote."""
    restored, *earlier = summary["journal"]
    assert "restored" in restored[2]
    return summary | {"journal": [each for each in earlier if "a restore" not in each[2]]}
