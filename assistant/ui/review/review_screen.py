"""Reviewing one procedure, summary or table."""

from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.schema import Language
from assistant.language.translator import LANGUAGE_NAMES
from assistant.rules.procedure import Procedure
from assistant.services.layers.workbench import Workbench
from assistant.services.review.decisions import Verdict
from assistant.services.review.dossier import Dossiers, Entry, more_paths_line
from assistant.services.review.review_text import approval_line, state_name
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Choices, Field, Flow, Label, Notice, row
from assistant.ui.kit.layouts import settle_layouts
from assistant.ui.kit.tap import Action
from assistant.ui.library.official_text import changed_words, small_button
from assistant.ui.reference.table_view import table_with_cue
from assistant.ui.review.additions import Additions
from assistant.ui.review.bench_screen import BenchScreen, open_in_editor, print_book
from assistant.ui.review.faults import fault_buttons
from assistant.ui.review.form_sheet import form_sheet, name_field
from assistant.ui.review.preview import try_out
from assistant.ui.review.steps_view import StepsView


class ReviewScreen(BenchScreen):
    def __init__(
        self,
        ui: Ui,
        bench: Workbench,
        item_id: str,
        language: Language,
        following: Sequence[str] = (),
        view: str = "",
        subject: str = "",
    ) -> None:
        """`following` is the rest of the queue, and `subject` the marked step."""
        super().__init__(ui, bench)
        t = self.t
        self._id, self._language, self._following = item_id, language, following
        self._additions, self._subject = Additions(ui, bench), subject
        self._steps: StepsView | None = None
        self.body.setSpacing(8)
        if not bench.has(item_id) and (problems := bench.content.load_problems()):
            # The next save may mend it, so the screen stays.
            self.add_header(item_id)
            self.add_scroll(*fault_buttons(ui, bench, problems))
            return
        self._dossier = dossier = Dossiers(bench.reviews, language, t).of(item_id)
        standing = dossier.standing
        remark = standing.decision.remark if standing.decision else ""
        facts = (LANGUAGE_NAMES[standing.language], approval_line(standing, t), remark)
        self.add_header(dossier.title, " · ".join(filter(None, facts)), list(self._tools()))
        views = self._views()
        view = view if view in views else next(iter(views))
        self._add_view(view)
        self._add_footer(views, view)

    def entered(self) -> None:
        super().entered()
        if self._steps:
            settle_layouts()
            subjects = [each.subject for each in self._entries]
            first = next((n for n, each in enumerate(self._entries) if each.cites), 0)
            self._steps.select(
                subjects.index(self._subject) if self._subject in subjects else first
            )

    def _tools(self) -> Iterator[Button]:
        ui, t, bench, item = self.ui, self.t, self.bench, self._dossier.standing.item
        tool = partial(Button, ui, kind="quiet", icon_only=True)
        if bench.settings and item.written_in:
            edit = partial(open_in_editor, ui, bench.content.folder.places[item.id].file.path)
            yield tool(t("Open the file"), edit, icon="file-edit-outline")
        elif bench.settings and isinstance(item, Procedure):
            copy = partial(self._additions.copy, item.id)
            yield tool(t("Copy into the layer"), copy, icon="content-copy")
        yield tool(t("Try it out"), partial(try_out, ui, bench, item.id), icon="play-outline")
        book = partial(print_book, ui, bench, [item.id], self._language)
        self.shortcut("Ctrl+P", book)
        yield tool(t("Review book"), book, icon="printer-outline")

    def _views(self) -> dict[str, str]:
        t, dossier = self.t, self._dossier
        doubts = sum(bool(each.doubt) for each in dossier.entries)
        paths = f"{len(dossier.paths) - 1}{'+' * dossier.has_more_paths}"
        views = {
            "difference": dossier.differences and t("What changed"),
            "wording": t("Wording"),
            "paths": dossier.paths and f"{t('Paths')} ({paths})",
            "doubts": doubts and f"{t('Doubts')} ({doubts})",
        }
        return {key: name for key, name in views.items() if isinstance(name, str)}

    def _add_view(self, view: str) -> None:
        ui, dossier = self.ui, self._dossier
        if view == "difference":
            self.add_scroll(*self._differences())
        elif view == "paths":
            more = [Notice(ui, more_paths_line(self.t), "caution")] * dossier.has_more_paths
            table = table_with_cue(ui, self.t("Paths"), dossier.paths)
            self.add_scroll(*more, *self._required(), table)
        else:
            self._entries = [each for each in dossier.entries if view == "wording" or each.doubt]
            self._steps = steps = StepsView(
                ui, dossier, self._entries, self._acts, self._keep_place
            )
            self.body.addWidget(steps, 1)
            self.shortcut("Down", lambda: steps.select(steps.index + 1))
            self.shortcut("Up", lambda: steps.select(steps.index - 1))
            self.shortcut("PgDown", partial(self._turn_page, steps, 1))
            self.shortcut("PgUp", partial(self._turn_page, steps, -1))

    def _add_footer(self, views: dict[str, str], view: str) -> None:
        ui, t = self.ui, self.t
        for number, key in enumerate(views, 1):
            self.shortcut(str(number), partial(self._show_view, key))
        commands: dict[str, tuple[str, Action]] = {
            "A": (t("Approve"), partial(self._ask, "approved")),
            "R": (t("Reject"), partial(self._ask, "rejected")),
            "N": (t("Skip"), self._go_on),
        }
        buttons = []
        for key, (text, action) in commands.items():
            self.shortcut(key, action)
            buttons.append(
                Button(ui, f"{text} ({key})", action, kind="primary" if key == "A" else "plain")
            )
        self.body.insertWidget(1, Choices(ui, views, view, self._show_view))
        hint = (
            t("Keys: ↑ ↓ steps · 1 to {last} views", last=len(views))
            if len(views) > 1
            else t("Keys: ↑ ↓ steps")
        )
        keys = Label(ui, hint, "small", "muted")
        hints = [] if ui.theme.compact else [keys]
        self.body.addLayout(row(*hints, Flow(buttons), grow=0))

    def _differences(self) -> Iterator[QWidget]:
        ui = self.ui
        yield Label(ui, self.t("Struck out: before. Underlined: now."), "small", "muted")
        for each in self._dossier.differences:
            remarks = [Notice(ui, each.remark, "caution")] if each.remark else []
            heading = Label(ui, each.label, "strong", "accent")
            yield Card(ui, heading, *remarks, changed_words(ui, each.words), gap=6, margin=14)

    def _required(self) -> Iterator[Button]:
        for title, standing in self._dossier.required:
            arguments = {
                "bench": self.bench,
                "item_id": standing.item.id,
                "language": self._language,
            }
            yield Button(
                self.ui,
                self.t("Required: {title}", title=title),
                partial(self.ui.go, "review", **arguments),
                kind="card",
                detail=approval_line(standing, self.t),
                trailing="chevron-right",
                wide=True,
            )

    def _acts(self, entry: Entry) -> Iterator[Button]:
        ui, t, add = self.ui, self.t, self._additions
        if self.bench.settings:
            if entry.doubt and not entry.is_ruled:
                yield small_button(ui, t("Rule on the doubt"), partial(add.ruling, entry), "gavel")
            if entry.is_referral:
                refer = partial(add.referral, entry)
                yield small_button(ui, t("Go on in your procedure"), refer, "call-split")
            if entry.takes_notes:
                note = partial(add.note, entry)
                yield small_button(ui, t("Add a local note"), note, "map-marker-plus-outline")

    def _turn_page(self, steps: StepsView, direction: int) -> None:
        """The clause first, then a step that is higher than the screen."""
        for scroll in (steps.pane, steps.list):
            bar = scroll.verticalScrollBar()
            before = bar.value()
            bar.setValue(before + direction * bar.pageStep() * 4 // 5)
            if bar.value() != before:
                return

    def _keep_place(self, subject: str) -> None:
        self.ui.stay(**self.ui.window.route.arguments | {"subject": subject})

    def _show_view(self, view: str) -> None:
        self.ui.stay(**self.ui.window.route.arguments | {"view": view})
        self.ui.reload()

    def _ask(self, verdict: Verdict) -> None:
        ui, t, dossier = self.ui, self.t, self._dossier
        fields = {"by": name_field(ui), "remark": Field(ui, t("Remark"))}

        def decide(typed: dict[str, str]) -> None:
            self.bench.follow()
            standing = self.bench.reviews.decide(
                self._id, self._language, verdict, **typed, shown=dossier.fingerprint
            )
            self._go_on()
            ui.notify(state_name(standing.state, t))

        is_approval = verdict == "approved"
        button = t("Approve") if is_approval else t("Reject")
        title = f"{dossier.title} · {LANGUAGE_NAMES[dossier.standing.language]}"
        form_sheet(ui, title, fields, button, decide, *(self._cautions() if is_approval else ()))

    def _cautions(self) -> Iterator[Notice]:
        """What an approval would cover without its having been checked."""
        t, dossier = self.t, self._dossier
        figures = (each for entry in dossier.entries for each in entry.figures)
        missing = [each.quantity.written for each in figures if each.match == "missing"]
        unread = [dossier.citations[ref] for ref, text in dossier.clauses.items() if not text]
        waiting = [title for title, each in dossier.required if each.state != "approved"]
        open_doubts = [each.label for each in dossier.entries if each.doubt and not each.is_ruled]
        lines = [
            missing and t("{figure}: NOT in the cited clauses", figure=", ".join(missing)),
            unread and t("Not imported, so not compared: {clauses}", clauses=", ".join(unread)),
            waiting and t("Required, and not approved: {titles}", titles=", ".join(waiting)),
            open_doubts and t("Doubts without a ruling: {count}", count=len(open_doubts)),
        ]
        if text := "\n".join(each for each in lines if isinstance(each, str)):
            yield Notice(self.ui, text, "caution")

    def _go_on(self) -> None:
        following = [each for each in self._following if self.bench.has(each)]
        if not following:
            self.ui.back()
            return
        arguments = {"bench": self.bench, "language": self._language, "following": following[1:]}
        self.ui.stay(item_id=following[0], **arguments)
        self.ui.reload()
