from assistant.base.resources import Resources
from assistant.rules.loader import ContentFolder
from assistant.rules.reading_order import reading_order


def test_reading_from_top_to_bottom_follows_every_way_of_the_tree():
    for procedure in ContentFolder(Resources.shipped().content).rulebook.procedures.values():
        lines = reading_order(procedure)
        steps = [line.step_id for line in lines if line.answer is None]
        assert sorted(steps) == sorted(procedure.steps)
        for line, below in zip(lines, [*lines[1:], None], strict=True):
            step = procedure.steps[line.step_id]
            if target := step.to if line.answer is None else step.answers[line.answer].to:
                assert (line.jump or below.step_id) == target
                assert line.jump or below.answer is None
                assert line.jump or below.depth == line.depth + (line.answer is not None)
