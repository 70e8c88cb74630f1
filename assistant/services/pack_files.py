"""Packs as files: building one, and checking one for installation. Any thread may do either."""

import secrets
from collections.abc import Callable
from pathlib import Path

import msgspec

from assistant.base.archives import unpack
from assistant.base.clock import Clock
from assistant.base.files import as_text, write_bytes
from assistant.base.messages import ContentError, InputError, Problem, shortened
from assistant.base.resources import Resources
from assistant.base.schema import LANGUAGES
from assistant.orders.loader import load_keeping
from assistant.packs.keys import fingerprint, read_private_key, read_public_key
from assistant.packs.ledger import LAYER, Manifest, Pack, TrustedKey, read_ledger
from assistant.packs.pack_file import make_pack, open_pack
from assistant.rules.layer.files import Scope, is_layer
from assistant.services.checks import Checks
from assistant.services.content import Content, LayeredContent
from assistant.services.layers.workbench import Workbench
from assistant.services.packs.as_installed import earlier_rulebook, keep_rules
from assistant.services.packs.changes import changed_steps
from assistant.services.packs.installed import Packs


def key_to_trust(path: Path, name: str = "") -> TrustedKey:
    # A name that is not valid Unicode could not be stored.
    name = as_text(name.strip() or path.stem)
    return TrustedKey(shortened(name, 80), fingerprint(read_public_key(path)))


class PackFiles:
    def __init__(
        self, packs: Packs, checks: Checks, workbench: Callable[[Path], Workbench], now: Clock
    ) -> None:
        self._packs = packs
        self._checks = checks
        self._workbench = workbench
        self._now = now

    def build(
        self,
        root: Path,
        manifest: Manifest,
        target: Path,
        key_file: Path,
        passphrase: Callable[[], str],
        require_approval: Scope | None = None,
    ) -> None:
        """Raises ContentError, with every problem, for content that does not pass the checks."""
        if manifest.expired(max(manifest.valid_from, self._now().date())):
            raise InputError("This is before today or before the first day.", field="valid_until")
        data = make_pack(root, manifest, read_private_key(key_file, passphrase), target.name)
        bench = self._workbench(root if is_layer(root) else Resources(root).content)
        problems = _problems(self._checks, bench.content if is_layer(root) else Resources(root))
        if problems := problems or bench.unapproved(require_approval):
            raise ContentError(*problems)
        write_bytes(target, data)

    def prepare(self, path: Path, progress: Callable[[float], None] = lambda share: None) -> Pack:
        """Verify, unpack and check a pack for `Packs.install`. What `progress` raises cancels."""
        packs, ledger = self._packs, read_ledger(self._packs.folder)
        folder = packs.folder / secrets.token_hex(8)
        try:
            with open_pack(path, ledger.keys) as opened:
                packs.check_fit(opened.manifest, ledger)
                unpack(opened.archive, folder)
                pack = Pack(
                    **msgspec.structs.asdict(opened.manifest),
                    folder=folder.name,
                    files=len(opened.archive.infolist()),
                    signer=opened.signer,
                    installed_on=self._now().date(),
                    is_layer=is_layer(folder / LAYER),
                )
            progress(0.2)
            content = packs.content_of(pack)
            _check_unpacked(self._checks, folder, content)
            for done, language in enumerate(LANGUAGES):
                progress(0.6 + 0.4 * done / len(LANGUAGES))
                content.rulebook(language)
                # The catalogue of the interface is compiled now, not on the day it takes effect.
                content.translator(language)("Home")
            before = packs.content_of(packs.before(pack))
            changed = changed_steps(earlier_rulebook(before, "fr"), content.rulebook("fr"))
            if isinstance(content, LayeredContent):
                keep_rules(content)
                pack = msgspec.structs.replace(pack, files=pack.files + len(LANGUAGES))
        except BaseException:
            packs.discard(folder)
            raise
        return msgspec.structs.replace(pack, changed_steps=changed)


def _check_unpacked(checks: Checks, folder: Path, content: Content) -> None:
    # The editions that this user has imported are no measure of a newer pack.
    if isinstance(content, LayeredContent):
        problems = checks.of_layer(content, authoring=False)
    else:
        problems = _problems(checks.without_library(), Resources(folder))
    if problems:
        first = problems[0]
        inside = first.file.relative_to(folder) if folder in first.file.parents else first.file
        cause = ContentError(msgspec.structs.replace(first, file=inside)).message
        raise InputError("The pack’s content does not pass the checks. {cause}", cause=cause)


def _problems(checks: Checks, rules: Resources | Content) -> list[Problem]:
    if isinstance(rules, LayeredContent):
        return checks.of_layer(rules)
    resources = rules if isinstance(rules, Resources) else rules.resources
    try:
        problems = checks.of_resources(resources)
        load_keeping(resources.forms)
    except ContentError as error:
        return list(error.problems)
    return problems
