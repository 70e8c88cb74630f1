"""Packs as files: building one, and checking one for installation. Any thread may do either."""

import secrets
from collections.abc import Callable
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec

from assistant.base.archives import unpack
from assistant.base.files import as_text, write_bytes
from assistant.base.messages import ContentError, InputError, Problem, shortened
from assistant.base.resources import Resources
from assistant.base.schema import LANGUAGES
from assistant.orders.loader import load_keeping
from assistant.packs.keys import fingerprint, read_private_key, read_public_key
from assistant.packs.ledger import Manifest, Pack, TrustedKey
from assistant.packs.pack_file import make_pack, open_pack
from assistant.services.app import App
from assistant.services.checks import check_resources


def key_to_trust(path: Path, name: str = "") -> TrustedKey:
    # A name that is not valid Unicode could not be stored.
    name = as_text(name.strip() or path.stem)
    return TrustedKey(shortened(name, 80), fingerprint(read_public_key(path)))


def build_pack(
    app: App,
    root: Path,
    manifest: Manifest,
    target: Path,
    key_file: Path,
    passphrase: Callable[[], str],
) -> None:
    """Raises ContentError, with every problem, for content that does not pass the checks."""
    if manifest.expired(max(manifest.valid_from, app.now().date())):
        raise InputError("This is before today or before the first day.", field="valid_until")
    data = make_pack(root, manifest, read_private_key(key_file, passphrase), target.name)
    if problems := _problems(app, Resources(root)):
        raise ContentError(*problems)
    write_bytes(target, data)


def prepare_pack(
    app: App, path: Path, progress: Callable[[float], None] = lambda share: None
) -> Pack:
    """Verify, unpack and check it for `app.packs.install`. What `progress` raises cancels."""
    packs, ledger = app.packs, app.packs.ledger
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
                installed_on=app.now().date(),
            )
        progress(0.2)
        _check_unpacked(folder)
        content = packs.content_of(pack)
        for done, language in enumerate(LANGUAGES):
            progress(0.6 + 0.4 * done / len(LANGUAGES))
            content.rulebook(language)
            # Its catalogue of the interface too is compiled now, not on the day it takes effect.
            content.translator(language)("Home")
    except BaseException:
        packs.discard(folder)
        raise
    return pack


def _check_unpacked(folder: Path) -> None:
    # On a blank device: the editions that this user has imported are no measure of a newer pack.
    with TemporaryDirectory(dir=folder.parent) as home, closing(App(Path(home))) as blank:
        problems = _problems(blank, Resources(folder))
    if problems:
        first = problems[0]
        inside = first.file.relative_to(folder) if folder in first.file.parents else first.file
        cause = ContentError(replace(first, file=inside)).message
        raise InputError("The pack’s content does not pass the checks. {cause}", cause=cause)


def _problems(app: App, resources: Resources) -> list[Problem]:
    try:
        problems = check_resources(app, resources)
        load_keeping(resources.forms)
    except ContentError as error:
        return list(error.problems)
    return problems
