"""How much paper the compact cards take: `python -m benchmarks.cards`."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from assistant.base.schema import LANGUAGES, NETWORKS, Language
from assistant.documents.pdf import page_sizes
from assistant.printing.compact.card import compact_cards
from assistant.printing.compact.pages import Sheets
from assistant.services.app import App
from assistant.services.cards.printing import Format
from assistant.services.cards.sets import CardSet


@dataclass(frozen=True)
class Paper:
    # By card: A4 sides in a booklet, where the text is narrowest, and A5 sides in the pocket set.
    sides: dict[str, int]
    pocket_sides: dict[str, int]

    def share_on_one_side(self, prefix: str = "") -> float:
        counts = [count for card, count in self.sides.items() if card.startswith(prefix)]
        return counts.count(1) / len(counts)


def paper_of(app: App, language: Language) -> Paper:
    def sides(chosen: CardSet, paper: str, *, bound: bool) -> dict[str, int]:
        setting = app.cards.setting(Format(paper, language))
        sheets = Sheets(setting, chosen.network, bound=bound)
        procedures = {each.id: each for each in chosen.procedures(setting.rulebook)}
        return {
            card.head[0].anchor: len(sheets.sides(card))
            for each in procedures.values()
            for card in compact_cards(each, setting, procedures)
        }

    swiss, french = (sides(CardSet(each), "A4", bound=True) for each in NETWORKS)
    return Paper(swiss | french, sides(CardSet("ch", "pocket"), "A5", bound=False))


def pages_of(app: App, chosen: CardSet, language: Language) -> int:
    return len(page_sizes(app.cards.booklet(chosen, Format("A4", language)), "booklet"))


def main() -> None:
    with tempfile.TemporaryDirectory() as home:
        app = App(Path(home))
        for language in LANGUAGES:
            paper = paper_of(app, language)
            shares = (f"{each} {paper.share_on_one_side(each):.0%}" for each in NETWORKS)
            print(f"{language}: {len(paper.sides)} cards; on one side: {', '.join(shares)}")
            print("  over one sheet:", [card for card, count in paper.sides.items() if count > 2])
            print("  pocket, over one side:", [c for c, n in paper.pocket_sides.items() if n > 1])
            for chosen in (
                CardSet("ch", "faults", "driver"),
                CardSet("ch", "all", "driver"),
                CardSet("ch"),
            ):
                print(
                    f"  pages, {chosen.name}, {chosen.role or 'both'}:",
                    pages_of(app, chosen, language),
                )
        app.close()


if __name__ == "__main__":
    main()
