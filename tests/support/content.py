"""A small invented procedure, and folders of content made from it."""

from pathlib import Path

ROOT = Path(__file__).parents[2]

PROCEDURE = """\
id: ch-invented
title: Exemple inventé
roles: [driver]
topic: vehicle
steps:
  what:
    ask: Que voit-on ?
    cites: [cff-9.11:9.1]
    answers:
      - {label: Lampe allumée, to: slow}
      - {label: Lampe éteinte, to: halt}
  slow:
    do: Ralentir à 40 km/h.
    restriction: {vmax_kmh: 40}
    cites: [cff-9.11:9.1]
    to: station
  station:
    outcome: Aller jusqu’à la gare.
    restriction: {stop: true, stop_at: la prochaine gare}
    cites: [cff-9.11:9.1]
  halt:
    outcome: Ne pas poursuivre.
    restriction: {stop: true}
    cites: [cff-9.11:9.1]
"""


def content_folder(parent, text=PROCEDURE, encoding="utf-8"):
    path = parent / "content" / "ch" / "procedures" / "ch-invented.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return parent / "content"


def line_of(text, words):
    return text[: text.index(words)].count("\n") + 1
