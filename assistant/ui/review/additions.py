"""The sheets that add to a layer."""

import datetime
from functools import partial
from pathlib import Path

from assistant.base.numbers import parse_date
from assistant.calc.tables.kinds import KINDS
from assistant.calc.tables.table import Heading
from assistant.services.layers.workbench import Workbench
from assistant.services.review.dossier import Entry
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Choices, Field, Label, Option, Sheet
from assistant.ui.review.form_sheet import form_sheet, name_field


class Additions:
    def __init__(self, ui: Ui, bench: Workbench) -> None:
        self._ui, self._bench, self._t = ui, bench, ui.t
        self._network = ui.app.settings.network

    def contact(self) -> None:
        ui, t, bench = self._ui, self._t, self._bench
        fields = {"name": Field(ui, t("Party")), "number": Field(ui, t("Number to call"))}
        parties = bench.content.rulebook(bench.language).parties(self._network)

        def pick(party: str) -> None:
            fields["name"].edit.setText(party)
            fields["number"].setFocus()

        def add(typed: dict[str, str]) -> None:
            self._written(bench.editor().add_contact(typed["name"], typed["number"], self._network))

        sheet = form_sheet(ui, t("Add a contact"), fields, t("Add"), add)
        hint = t("The number shows on every step that informs the party. These are informed:")
        sheet.body.addWidget(Label(ui, hint, "small", "muted"))
        sheet.body.addWidget(Choices(ui, {each: each for each in parties}, None, pick))

    def procedure(self) -> None:
        ui, t = self._ui, self._t
        fields = {"title": Field(ui, t("Title")), "id": Field(ui, "Id", f"{self._network}-own-")}

        def add(typed: dict[str, str]) -> None:
            editor, role = self._bench.editor(), ui.app.settings.role
            self._written(editor.new_procedure(typed["id"].strip(), typed["title"], role))

        hint = t("This writes a template. Fill it in with a text editor; each save shows here.")
        form_sheet(ui, t("Add a procedure"), fields, t("Add"), add, Label(ui, hint))

    def copy(self, procedure_id: str) -> None:
        def replace() -> None:
            self._written(self._bench.editor().copy(procedure_id))

        t = self._t
        text = t(
            "Your copy replaces ours, and no longer gets our corrections. You are told of them."
        )
        self._ui.ask(t("Copy into the layer"), text, Option(t("Copy"), replace, "primary"))

    def table(self) -> None:
        ui, t, tables = self._ui, self._t, self._ui.app.operator_tables

        def carry(heading: Heading) -> None:
            self._written(self._bench.editor().carry(tables.table(heading.kind, heading.name)))

        buttons = [
            Button(ui, each.name, partial(carry, each), detail=t.render(kind.title), wide=True)
            for kind in KINDS.values()
            for each in tables.headings(kind.id)
        ]
        hint = Label(ui, t("Load a table on this device first, then choose it here."))
        options = [
            Option(t("Load a table"), partial(ui.go, "operator-tables")),
            Option(t("Cancel")),
        ]
        Sheet(ui, t("Add a table"), hint, *buttons, options=options)

    def note(self, entry: Entry) -> None:
        ui, t = self._ui, self._t
        hint = t("Optional, such as 31.12.2027")
        fields = {
            "text": Field(ui, t("Local note")),
            "valid_from": Field(ui, t("First day"), hint=hint),
            "valid_until": Field(ui, t("Last day"), hint=hint),
        }

        def add(typed: dict[str, str]) -> None:
            days = optional_date(typed, "valid_from"), optional_date(typed, "valid_until")
            self._written(self._bench.editor().add_note(entry.subject, typed["text"], *days))

        form_sheet(ui, t("Add a local note"), fields, t("Add"), add, Label(ui, entry.lines[0]))

    def ruling(self, entry: Entry) -> None:
        ui, t = self._ui, self._t
        hint = t("It shows with the doubt. To change what must be done, replace the procedure.")
        fields = {"text": Field(ui, t("Your ruling"), hint=hint), "by": name_field(ui)}

        def add(typed: dict[str, str]) -> None:
            self._written(self._bench.editor().rule(entry.subject, typed["text"], typed["by"]))

        form_sheet(ui, t("Rule on the doubt"), fields, t("Save"), add, Label(ui, entry.doubt))

    def referral(self, entry: Entry) -> None:
        ui, t = self._ui, self._t

        def refer(procedure_id: str) -> None:
            self._written(self._bench.editor().refer(entry.subject, procedure_id))

        procedures = self._bench.content.rulebook("fr").procedures_for(self._network)
        buttons = [
            Button(ui, each.title, partial(refer, each.id), wide=True)
            for each in procedures
            if each.written_in and each.id != entry.subject.partition("/")[0]
        ]
        text = entry.lines[0] if buttons else t("Add a procedure to the layer first.")
        Sheet(
            ui,
            t("Go on in your procedure"),
            Label(ui, text),
            *buttons,
            options=[Option(t("Cancel"))],
        )

    def _written(self, path: Path) -> None:
        self._ui.reload()
        self._ui.notify(self._t("Written: {file}", file=path.relative_to(self._bench.root)))


def optional_date(typed: dict[str, str], key: str) -> datetime.date | None:
    return parse_date(typed[key], field=key) if typed[key].strip() else None
