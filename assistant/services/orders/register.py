"""The register of orders: listing it and putting it on paper."""

from typing import TYPE_CHECKING

from assistant.base.messages import shortened
from assistant.base.schema import Language, Network
from assistant.language.translator import Translator
from assistant.orders.definition import Paper
from assistant.orders.filling import Values, plain_code, validated
from assistant.orders.order import Order
from assistant.services.orders import wording
from assistant.services.wording import network_name
from assistant.store.orders import OrderTable

if TYPE_CHECKING:
    from assistant.printing.handover import HandoverItem
    from assistant.services.app import App


class Register:
    """Without a network, it lists the active one. Orders come in French, as they are stored.

    `wanted` is a part of a train number or of an identification.
    """

    def __init__(self, app: "App", table: OrderTable) -> None:
        self._app = app
        self._table = table

    def in_force(self, network: Network | None = None, wanted: str = "") -> list[Order]:
        return [each for each in self._unended(network, wanted) if each.status == "in-force"]

    def unconfirmed(self, network: Network | None = None, wanted: str = "") -> list[Order]:
        return [each for each in self._unended(network, wanted) if each.status != "in-force"]

    def ended(
        self, network: Network | None = None, wanted: str = "", limit: int | None = None
    ) -> list[Order]:
        """Newest first."""
        return self._table.ended(network or self._app.settings.network, wanted, limit)

    def orders(self, network: Network | None = None, train: str | None = None) -> list[Order]:
        """Those in force first, then the unconfirmed, then the ended; each part by train."""
        found = [
            *self.in_force(network),
            *self.unconfirmed(network),
            *by_train(self.ended(network)),
        ]
        return [each for each in found if not train or plain_code(each.train) == plain_code(train)]

    def values_to_print(self, order: Order) -> Values:
        """Raises FormError. Only a form that is no order may have gaps to fill in by hand."""
        if order.status == "draft" and order.form.read_back:
            self._app.orders.check(order)
        return validated(self._app.orders.shown(order).form, order.values, complete=False)

    def pdf(
        self, order: Order, language: Language | None = None, paper: Paper | None = None
    ) -> bytes:
        from assistant.printing.form import form_pdf

        app = self._app
        t = app.content.translator(language or app.language)
        shown = app.orders.shown(order, language)
        values = self.values_to_print(order)
        status = [wording.status_name(shown, t), *wording.history_lines(shown, t)]
        footer = wording.form_footer(shown.form, app.source_rulebook, t)
        return form_pdf(
            shown.form, values, t, status if order.form.read_back else [], footer, paper
        )

    def handover_pdf(
        self, language: Language | None = None, network: Network | None = None
    ) -> bytes:
        from assistant.printing.handover import handover_pdf

        app, settings = self._app, self._app.settings
        t, network = app.content.translator(language or app.language), network or settings.network
        parts = (
            (t("In force"), self.in_force(network)),
            (t("Not transmitted"), [o for o in self.unconfirmed(network) if o.form.read_back]),
        )
        listed = [(heading, [self._item(order, t) for order in found]) for heading, found in parts]
        about = (
            settings.desk_location,
            network_name(network, t),
            t("As of {time}", time=app.now()),
        )
        return handover_pdf(
            " · ".join(filter(None, about)), listed, shortened(settings.name, 80), t
        )

    def _item(self, order: Order, t: Translator) -> "HandoverItem":
        from assistant.printing.handover import HandoverItem

        shown = self._app.orders.shown(order, t.language)
        heading = wording.train_and_order(shown, t)
        return HandoverItem(
            heading, [wording.content_line(shown, t), *wording.history_lines(shown, t)]
        )

    def _unended(self, network: Network | None, wanted: str) -> list[Order]:
        return by_train(self._table.unended(network or self._app.settings.network, wanted))


def by_train(orders: list[Order]) -> list[Order]:
    """Shorter numbers first, so that 901 comes before 1020."""
    return sorted(orders, key=lambda order: (len(order.train), order.train, order.created_at))
