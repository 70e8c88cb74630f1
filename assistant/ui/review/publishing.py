"""Building a pack from the window, and merging the acknowledgements that come back."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from assistant.base.files import same_file, write_bytes
from assistant.base.messages import ContentError, InputError
from assistant.base.numbers import parse_count
from assistant.packs.keys import write_key_pair
from assistant.packs.ledger import Manifest
from assistant.services.acknowledgements.merging import merge_files
from assistant.services.acknowledgements.report import SUFFIX
from assistant.services.layers.workbench import Workbench
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Field, Flow, Label, Option, Sheet
from assistant.ui.reference.table_view import table_with_cue
from assistant.ui.review.additions import optional_date
from assistant.ui.review.faults import fault_buttons
from assistant.ui.review.form_sheet import form_sheet

_MOST_ROWS = 200


class Publishing:
    def __init__(self, ui: Ui, bench: Workbench) -> None:
        self._ui, self._bench, self._t = ui, bench, ui.t

    def cards(self) -> Iterator[Card]:
        ui, t = self._ui, self._t
        signing = t("A pack carries this folder to the devices, signed with your key.")
        buttons = [
            Button(ui, t("Build a pack"), self._ask_build, kind="primary", icon="package-variant"),
            Button(ui, t("Make a key"), self._ask_key, icon="key-plus"),
        ]
        yield Card(ui, Label(ui, t("Rule updates"), "heading"), Label(ui, signing), Flow(buttons))
        reading = t("Users export their acknowledgements and remarks as one small file each.")
        merge = Button(ui, t("Merge their files"), self._merge, icon="table-check")
        yield Card(
            ui, Label(ui, t("Who has read what"), "heading"), Label(ui, reading), Flow([merge])
        )

    def _passphrase(self, hint: str) -> Field:
        field = Field(self._ui, self._t("Passphrase"), hint=hint)
        field.edit.setEchoMode(field.edit.EchoMode.Password)
        return field

    def _ask_key(self) -> None:
        ui, t = self._ui, self._t

        def make(typed: dict[str, str]) -> None:
            if typed["passphrase"] != typed["again"]:
                raise InputError("The two entries differ.", field="again")
            if private := ui.file_to_save(t("Make a key"), "operations.key"):
                public = private.with_suffix(".pub")
                text = t(
                    "Keep {private} secret and give {public} to the devices. Fingerprint: {key}",
                    key=write_key_pair(private, public, typed["passphrase"]),
                    private=private,
                    public=public,
                )
                Sheet(ui, t("Make a key"), Label(ui, text))

        hint = t("Optional. Keep the key outside the layer’s folder.")
        fields = {"passphrase": self._passphrase(hint), "again": self._passphrase(t("Once more"))}
        form_sheet(ui, t("Make a key"), fields, t("Save"), make)

    def _ask_build(self) -> None:
        ui, t = self._ui, self._t
        kept = ui.drafts.setdefault("pack", {})
        captions = {
            "version": (t("Version"), t("A number higher than any before")),
            "notes": (t("A few words for the users"), ""),
            "valid_from": (t("First day"), t("Optional, such as 31.12.2027")),
        }
        fields = {
            key: Field(ui, label, kept.get(key, ""), partial(kept.__setitem__, key), hint=hint)
            for key, (label, hint) in captions.items()
        }
        fields["passphrase"] = self._passphrase(t("If your key has one"))
        form_sheet(ui, t("Build a pack"), fields, t("Choose the key"), self._build)

    def _build(self, typed: dict[str, str]) -> None:
        ui, t, app = self._ui, self._t, self._ui.app
        version = parse_count(typed["version"], field="version")
        if version < 1:
            raise InputError("A number higher than any before", field="version")
        first = optional_date(typed, "valid_from") or app.now().date()
        manifest = Manifest(version, first, None, typed["notes"].strip())
        key = ui.file_to_open(t("Choose the key"), "*.key;;*")
        target = key and ui.file_to_save(t("Build a pack"), f"rules-{version}.rrpack")
        if not (key and target):
            return
        if same_file(key, target):
            raise InputError(
                "{file} is named twice, and would be overwritten. Choose another name.", file=target
            )
        build = partial(
            app.pack_files.build,
            self._bench.pack_root,
            manifest,
            target,
            key,
            lambda: typed["passphrase"],
        )
        ui.notify(t("Checking…"))
        done = partial(ui.notify, t("Written: {file}", file=target.name))
        ui.in_background(ui.owner, lambda _: build(), lambda _: done(), failed=self._refused)

    def _refused(self, error: Exception) -> None:
        ui, title = self._ui, self._t("No pack was written: the content has problems.")
        if ui.window.route.name != "workbench" and isinstance(error, InputError):
            # No sheet may cover what the user has turned to.
            ui.notify(self._t.render(error.message))
        elif isinstance(error, ContentError):
            Sheet(ui, title, *fault_buttons(ui, self._bench, error.problems), width=900)
        else:
            ui.explain(error)

    def _merge(self) -> None:
        ui, t = self._ui, self._t
        paths: list[Path] = ui.files_to_open(t("Merge their files"), f"*{SUFFIX};;*")
        if not paths:
            return
        merged = merge_files(paths)

        def save() -> bool:
            if path := ui.file_to_save(t("Who has read what"), "acknowledgements.csv"):
                write_bytes(path, merged.csv(t))
                ui.notify(t("Written: {file}", file=path.name))
            return bool(path)

        parts: list[QWidget] = []
        for rows in filter(lambda rows: rows[1:], (merged.reading_rows(t), merged.remark_rows(t))):
            parts.append(table_with_cue(ui, t("Who has read what"), rows[: _MOST_ROWS + 1]))
            if rows[_MOST_ROWS + 1 :]:
                parts.append(Label(ui, t("The first {count} are shown.", count=_MOST_ROWS)))
        options = [Option(t("Save as CSV"), save, "primary"), Option(t("Close"))]
        Sheet(ui, t("Who has read what"), *parts, options=options, width=1100)
