"""Everything that can be opened by id, in one shape for lists, links and bookmarks."""

from collections.abc import Mapping
from typing import Literal, TypeVar

from msgspec import Struct

from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network, Role
from assistant.calc.catalogue import CALCULATORS
from assistant.language.translator import Translator
from assistant.rules.procedure import Procedure
from assistant.rules.reference import SpecialRailway, Summary, Table
from assistant.services.forms import Forms
from assistant.services.live_settings import LiveSettings
from assistant.services.rules_in_effect import RulesInEffect

T = TypeVar("T")
ItemKind = Literal["procedure", "summary", "table", "calculator", "form"]


class Item(Struct, frozen=True):
    kind: ItemKind
    id: str
    network: Network
    title: str
    cites: tuple[str, ...]
    topic: str = ""
    detail: str = ""
    roles: tuple[Role, ...] = ()
    only_for: SpecialRailway | None = None


def kind_name(kind: ItemKind, t: Translator) -> str:
    return {
        "procedure": t("Procedure"),
        "summary": t("Summary"),
        "table": t("Table"),
        "calculator": t("Calculator"),
        "form": t("Form"),
    }[kind]


def item_of(content: Procedure | Summary | Table) -> Item:
    common = (content.id, content.network, content.title, content.cites, content.topic)
    if isinstance(content, Procedure):
        return Item("procedure", *common, content.applies or "", content.roles)
    if isinstance(content, Summary):
        return Item("summary", *common, only_for=content.only_for)
    return Item("table", *common)


def from_shelf(shelf: Mapping[str, T], wanted_id: str) -> T:
    """The item for a stored id. An update may have removed what that id named."""
    if wanted_id not in shelf:
        raise _nothing_under(wanted_id)
    return shelf[wanted_id]


def _nothing_under(wanted_id: str) -> InputError:
    return InputError("There is nothing to open under “{id}”.", id=shortened(wanted_id))


class Items:
    def __init__(self, settings: LiveSettings, rules: RulesInEffect, forms: Forms) -> None:
        self._settings = settings
        self._rules = rules
        self._forms = forms
        self._listed: tuple[object, list[Item]] = (None, [])

    def find(self, item_id: str) -> Item | None:
        book, t = self._rules.rulebook, self._rules.t
        for shelf in (book.procedures, book.summaries, book.tables):
            if item_id in shelf:
                return item_of(shelf[item_id])
        if calculator := CALCULATORS.get(item_id):
            title, purpose = t.render(calculator.title), t.render(calculator.purpose)
            return Item("calculator", item_id, "ch", title, tuple(calculator.cites), "", purpose)
        if form := self._forms.all().get(item_id):
            return Item("form", item_id, form.network, form.title, tuple(form.cites))
        return None

    def get(self, item_id: str) -> Item:
        if item := self.find(item_id):
            return item
        raise _nothing_under(item_id)

    def rules(self) -> list[Item]:
        """The active network's procedures, the role's own first, then summaries and tables."""
        network = self._settings.current.network
        key = (
            self._rules.content.stamp,
            self._rules.language,
            network,
            self._settings.current.role,
        )
        if key != self._listed[0]:
            book = self._rules.rulebook
            reference: list[Summary | Table] = [*book.summaries.values(), *book.tables.values()]
            own = (each for each in reference if each.network == network)
            procedures = book.procedures_for(network, self._settings.current.role)
            self._listed = (key, [*map(item_of, procedures), *map(item_of, own)])
        return self._listed[1]

    def resting_on(self, ref: str) -> list[Item]:
        return [item for item in self.rules() if ref in item.cites]
