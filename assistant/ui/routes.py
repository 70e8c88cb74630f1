"""The screens by name. Each module is imported on its first visit."""

import importlib
from itertools import takewhile
from typing import Any, Literal

from msgspec import Struct

from assistant.base.schema import Role

Section = Literal["home", "rules", "calculators", "orders", "journal", "settings"]

# Name: the class under assistant.ui, and its place in the rail (None keeps the current one).
SCREENS: dict[str, tuple[str, Section | None]] = {
    "home": ("home_screen.HomeScreen", "home"),
    "next-train": ("desk.next_train_screen.NextTrainScreen", "home"),
    "handover": ("desk.handover_screen.HandoverScreen", "home"),
    "search": ("search.search_screen.SearchScreen", None),
    "procedure": ("procedure.procedure_screen.ProcedureScreen", "home"),
    "reading": ("procedure.reading_screen.ReadingScreen", None),
    "map": ("procedure.map_screen.MapScreen", "home"),
    "drill": ("drill.drill_screen.DrillScreen", "rules"),
    "rules": ("reference.rules_screen.RulesScreen", "rules"),
    "topic": ("reference.listing_screens.TopicScreen", None),
    "booklet": ("reference.listing_screens.BookletScreen", "rules"),
    "article": ("reference.article_screen.ArticleScreen", "rules"),
    "cards": ("reference.cards_screen.CardsScreen", "rules"),
    "glossary": ("reference.glossary_screen.GlossaryScreen", "rules"),
    "signals": ("reference.signals_screen.SignalsScreen", "rules"),
    "notes": ("reference.notes_screen.NotesScreen", "rules"),
    "baseline": ("reference.baseline_screen.BaselineScreen", "rules"),
    "documents": ("library.documents_screen.DocumentsScreen", "rules"),
    "editions": ("library.editions_screen.EditionsScreen", "rules"),
    "reader": ("library.reader_screen.ReaderScreen", "rules"),
    "calculators": ("calculators.index_screen.CalculatorsScreen", "calculators"),
    "calculator": ("calculators.calculator_screen.CalculatorScreen", "calculators"),
    "train": ("calculators.train_screen.TrainScreen", "calculators"),
    "operator-tables": ("operator_tables.tables_screen.TablesScreen", "calculators"),
    "table-loading": ("operator_tables.load_screen.LoadScreen", "calculators"),
    "orders": ("orders.register_screen.OrdersScreen", "orders"),
    "order": ("orders.order_screen.OrderScreen", "orders"),
    "journal": ("journal_screen.JournalScreen", "journal"),
    "settings": ("settings.settings_screen.SettingsScreen", "settings"),
    "guide": ("learning.guide_screen.GuideScreen", "settings"),
    "examples": ("learning.examples_screen.ExamplesScreen", "home"),
    "updates": ("settings.updates_screen.UpdatesScreen", "settings"),
    "rule-changes": ("settings.changes_screen.ChangesScreen", None),
    "acknowledge": ("settings.acknowledge_screen.AcknowledgeScreen", None),
    "rules-manager": ("review.start_screen.ManagerStartScreen", "settings"),
    "workbench": ("review.workbench_screen.WorkbenchScreen", "settings"),
    "review": ("review.review_screen.ReviewScreen", "settings"),
    "print": ("print_screen.PrintScreen", None),
}
_FOR_ROLE = {("home", "signaller"): "desk.desk_screen.DeskScreen"}


class Route(Struct):
    name: str
    section: Section
    arguments: dict[str, Any] = {}
    scrolled: list[int] = []

    def has(self, arguments: dict[str, Any]) -> bool:
        return arguments.items() <= self.arguments.items()

    def screen_class(self, role: Role) -> Any:
        path = _FOR_ROLE.get((self.name, role), SCREENS[self.name][0])
        module, _, name = path.rpartition(".")
        return getattr(importlib.import_module(f"assistant.ui.{module}"), name)


def within_procedure(history: list[Route]) -> bool:
    """Whether a procedure is on screen, or something that was opened from one."""
    since_section = takewhile(lambda route: route.name != route.section, reversed(history))
    return any(route.name in ("procedure", "reading") for route in since_section)
