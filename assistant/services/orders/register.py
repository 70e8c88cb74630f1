"""The register of orders: listing it and putting it on paper."""

from assistant.base.messages import InputError
from assistant.base.schema import Language, Network
from assistant.orders.definition import Paper
from assistant.orders.filling import Values, plain_code, validated
from assistant.orders.order import Order
from assistant.services.form_text import form_footer
from assistant.services.live_settings import LiveSettings
from assistant.services.orders import order_text
from assistant.services.orders.life_cycle import Orders
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database
from assistant.store.orders import OrderTable


class Register:
    """Lists the orders of a network, by default the active one, in French as they are stored.

    `wanted` is a part of a train number or of an identification.
    """

    def __init__(
        self,
        database: Database,
        settings: LiveSettings,
        rules: RulesInEffect,
        orders: Orders,
    ) -> None:
        self._settings = settings
        self._rules = rules
        self._orders = orders
        self._table = OrderTable(database)

    def in_force(self, network: Network | None = None, wanted: str = "") -> list[Order]:
        return [each for each in self.unended(network, wanted) if each.status == "in-force"]

    def unconfirmed(self, network: Network | None = None, wanted: str = "") -> list[Order]:
        return [each for each in self.unended(network, wanted) if each.status != "in-force"]

    def ended(
        self, network: Network | None = None, wanted: str = "", limit: int | None = None
    ) -> list[Order]:
        """The orders that have ended, newest first."""
        return self._table.ended(network or self._settings.current.network, wanted, limit)

    def orders(self, network: Network | None = None, train: str | None = None) -> list[Order]:
        """All orders: in force first, then unconfirmed, then ended; each part by train."""
        found = [
            *self.in_force(network),
            *self.unconfirmed(network),
            *by_train(self.ended(network)),
        ]
        return [each for each in found if not train or plain_code(each.train) == plain_code(train)]

    def values_to_print(self, order: Order) -> Values:
        """Raises FormError. Only a form that is no order may have gaps to fill in by hand."""
        if order.status == "draft" and order.form.read_back:
            self._orders.check(order)
        return validated(self._orders.shown(order).form, order.values, complete=False)

    def pdf(
        self, order: Order, language: Language | None = None, paper: Paper | None = None
    ) -> bytes:
        """The order on paper, with the status that it has now."""
        from assistant.printing.form import form_pdf

        if stored := self._orders.find(order.id):
            order = stored
        elif order.confirmation:
            raise InputError("This order is no longer in the register.")
        t = self._rules.content.translator(language or self._rules.language)
        shown = self._orders.shown(order, language)
        values = self.values_to_print(order)
        status = [order_text.status_name(shown, t), *order_text.history_lines(shown, t)]
        footer = form_footer(shown.form, self._rules.source_rulebook, t)
        return form_pdf(
            shown.form, values, t, status if order.form.read_back else [], footer, paper
        )

    def unended(self, network: Network | None = None, wanted: str = "") -> list[Order]:
        return by_train(self._table.unended(network or self._settings.current.network, wanted))


def by_train(orders: list[Order]) -> list[Order]:
    """Shorter numbers first, so that 901 comes before 1020."""
    return sorted(orders, key=lambda order: (len(order.train), order.train, order.created_at))
