from assistant.rules.walk import Walk


def run_until(app, wanted):
    """Start a run and bring it to a step for which `wanted` holds."""
    for procedure in app.source_rulebook.procedures_for("ch"):
        queue, seen = [Walk(procedure)], set()
        for walk in queue:
            if wanted(walk.step):
                return _replayed(app, procedure.id, walk)
            if walk.path[-1] not in seen:
                seen.add(walk.path[-1])
                queue += map(walk.forward, range(len(walk.step.targets)))
    raise AssertionError("no step fits")


def run_stating(app, fact_id):
    """Start a run and answer it until it states this fact."""
    book = app.source_rulebook
    for procedure in book.procedures_for("ch"):
        queue, seen = [Walk(book.whole(procedure.id))], set()
        for walk in queue:
            if any(fact_id in walk.facts_at(place) for place in range(len(walk.steps))):
                return _replayed(app, procedure.id, walk)
            if walk.path[-1] not in seen:
                seen.add(walk.path[-1])
                queue += map(walk.forward, range(len(walk.step.targets)))
    raise AssertionError("no step states it")


def _replayed(app, procedure_id, walk):
    run = app.runs.start(procedure_id)
    for move in walk.moves:
        run = app.runs.forward(run, move)
    return run
