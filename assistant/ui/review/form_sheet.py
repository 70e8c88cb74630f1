"""A sheet of a few fields, which keeps what was typed if it is refused."""

from collections.abc import Callable, Mapping

from assistant.base.messages import InputError
from assistant.ui.context import Ui
from assistant.ui.kit import Field, Option, Sheet
from assistant.ui.kit.layouts import Item


def form_sheet(
    ui: Ui,
    title: str,
    fields: Mapping[str, Field],
    button: str,
    submit: Callable[[dict[str, str]], object],
    *above: Item,
) -> Sheet:
    """An error whose `field` is a key of `fields` shows under that field. Enter submits."""

    def choose() -> bool:
        for each in fields.values():
            each.show_error()
        try:
            submit({key: each.text for key, each in fields.items()})
        except InputError as error:
            if not error.field or error.field not in fields:
                raise
            fields[error.field].show_error(ui.t.render(error.message))
            fields[error.field].setFocus()
            return False
        return True

    option = Option(button, choose, "primary")
    options = [option, Option(ui.t("Cancel"))]
    sheet = Sheet(ui, title, *above, *fields.values(), options=options, width=760)
    for each in fields.values():
        sheet.choose_on_enter(each, option)
    next((f for f in fields.values() if not f.text), next(iter(fields.values()))).setFocus()
    return sheet


def name_field(ui: Ui) -> Field:
    """With the name last given here, or else the user's."""
    name = ui.drafts.get("reviewer", ui.app.settings.name)
    return Field(ui, ui.t("Your name"), name, lambda text: ui.drafts.update(reviewer=text))
