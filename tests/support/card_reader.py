"""Someone who has only the compact cards: numbers, indents, signs and words."""

import re
from dataclasses import dataclass, field

from assistant.printing.compact.card import compact_cards


@dataclass
class Reading:
    # Each step that was read, as its row.
    rows: list = field(default_factory=list)
    answers: list = field(default_factory=list)


class CardReader:
    def __init__(self, setting):
        self._t = setting.t
        self._cards = {
            (each.network, each.title): [
                [row for row in (*card.boxed, *card.body) if row.label]
                for card in compact_cards(each, setting)
            ]
            for each in setting.rulebook.procedures.values()
        }

    def follow(self, network, title, answers):
        """The rows that lead to an end, or to the first question that `answers` leaves open."""
        reading = Reading(answers=list(answers))
        self._read(network, title, 1, reading)
        assert not reading.answers
        return reading.rows

    def _read(self, network, title, number, reading):
        """False if it stopped at a question."""
        cards = self._cards[network, title]
        rows = next(each for each in cards if str(number) in (row.label for row in each))
        place = _place_of(rows, number)
        while True:
            row = rows[place]
            reading.rows.append(row)
            if row.marker == "question":
                if not reading.answers:
                    return False
                place = _answer(rows, place, reading.answers.pop(0))
                row = rows[place]
            elif required := self._required(network, row):
                start = len(reading.rows)
                if not self._read(network, *required, reading):
                    return False
                if self._is_forbidden(reading.rows[start:]):
                    return True
            if "■" in row.text:
                return True
            if jumps := [run.text for run in runs_of(row) if run.look == "ringed"]:
                if other := re.search(r"→\s\d+\s+\w+\s(\d+)/\d+$", row.text):
                    rows = cards[int(other[1]) - 1]
                place = _place_of(rows, int(jumps[0].split()[-1]))
            else:
                place += 1
                assert rows[place].depth == row.depth + (row.marker == "answer")
                assert rows[place].marker != "answer"

    def _required(self, network, row):
        lead = self._t("Required: {title}", title="")
        for run in runs_of(row):
            if run.text.startswith(lead):
                named = run.text.removeprefix(lead)
                if (network, named) in self._cards:
                    return named, 1
                return named.rpartition(", ")[0], int(named.split()[-1])
        return None

    def _is_forbidden(self, rows):
        """Whether the last of these rows leaves a ban that holds here and now."""
        banned, ban = False, self._t("the ban")
        for row in rows:
            lifts = [r.text for r in runs_of(row) if r.text.startswith(self._lifts_lead)]
            banned = banned and not any(ban in each for each in lifts)
            reversed_words = [run.text for run in runs_of(row) if run.look == "reversed"]
            place_lead = self._t("No further than: {place}", place="")
            banned |= any(not each.startswith(place_lead) for each in reversed_words)
        return banned

    @property
    def _lifts_lead(self):
        leads = (self._t("Lifts: {limits}.", limits=""), self._t("Replaces: {limits}.", limits=""))
        return tuple(each.rstrip(".") for each in leads)


def runs_of(row):
    return [run for runs in row.paragraphs for run in runs]


def _place_of(rows, number):
    return next(place for place, row in enumerate(rows) if row.label == str(number))


def _answer(rows, question, label):
    own = re.compile(rf"{rows[question].label}[a-z]")
    return next(
        place
        for place, row in enumerate(rows)
        if own.fullmatch(row.label) and runs_of(row)[0].text == label
    )
