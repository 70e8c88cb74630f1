"""The one place where the services are wired. `ui` and `cli` reach them through it.

Each service is imported and built on first use: a command pays only for what it touches, and the
window is up before printing or search are loaded. No service imports this module.
"""

from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from assistant.base.clock import Clock, local_now
from assistant.base.folders import user_folders
from assistant.base.messages import Message, StorageError
from assistant.base.resources import Resources
from assistant.base.schema import Language, Network
from assistant.language.translator import Translator, system_language
from assistant.rules.rulebook import Rulebook
from assistant.services.content import Content
from assistant.services.in_force import InForce
from assistant.services.live_settings import LiveSettings
from assistant.services.packs.installed import Packs
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.settings import Settings
from assistant.store.user_data import FILE_NAME, user_database

if TYPE_CHECKING:
    from assistant.orders.order import Order
    from assistant.services.acknowledgements.reading import Acknowledgements
    from assistant.services.backup.archive import Backups
    from assistant.services.backup.restoring import Restoring
    from assistant.services.calculations.brake_sheet import BrakeSheet
    from assistant.services.calculations.calculating import Calculations
    from assistant.services.cards.printing import Cards
    from assistant.services.checks import Checks
    from assistant.services.desk.faults import Faults
    from assistant.services.desk.handover import Handover
    from assistant.services.desk.next_train import NextTrain
    from assistant.services.desk.overview import Overviews
    from assistant.services.desk.walks import FaultWalks
    from assistant.services.doctor import Doctor
    from assistant.services.forms import Forms
    from assistant.services.items import Items
    from assistant.services.journal.export import JournalExports
    from assistant.services.journal.recording import Journal
    from assistant.services.layers.workbench import Workbench
    from assistant.services.library.imported_documents import Library
    from assistant.services.operator_tables import OperatorTables
    from assistant.services.orders.drafts import Drafts
    from assistant.services.orders.life_cycle import Orders
    from assistant.services.orders.register import Register
    from assistant.services.pack_files import PackFiles
    from assistant.services.personal import Personal
    from assistant.services.recovery import Recovery
    from assistant.services.review.reviews import Reviews
    from assistant.services.runs.leftovers import Leftovers
    from assistant.services.runs.log import RunLog
    from assistant.services.runs.train_state import TrainState
    from assistant.services.runs.walking import Runs
    from assistant.services.search.finding import Search
    from assistant.services.search.unanswered import Unanswered


class App:
    def __init__(
        self,
        home: Path,
        *,
        cache: Path | None = None,
        language: Language | None = None,
        resources: Resources | None = None,
        now: Clock = local_now,
        is_practice: bool = False,
    ) -> None:
        self.home = home
        self.cache = cache or home / "cache"
        self.now = now
        self.is_practice = is_practice
        # The file is opened at the first read or write.
        self.database = user_database(None if is_practice else home / FILE_NAME)
        self.live_settings = LiveSettings(self.database)
        self.packs = Packs(home, self.cache, self.database, self._record_on_device, now)
        fixed = Content(resources, self.cache) if resources else None
        self.rules = RulesInEffect(self.packs, language or system_language(), fixed)

    @classmethod
    def for_user(cls, language: Language | None = None) -> "App":
        home, cache = user_folders()
        return cls(home, cache=cache, language=language)

    def another(self, home: Path | None = None) -> "App":
        """A second instance with the same rules: for another thread, or for another folder."""
        other = App(home or self.home, cache=self.cache, language=self.language, now=self.now)
        other.rules.content = self.content
        return other

    def for_practice(self) -> "App":
        """An instance with this device's rules, forms and documents, and a journal in memory."""
        other = App(self.home, cache=self.cache, now=self.now, is_practice=True)
        self.rules.reload()
        other.rules.content = self.content
        return other

    def close(self) -> None:
        self.rules.forget_derived()
        with suppress(StorageError):
            self.database.write_deferred()
        self.database.close()

    @property
    def settings(self) -> Settings:
        return self.live_settings.current

    @property
    def language(self) -> Language:
        return self.rules.language

    @property
    def t(self) -> Translator:
        return self.rules.t

    @property
    def content(self) -> Content:
        return self.rules.content

    @property
    def rulebook(self) -> Rulebook:
        return self.rules.rulebook

    @property
    def source_rulebook(self) -> Rulebook:
        return self.rules.source_rulebook

    def change_settings(self, **changes: Any) -> None:
        with self.database.write():
            if changes.get("train", self.settings.train) != self.settings.train:
                from assistant.services.runs.numbering import number_earlier_work

                number_earlier_work(
                    self._run_log, self.journal, self.t, self.settings, changes["train"]
                )
            self.live_settings.change(changes)
        self.rules.language = changes.get("language") or self.language

    def restrictions(self, network: Network | None = None, fault_id: str = "") -> list[InForce]:
        """The restrictions of this fault, or else those of the device's own train."""
        received = () if fault_id else self.orders.restrictions()
        everywhere = (*self.state_of(fault_id).restrictions(), *received)
        return [each for each in everywhere if network in (None, each.network)]

    def workbench(self, folder: Path) -> "Workbench":
        from assistant.services.layers.workbench import Workbench

        return Workbench(folder, self.packs.content_of(None), self.library, self.now)

    def previewing(self, content: Content) -> "App":
        """An instance that shows `content` in place of the rules in effect, and stores nothing."""
        other = App(content.cache / "preview", language=self.language, now=self.now)
        other.rules.content, other.library = content, self.library
        other.database.keep_in_memory(StorageError("Preview of a folder. Not for use on duty."))
        own = self.settings
        other.change_settings(
            welcomed=True,
            network=own.network,
            role=own.role,
            theme=own.theme,
            text_percent=own.text_percent,
        )
        return other

    @cached_property
    def acknowledgements(self) -> "Acknowledgements":
        from assistant.services.acknowledgements.reading import Acknowledgements

        return Acknowledgements(
            self.database, self.live_settings, self.rules, self.packs, self.journal, self.now
        )

    @property
    def reviews(self) -> "Reviews":
        """Of the rules in effect."""
        from assistant.services.review.reviews import Reviews

        return Reviews(self.content, self.library, self.now)

    def _record_on_device(self, event: Message) -> None:
        self.journal.record("device", self.t.render(event))

    @cached_property
    def journal(self) -> "Journal":
        from assistant.services.journal.recording import Journal

        return Journal(self.database, self.live_settings, self.now)

    @cached_property
    def journal_exports(self) -> "JournalExports":
        from assistant.services.journal.export import JournalExports

        return JournalExports(self.journal, self.rules, self.forms, self.now)

    @cached_property
    def _run_log(self) -> "RunLog":
        from assistant.services.runs.log import RunLog

        return RunLog(self.database, self.rules, self.journal)

    @cached_property
    def runs(self) -> "Runs":
        from assistant.services.runs.walking import Runs

        return Runs(self._run_log, self.live_settings, self.rules, self.now)

    @cached_property
    def train_state(self) -> "TrainState":
        return self.state_of("")

    def state_of(self, fault_id: str) -> "TrainState":
        from assistant.services.runs.train_state import TrainState

        return TrainState(
            self._run_log,
            self.live_settings,
            self.rules,
            self.now,
            lambda: self.calculations.trains.current(),
            fault_id,
        )

    def leftovers(self, fault_id: str) -> "Leftovers":
        from assistant.services.runs.leftovers import Leftovers

        return Leftovers(self._run_log, self.state_of(fault_id))

    @cached_property
    def calculations(self) -> "Calculations":
        from assistant.services.calculations.calculating import Calculations
        from assistant.services.calculations.locomotives import Locomotives
        from assistant.services.calculations.trains import Trains

        trains = Trains(self.database, self.rules)
        return Calculations(
            self.rules,
            trains,
            self.operator_tables,
            Locomotives(self.database, trains),
            self.journal,
            self.now,
        )

    @cached_property
    def operator_tables(self) -> "OperatorTables":
        from assistant.services.operator_tables import OperatorTables

        return OperatorTables(self.database, self.rules, self.journal)

    @cached_property
    def brake_sheet(self) -> "BrakeSheet":
        from assistant.services.calculations.brake_sheet import BrakeSheet

        return BrakeSheet(self.live_settings, self.rules, self.forms, self.calculations, self.now)

    @cached_property
    def cards(self) -> "Cards":
        from assistant.services.cards.printing import Cards

        return Cards(self.rules, self.packs, self.forms, self.library, self.now)

    @cached_property
    def forms(self) -> "Forms":
        from assistant.services.forms import Forms

        return Forms(self.home, self.cache, self.rules)

    @cached_property
    def _drafts(self) -> "Drafts":
        from assistant.services.orders.drafts import Drafts

        return Drafts(self.live_settings, self.rules, self.forms, self.now)

    def _on_confirmed(self, order: "Order") -> None:
        self.train_state.end_awaiting(order)
        self.faults.note_confirmed(order)

    @cached_property
    def orders(self) -> "Orders":
        from assistant.services.orders.identification import Identifications
        from assistant.services.orders.life_cycle import Orders

        settings, rules, forms = self.live_settings, self.rules, self.forms
        return Orders(
            self.database,
            settings,
            rules,
            forms,
            self.journal,
            self._drafts,
            Identifications(None if self.is_practice else self.home, self.database, settings),
            self._on_confirmed,
            self.now,
        )

    @cached_property
    def register(self) -> "Register":
        from assistant.services.orders.register import Register

        return Register(self.database, self.live_settings, self.rules, self.orders)

    @cached_property
    def faults(self) -> "Faults":
        from assistant.services.desk.faults import Faults

        return Faults(self.database, self.live_settings, self.rules, self.journal, self.now)

    @cached_property
    def fault_walks(self) -> "FaultWalks":
        from assistant.services.desk.walks import FaultWalks

        return FaultWalks(
            self.faults, self.runs, self._run_log, self.live_settings, self.rules, self.now
        )

    @cached_property
    def next_train(self) -> "NextTrain":
        from assistant.services.desk.next_train import NextTrain

        log, drafts = self._run_log, self._drafts
        return NextTrain(self.database, self.faults, log, self.orders, drafts, self.rules, self.now)

    @cached_property
    def overviews(self) -> "Overviews":
        from assistant.services.desk.overview import Overviews

        return Overviews(self.database, self._run_log, self.state_of)

    @cached_property
    def handover(self) -> "Handover":
        from assistant.services.desk.handover import Handover

        return Handover(
            self.database,
            self.live_settings,
            self.rules,
            self.journal,
            self.faults,
            self.overviews,
            self.orders,
            self.register,
            self.restrictions,
            self.now,
        )

    @cached_property
    def library(self) -> "Library":
        from assistant.services.library.imported_documents import Library

        return Library(self.home, self.cache, self.rules, self.now)

    @cached_property
    def search(self) -> "Search":
        from assistant.services.search.finding import Search

        return Search(self.cache, self.live_settings, self.rules, self.forms, self.library)

    @cached_property
    def unanswered(self) -> "Unanswered":
        from assistant.services.search.unanswered import Unanswered

        return Unanswered(self.database, self.now)

    @cached_property
    def items(self) -> "Items":
        from assistant.services.items import Items

        return Items(self.live_settings, self.rules, self.forms)

    @cached_property
    def personal(self) -> "Personal":
        from assistant.services.personal import Personal

        return Personal(self.database, self.live_settings, self.items)

    @cached_property
    def checks(self) -> "Checks":
        from assistant.services.checks import Checks

        return Checks(self.rules, self.library)

    @cached_property
    def pack_files(self) -> "PackFiles":
        from assistant.services.pack_files import PackFiles

        return PackFiles(self.packs, self.checks, self.workbench, self.now)

    @cached_property
    def doctor(self) -> "Doctor":
        from assistant.services.doctor import Doctor

        return Doctor(self.home, self.cache, self.packs, self.rules, self.now)

    @cached_property
    def recovery(self) -> "Recovery":
        from assistant.services.recovery import Recovery

        return Recovery(self.database, self.live_settings, self.rules, self._record_on_device)

    @cached_property
    def backups(self) -> "Backups":
        from assistant.services.backup.archive import Backups

        return Backups(self.home, self.now)

    @cached_property
    def restoring(self) -> "Restoring":
        from assistant.services.backup.restoring import Restoring

        return Restoring(self, self.backups, self.another, self.now)
