import random

from assistant.rules import drill


def test_every_step_to_know_has_a_card_and_a_missed_one_comes_back_sooner(app):
    by_heart = [each for each in app.rulebook.procedures_for("ch") if each.by_heart]
    assert sorted(each.id[6] for each in by_heart) == list("abcdefg")
    cards = drill.cards_of(by_heart)
    steps = {(p.id, name) for p in by_heart for name, step in p.steps.items() if not step.ask}
    assert {(card.walk.procedure.id, card.walk.path[-1]) for card in cards} == steps

    standings, asked, dice = {}, [], random.Random(1)
    for turn in range(20):
        card = drill.next_card(cards, standings, dice)
        standings[card.id] = drill.standing_after(card, turn != 1, standings)
        asked.append(card.id)
    assert asked.index(asked[1], 2) == 4
    assert asked.index(asked[0], 1) == 15
