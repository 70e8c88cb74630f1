"""The order in which a procedure's steps are numbered, on its card and on its map."""

from assistant.rules.procedure import Procedure


def step_numbers(procedure: Procedure) -> dict[str, int]:
    """The steps numbered from 1, branch after branch: only a loop leads to a lower number."""
    finished: list[str] = []
    seen = {procedure.start}
    trail = [(procedure.start, list(procedure.steps[procedure.start].targets))]
    while trail:
        step_id, targets = trail[-1]
        if not targets:
            finished.append(step_id)
            trail.pop()
        elif (target := targets.pop()) not in seen:
            seen.add(target)
            trail.append((target, list(procedure.steps[target].targets)))
    return {step_id: number for number, step_id in enumerate(reversed(finished), 1)}
