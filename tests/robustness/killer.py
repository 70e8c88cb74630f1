"""Forks workers from one warm process and kills them: `python -m tests.robustness.killer JOB`.

It runs apart from pytest, whose threads and windows must not be forked.
"""

import itertools
import json
import os
import random
import shutil
import signal
import sys
import time
import traceback
from collections import Counter
from contextlib import closing
from pathlib import Path

from assistant.services.app import App
from assistant.store.orders import OrderTable
from tests.support.orders import PASS_SIGNAL, confirmed


def killed(work, after_s):
    """What `work(acknowledge)` acknowledged. The delay counts from its word "ready"."""
    reader, writer = os.pipe()
    if not (child := os.fork()):
        try:
            work(lambda *fact: os.write(writer, json.dumps(fact).encode() + b"\n"))
            signal.pause()
        except BaseException:
            traceback.print_exc()
        os._exit(1)
    os.close(writer)
    with os.fdopen(reader) as pipe:
        early = list(itertools.takewhile(lambda fact: fact != ["ready"], map(json.loads, pipe)))
        time.sleep(after_s)
        os.kill(child, signal.SIGKILL)
        assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGKILL
        return early + [json.loads(line) for line in pipe]


def daily_work(app, rng, acknowledge):
    """Yields after each action, which has then been acknowledged."""
    while True:
        match rng.choice(["answer", "calculate", "order", "fault"]):
            case "answer":
                run = app.runs.start("ch-horn-failure")
                acknowledge("run", run.id, 0)
                for move in (rng.randrange(2), 0):
                    run = app.runs.forward(run, move)
                    acknowledge("run", run.id, len(run.moves))
            case "calculate":
                passengers = str(rng.randrange(1, 900))
                result = app.calculations.calculate("passenger-load", {"passengers": passengers})
                app.calculations.record(result)
                acknowledge("calculation")
            case "order":
                order = confirmed(app, "ch-order-1", PASS_SIGNAL)
                acknowledge("order", order.id, order.identification)
            case "fault":
                fault = app.faults.open({"place": "Sion"})
                acknowledge("fault", fault.id, 0)
                app.faults.expect(fault.id, ["1701", "1703"])
                acknowledge("fault", fault.id, 2)
        yield


def check_work(app, facts):
    app.database.check()
    assert app.database.trouble is None
    entries = app.journal.entries()
    calculations = sum(each.kind == "calculation" for each in entries)
    assert calculations >= facts.count(["calculation"])
    # A change and its journal entry come together or not at all.
    steps = {
        e.details["run"]: len(e.details["path"]) - 1 for e in entries[::-1] if "run" in e.details
    }
    assert {run.id: len(run.moves) for run in app.runs.open_runs()} == steps
    states = {e.details["order"]: e.details["status"] for e in entries[::-1] if e.kind == "order"}
    orders = {order.id: order for order in OrderTable(app.database).unended("ch", "")}
    assert {order.id: order.status for order in orders.values()} == states
    codes = [order.identification for order in orders.values() if order.identification]
    assert len(codes) == len(set(codes))
    trains = {fault.id: len(fault.passages) for fault in app.faults.open_ones()}
    noted = Counter(each.details["fault"] for each in entries if each.kind == "fault")
    assert {fault_id: count + 1 for fault_id, count in trains.items()} == noted
    assert set(trains.values()) <= {0, 2}
    for kind, *fact in facts:
        if kind == "run":
            assert steps[fact[0]] >= fact[1]
        elif kind == "fault":
            assert trains[fact[0]] >= fact[1]
        elif kind == "order":
            assert (orders[fact[0]].status, orders[fact[0]].identification) == ("in-force", fact[1])


def kill_at_work(home, kills):
    kills = int(kills)
    rng, facts, total = random.Random(9), [], 0
    with closing(App(home, language="fr")) as warm:
        warm.change_settings(role="signaller")
        actions = daily_work(warm, rng, lambda *fact: None)
        list(itertools.islice(actions, 12))
        began = time.monotonic()
        list(itertools.islice(actions, 12))
        span = time.monotonic() - began

    for number in range(kills):
        # Ten kills to a folder: the first may strike while the database is being created.
        facts = facts if number % 10 else []

        def work(acknowledge, number=number):
            # Every other worker is spared until it is at work, however slowly it starts.
            is_spared = number % 2
            if not is_spared:
                acknowledge("ready")
            app = warm.another(home / str(number // 10))
            app.change_settings(role="signaller")
            for done, _ in enumerate(daily_work(app, random.Random(number), acknowledge), 1):
                if is_spared and done == 3:
                    acknowledge("ready")

        new = killed(work, rng.uniform(0, span))
        facts, total = facts + new, total + len(new)
        # On a copy, so that it is the next worker that meets the files as the kill left them.
        app = warm.another(home / "copy")
        shutil.rmtree(app.home, ignore_errors=True)
        if (home / str(number // 10)).exists():
            shutil.copytree(home / str(number // 10), app.home)
        with closing(app):
            check_work(app, facts)
    return {"kills": kills, "acknowledged": total}


def kill_during(home, change, check):
    """On copies of `home`, at moments spread over the time that `change` takes."""
    rng, copy, outcomes = random.Random(9), home.with_name("copy"), []

    def work(acknowledge):
        with closing(App(copy, language="fr")) as app:
            acknowledge("ready")
            change(app)
        acknowledge("done")

    for _ in range(2):
        shutil.rmtree(copy, ignore_errors=True)
        shutil.copytree(home, copy)
        began = time.monotonic()
        work(lambda *fact: None)
        span = time.monotonic() - began
    for _ in range(25):
        shutil.rmtree(copy)
        shutil.copytree(home, copy)
        done = bool(killed(work, rng.uniform(0, 1.3 * span)))
        with closing(App(copy, language="fr")) as app:
            outcomes.append([done, check(app)])
    return outcomes


def kill_installing(home, file):
    def install(app):
        app.packs.install(app.pack_files.prepare(Path(file)))

    def check(app):
        assert app.packs.warning is None
        speed = app.rulebook.procedure("ch-invented").steps["slow"].restriction.vmax_kmh
        outcome = [app.packs.active.version, speed]
        if app.packs.active.version == 1:
            install(app)
        return outcome

    return kill_during(home, install, check)


def kill_restoring(home, file):
    def restore(app):
        with closing(app.backups.open(Path(file))) as backup:
            app.restoring.restore(backup)

    def check(app):
        app.database.check()
        outcome = [app.settings.train, len(app.restrictions())]
        if not (app.settings.train and app.library.documents()):
            [kept] = (app.home / "backups").glob("*.rrbackup")
            app.backups.open(kept).close()
        return outcome

    return kill_during(home, restore, check)


if __name__ == "__main__":
    job = {"work": kill_at_work, "install": kill_installing, "restore": kill_restoring}[sys.argv[1]]
    print(json.dumps(job(Path(os.environ["RAILRULES_HOME"]), *sys.argv[2:])))
