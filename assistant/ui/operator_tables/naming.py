"""A table's name and date."""

import datetime
from collections.abc import Callable
from functools import partial

from assistant.base.messages import InputError
from assistant.base.numbers import parse_date
from assistant.ui.context import Ui
from assistant.ui.kit import Field, Grid


class NameAndDate(Grid):
    """Writes into `typed`."""

    def __init__(self, ui: Ui, typed: dict[str, str]) -> None:
        t, self._t = ui.t, ui.t
        labels = {"name": t("Name"), "date": t("Date of the edition, if known")}
        self._fields = {
            key: Field(ui, label, typed.get(key, ""), partial(typed.__setitem__, key))
            for key, label in labels.items()
        }
        super().__init__(self._fields.values(), ui.theme.px(280))

    def submit(self, keep: Callable[[str, datetime.date | None], object]) -> bool:
        """False if one of the two fields is at fault, which then says why."""
        name, date = (each.text for each in self._fields.values())
        try:
            keep(name, parse_date(date, field="date") if date.strip() else None)
        except InputError as error:
            if error.field not in self._fields:
                raise
            self._fields[error.field].show_error(self._t.render(error.message))
            return False
        return True
