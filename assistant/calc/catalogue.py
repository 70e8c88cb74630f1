"""Which calculators exist. Light to import: it loads none of them."""

from msgspec import Struct

from assistant.base.messages import Message
from assistant.base.schema import Network

# Under this key, a result that a procedure keeps holds its train's mark.
MARK_KEY = "train_mark"


class Calculator(Struct, frozen=True):
    id: str
    title: Message
    purpose: Message
    # A name from Material Design Icons 6.
    icon: str
    cites: tuple[str, ...]
    network: Network = "ch"


_ALL = (
    Calculator(
        "reduced-load",
        Message("Reduced normal load"),
        Message("The load that may be hauled with traction motors isolated, and the overload."),
        "engine-off-outline",
        ("cff-5.1:10.5.1", "cff-5.1:10.5.2", "cff-5.1:10.3.1", "cff-5.1:10.1.1", "pct-5:1.5"),
    ),
    Calculator(
        "brake-ratio",
        Message("Brake ratio"),
        Message("Brake ratio, train and brake category, and the values for the DMI and the LEA."),
        "car-brake-alert",
        ("cff-5.3:5.4", "cff-5.3:5.2", "pct-5:3.2", "pct-5:3.4.1", "pct-5:3.5.4"),
    ),
    Calculator(
        "coupling-load",
        Message("Coupling load"),
        Message("The greatest load that the couplings may take on a gradient."),
        "link-variant",
        ("cff-5.1:10.2", "cff-5.1:10.2.1"),
    ),
    Calculator(
        "steep-slope",
        Message("Steep slope"),
        Message("Whether and how a train may go down a steep slope without its electric brake."),
        "slope-downhill",
        ("cff-5.3:4.1.1", "cff-5.3:4.1.2", "cff-5.3:4.1.3.2", "cff-5.3:4.1.5.1", "cff-5.3:4.1.5.2"),
    ),
    Calculator(
        "holding-force",
        Message("Holding force"),
        Message("The parking brakes and scotches needed to secure a train."),
        "car-brake-parking",
        ("cff-5.2:3", "cff-5.2:2.1", "pct-5:2.2", "pct-5:2.6"),
    ),
    Calculator(
        "passenger-load",
        Message("Weight supplements"),
        Message("The weight to add to the tare for passengers, luggage, post and cars."),
        "account-group-outline",
        ("cff-5.3:6.1.3", "cff-5.3:6.1.3.1", "cff-5.3:6.1.3.2", "cff-5.3:6.1.3.3"),
    ),
)
CALCULATORS: dict[str, Calculator] = {each.id: each for each in _ALL}
