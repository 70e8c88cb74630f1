"""A folder that a rules manager works on. It never changes the rules in effect."""

import hashlib
import os
from collections.abc import Sequence
from pathlib import Path

from assistant.base.cache import stamp_of
from assistant.base.clock import Clock
from assistant.base.files import reading_from
from assistant.base.messages import InputError, Problem
from assistant.base.resources import Resources
from assistant.base.schema import NETWORKS, Language
from assistant.language.translator import Translator
from assistant.rules.digests import pieces_of
from assistant.rules.layer.files import BASES_FILE, FORMS, LayerSettings, Scope, is_layer
from assistant.rules.layer.folder import LayerFolder, find_subject
from assistant.rules.procedure import Procedure, Step
from assistant.services.content import Content, LayeredContent
from assistant.services.layers.carried_tables import table_files
from assistant.services.layers.editing import LayerEditor
from assistant.services.library.imported_documents import Library
from assistant.services.review.parts import Reviewed, find_item, item_lines, step_lines
from assistant.services.review.review_text import missing_approval
from assistant.services.review.reviews import Reviews


def resources_around(content: Path) -> Resources | None:
    """The whole set, where a content folder has forms and catalogues beside it."""
    around = Resources(content.resolve().parent)
    is_whole = (
        around.content == content.resolve() and around.forms.is_dir() and around.i18n.is_dir()
    )
    return around if is_whole else None


class Workbench:
    """`root` is a layer, or a folder of whole rules."""

    def __init__(self, root: Path, shipped: Content, library: Library, now: Clock) -> None:
        self.root = root
        self._shipped, self._library, self._now = shipped, library, now
        name = hashlib.sha256(os.fsencode(root.resolve())).hexdigest()[:16]
        self._cache = shipped.cache / "folders" / name
        self._scenarios = self._scenarios_stamp()
        self.content = self._read()

    def follow(self) -> bool:
        """Move to the files as they are saved now. True if they have changed."""
        scenarios, saved = self._scenarios_stamp(), self._read()
        if (scenarios, saved.stamp) == (self._scenarios, self.content.stamp):
            return False
        self._scenarios, self.content = scenarios, saved
        return True

    def _scenarios_stamp(self) -> str:
        return stamp_of(*sorted(self.root.glob("*/scenarios")))

    @property
    def settings(self) -> LayerSettings | None:
        content = self.content
        return content.folder.settings if isinstance(content, LayeredContent) else None

    @property
    def language(self) -> Language:
        """The language in which the folder is written."""
        return self.settings.language if self.settings else "fr"

    @property
    def reviews(self) -> Reviews:
        return Reviews(self.content, self._library, self._now)

    @property
    def pack_root(self) -> Path:
        """What `pack build` is given for this folder."""
        if is_layer(self.root):
            return self.root
        if resources := resources_around(self.root):
            return resources.root
        raise InputError("{folder} is not a layer: it has no layer.yaml.", folder=self.root)

    def has(self, item_id: str) -> bool:
        return find_item(self.content.rulebook("fr"), item_id) is not None

    def own_files(self) -> dict[Path, Reviewed | None]:
        """A layer's files, each with the item that it holds, if it holds just one."""
        folder = self.content.folder
        if not isinstance(folder, LayerFolder):
            return {}
        paths = (*folder.files_read, *table_files(self.root), *(self.root / FORMS).glob("*.y*ml"))
        items: list[Reviewed] = [*folder.own.procedures.values(), *folder.own.tables.values()]
        held = {folder.places[each.id].file.path: each for each in items if self.has(each.id)}
        return {path: held.get(path) for path in sorted(paths) if path.name != BASES_FILE}

    def to_accept(self) -> list[str]:
        """The shipped rules under the layer that have changed, or were never recorded."""
        folder = self.content.folder
        if not isinstance(folder, LayerFolder):
            return []
        return [s for s in folder.resting if s not in folder.bases or folder.changed_under(s)]

    def shipped_wording(self, subject: str, t: Translator) -> list[str]:
        """Of what has changed under the layer in this subject."""
        folder, book = self.content.folder, self._shipped.rulebook(self.language)
        changed = folder.changed_under(subject) if isinstance(folder, LayerFolder) else []
        network, found = find_subject(book, subject.partition("/")[0]).network, []
        whole = find_subject(book, subject)
        for key, piece in pieces_of(whole).items():
            if isinstance(piece, Step) and key in (changed or [key]):
                found.append("\n".join(step_lines(piece, network, book, t)))
            elif key in (changed or [key]):
                found.append("\n".join(item_lines(whole, t)))
        return found

    def book(self, item_ids: Sequence[str], language: Language, t: Translator) -> bytes:
        from assistant.services.review.book import review_book
        from assistant.services.review.dossier import Dossiers

        dossiers = Dossiers(self.reviews, language, t)
        return review_book(map(dossiers.of, item_ids), t, self._now().date())

    def editor(self) -> LayerEditor:
        self.follow()
        if not isinstance(self.content, LayeredContent):
            raise InputError("{folder} is not a layer: it has no layer.yaml.", folder=self.root)
        return LayerEditor(self.content, self._now().date())

    def unapproved(self, scope: Scope | None = None) -> list[Problem]:
        """What lacks an approval that `scope`, or else the layer, requires."""
        settings = self.settings or LayerSettings("-", "fr")
        scopes, places = {scope or "none", settings.require_approval}, self.content.folder.places
        found = {}
        for language in settings.approved_in or (settings.language,):
            for each in self.reviews.queue(language) if scopes != {"none"} else ():
                is_wanted = any(_is_within(each.item, one) for one in scopes)
                if (
                    is_wanted
                    and each.item.network in settings.networks
                    and each.state != "approved"
                ):
                    found[each.item.id, each.language] = places[each.item.id].problem(
                        missing_approval(each)
                    )
        return list(found.values())

    def _read(self) -> Content:
        root, shipped = self.root, self._shipped
        with reading_from(root):
            root.stat()
            if is_layer(root):
                content: Content = LayeredContent(shipped, root, self._cache)
            elif any((root / network).is_dir() for network in NETWORKS):
                content = Content(resources_around(root) or shipped.resources, self._cache, root)
            else:
                raise InputError(
                    "{folder} holds no content: it has no ch or fr folder.", folder=root
                )
        # Taken now: it must not describe a later save than the one that is read.
        _ = content.stamp
        return content


def _is_within(item: Reviewed, scope: Scope) -> bool:
    """Each scope takes in the ones before it."""
    is_procedure, is_own = isinstance(item, Procedure), bool(item.written_in)
    return {
        "none": False,
        "own": is_own,
        "emergencies": is_own or getattr(item, "emergency", False),
        "procedures": is_own or is_procedure,
        "all": True,
    }[scope]
