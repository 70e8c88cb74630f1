"""Which orders a new one ends. The rule of each network is in its forms."""

from collections.abc import Iterable

from assistant.orders.filling import same_code
from assistant.orders.order import Order


def revoked_by(order: Order, in_force: Iterable[Order]) -> list[Order]:
    own = [each for each in _comparable(order, in_force) if same_code(each.train, order.train)]
    named = _named(order, own)
    if len(named) > 1:
        # Two desks may use the same identification. In doubt, both orders stay in force.
        desk = order.value("issuer-location")
        named = [each for each in named if same_code(each.value("issuer-location"), desk)]
    return [each for each in own if each.form.id in order.form.revokes or each in named]


def named_for_other_train(order: Order, in_force: Iterable[Order]) -> Order | None:
    named = _named(order, _comparable(order, in_force))
    if any(same_code(each.train, order.train) for each in named):
        return None
    return next(iter(named), None)


def _comparable(order: Order, orders: Iterable[Order]) -> list[Order]:
    return [each for each in orders if (each.network, each.side) == (order.network, order.side)]


def _named(order: Order, orders: list[Order]) -> list[Order]:
    quoted = order.value("revoked")
    return [each for each in orders if quoted and same_code(each.identification, quoted)]
