from itertools import combinations, pairwise

from hypothesis import given
from hypothesis import strategies as st

from assistant.rules.procedure import Answer, Procedure, Step
from assistant.rules.tree_layout import Box, Node, lay_out
from assistant.rules.tree_order import step_numbers


def laid_out(procedure):
    def size_of(node):
        step = procedure.steps[node.step]
        if node.kind == "step":
            return 280, 48 + 25 * (len(step.text) // 30)
        letters = len(step.answers[node.move].label) if node.kind == "answer" else 16
        return min(200, 20 + 9 * letters), 35 + 25 * (letters // 20)

    return lay_out(procedure, size_of)


def overlap(one, other):
    return (
        one.left < other.left + other.width
        and other.left < one.left + one.width
        and one.top < other.top + other.height
        and other.top < one.top + one.height
    )


def stretches(edge):
    for (x1, y1), (x2, y2) in pairwise(edge.points):
        assert y2 >= y1 and (x1 == x2) != (y1 == y2)
        yield Box(min(x1, x2), y1, abs(x2 - x1), y2 - y1)


def run_together(one, other):
    if one.width == other.width == 0:
        return overlap(one._replace(width=4), other._replace(width=4))
    return one.height == other.height == 0 and overlap(
        one._replace(height=4), other._replace(height=4)
    )


def assert_complete_and_clear(procedure):
    layout, numbers = laid_out(procedure), step_numbers(procedure)
    for one, other in combinations(layout.boxes.values(), 2):
        assert not overlap(one, other), procedure.id
    for box in layout.boxes.values():
        assert 0 <= box.left <= layout.width - box.width, procedure.id
        assert 0 <= box.top <= layout.height - box.height, procedure.id
    for edge in layout.edges:
        start, end = layout.boxes[edge.source], layout.boxes[edge.target]
        assert edge.points[0] == (start.left + start.width // 2, start.top + start.height)
        assert edge.points[-1] == (end.left + end.width // 2, end.top)
        for stretch in stretches(edge):
            assert not any(overlap(stretch, box) for box in layout.boxes.values()), procedure.id
    drawn = {(edge.source, edge.target) for edge in layout.edges}
    for step_id in numbers:
        step = procedure.steps[step_id]
        for move, target in enumerate(step.targets):
            loops = numbers[target] <= numbers[step_id]
            end = Node("loop", step_id, move) if loops else Node("step", target)
            label = [Node("answer", step_id, move)] if step.answers else []
            assert set(pairwise([Node("step", step_id), *label, end])) <= drawn, procedure.id
    return layout


def test_every_shipped_procedure_is_drawn_whole_without_overlaps(app):
    for procedure in app.source_rulebook.procedures.values():
        layout = assert_complete_and_clear(procedure)
        assert {node.step for node in layout.boxes} == set(procedure.steps)
        lines = [(edge, list(stretches(edge))) for edge in layout.edges]
        for (one, ones), (other, others) in combinations(lines, 2):
            if one.source != other.source and one.target != other.target:
                assert not any(run_together(a, b) for a in ones for b in others), procedure.id


@st.composite
def tangles(draw):
    ids = [f"s{n}" for n in range(draw(st.integers(1, 14)))]
    steps = {}
    for step_id in ids:
        targets = draw(st.lists(st.sampled_from(ids), min_size=step_id == "s0", max_size=4))
        text = "x" * draw(st.integers(1, 150))
        if len(targets) > 1:
            steps[step_id] = Step(ask=text, answers=tuple(Answer(text[:50], to) for to in targets))
        else:
            steps[step_id] = Step(do=text, to=targets[0]) if targets else Step(outcome=text)
    return Procedure("ch-tangle", "Essai", ("driver",), "vehicle", steps)


@given(tangles())
def test_any_joins_and_loops_are_drawn_without_overlaps(procedure):
    assert_complete_and_clear(procedure)


def test_numbers_follow_each_branch_and_a_join_comes_after_both():
    steps = {
        "ask": Step(ask="?", answers=(Answer("a", "first"), Answer("b", "second"))),
        "end": Step(outcome="."),
        "second": Step(do=".", to="end"),
        "first": Step(do=".", to="end"),
    }
    numbers = step_numbers(Procedure("ch-join", "Essai", ("driver",), "vehicle", steps))
    assert numbers == {"ask": 1, "first": 2, "second": 3, "end": 4}
