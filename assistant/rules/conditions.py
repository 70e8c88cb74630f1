"""The answers under which each step of a procedure holds."""

from assistant.rules.procedure import Procedure
from assistant.rules.tree_order import step_numbers

# A question's id and the index of one of its answers.
Choice = tuple[str, int]
# Any one of these answers is enough.
Condition = frozenset[Choice]


def conditions_of(procedure: Procedure) -> dict[str, list[list[Choice]]]:
    """For each step, in the order of the walk, what has been answered on every way to it."""
    rank = step_numbers(procedure)
    ways_in: dict[str, list[list[Condition]]] = {step_id: [] for step_id in rank}
    conditions = {}
    for step_id in rank:
        step, held = procedure.steps[step_id], _common(ways_in[step_id], procedure)
        conditions[step_id] = [sorted(each, key=lambda c: (rank[c[0]], c[1])) for each in held]
        for index, target in enumerate(step.targets):
            if rank[target] > rank[step_id]:
                given = [frozenset({(step_id, index)})] if step.answers else []
                ways_in[target].append([*held, *given])
    return conditions


def _common(ways: list[list[Condition]], procedure: Procedure) -> list[Condition]:
    """What all the ways share, and then the last answer of each in which they differ."""
    shared = [each for each in ways[0] if all(each in way for way in ways)] if ways else []
    own = [[each for each in way if each not in shared] for way in ways]
    while own and all(own):
        last = frozenset(choice for way in own for choice in way[-1])
        # All the answers to one question are no condition: look before it.
        if not (idle := _fully_answered(last, procedure)):
            return [*shared, last]
        own = [way if way[-1].isdisjoint(idle) else way[:-1] for way in own]
    return shared


def _fully_answered(choices: Condition, procedure: Procedure) -> Condition:
    def is_whole(question: str) -> bool:
        return all((question, n) in choices for n in range(len(procedure.steps[question].answers)))

    return frozenset(each for each in choices if is_whole(each[0]))
