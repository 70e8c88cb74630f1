"""Building, signing and installing rule updates. docs/fleet.md describes the way of a pack."""

import datetime
import os
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import get_args

import click
import msgspec

from assistant.base.messages import ContentError, InputError
from assistant.cli.console import INPUT, OUTPUT, PROBLEMS_FOUND, Console, with_console
from assistant.packs.keys import write_key_pair
from assistant.packs.ledger import HIGHEST_VERSION, Manifest, Pack
from assistant.rules.layer.files import Scope
from assistant.services.pack_files import key_to_trust
from assistant.services.packs import pack_text
from assistant.services.packs.changes import Change, changes_between

_DATE = click.DateTime(["%Y-%m-%d", "%d.%m.%Y"])
_VERSION = click.IntRange(1, HIGHEST_VERSION)
_PASSPHRASE = "RAILRULES_PASSPHRASE"


@click.group()
def pack() -> None:
    """Build, sign and install rule updates."""


@pack.command()
@click.argument("name")
@click.option("--passphrase", "locked", is_flag=True, help="Encrypt the private key.")
@with_console
def keygen(console: Console, name: str, locked: bool) -> None:
    """Make a key pair: NAME.key signs and stays secret, NAME.pub goes to the devices."""
    private, public = Path(f"{name}.key"), Path(f"{name}.pub")
    fingerprint = write_key_pair(private, public, _passphrase(console, new=True) if locked else "")
    line = console.t(
        "Keep {private} secret and give {public} to the devices. Fingerprint: {key}",
        private=private,
        public=public,
        key=fingerprint,
    )
    console.show({"private": private, "public": public, "fingerprint": fingerprint}, [line])


@pack.command()
@click.argument("folder", type=INPUT)
@click.argument("file", type=OUTPUT)
@click.option("--key", type=INPUT, required=True, help="The private key.")
@click.option("--version", type=_VERSION, required=True, help="Higher than any before.")
@click.option("--valid-from", type=_DATE, help="The day it takes effect. Default: today.")
@click.option("--valid-until", type=_DATE, help="Its last day.")
@click.option("--notes", default="", help="A few words that users see with the changes.")
@click.option(
    "--require-approval",
    type=click.Choice(get_args(Scope)[1:]),
    help="Refuse such rules without an approval, besides those that the layer requires.",
)
@with_console
def build(
    console: Console,
    folder: Path,
    file: Path,
    key: Path,
    version: int,
    valid_from: datetime.datetime | None,
    valid_until: datetime.datetime | None,
    notes: str,
    require_approval: Scope | None,
) -> None:
    """Check FOLDER, a layer or content/, forms/ and i18n/, and write it to FILE, signed."""
    app, t = console.app, console.t
    first, last = (valid_from or app.now()).date(), valid_until.date() if valid_until else None
    manifest = Manifest(version, first, last, notes)
    try:
        app.pack_files.build(
            folder, manifest, file, key, lambda: _passphrase(console), require_approval
        )
    except ContentError as error:
        problems = [
            {"file": each.file, "line": each.line, "message": t.render(each.message)}
            for each in error.problems
        ]
        console.show({"problems": problems}, map("{file}:{line}: {message}".format_map, problems))
        console.warn(t("No pack was written: the content has problems."))
        sys.exit(PROBLEMS_FOUND)
    line = f"{file}: {pack_text.pack_name(manifest, t)} · {pack_text.validity_line(manifest, t)}"
    console.show({"file": file, **msgspec.structs.asdict(manifest)}, [line])


@pack.command()
@click.argument("file", type=INPUT)
@click.option("--name", default="", help="Whose key it is. Default: the file's name.")
@with_console
def trust(console: Console, file: Path, name: str) -> None:
    """Accept the packs signed with this public key."""
    key = key_to_trust(file, name)
    console.app.packs.trust(key)
    console.show(key, [console.t("Key trusted: {name}, {key}", name=key.name, key=key.fingerprint)])


@pack.command()
@click.argument("name")
@with_console
def distrust(console: Console, name: str) -> None:
    """Stop trusting the key with this name or fingerprint."""
    key = console.app.packs.distrust(name)
    line = console.t("Key no longer trusted: {name}, {key}", name=key.name, key=key.fingerprint)
    console.show(key, [line])


@pack.command("list")
@with_console
def list_(console: Console) -> None:
    """List the installed packs and the trusted keys."""
    packs, t = console.app.packs, console.t
    installed, keys = packs.ledger.by_version[::-1], packs.ledger.keys
    lines = [_in_use_line(console)]
    lines += [
        f"  {pack_text.pack_name(each, t)} · {pack_text.status_name(packs.status(each), t)} · "
        f"{pack_text.validity_line(each, t)} · {each.signer.name}"
        for each in installed
    ]
    lines.append(t("Trusted keys") if keys else t("No key is trusted yet."))
    lines += [f"  {key.fingerprint}  {key.name}" for key in keys]
    listed = [_pack_json(console, each) for each in installed]
    console.show({"in_use": _version(packs.active), "packs": listed, "keys": keys}, lines)


@pack.command()
@click.argument("file", type=INPUT)
@with_console
def install(console: Console, file: Path) -> None:
    """Check a pack and install it. It takes effect on its date."""
    packs = console.app.packs
    new = console.app.pack_files.prepare(file)
    cancelled = packs.install(new)
    for each in cancelled:
        console.warn(pack_text.cancelled_line(each, new, console.t))
    if successor := packs.successor(new):
        console.warn(pack_text.successor_line(successor, console.t))
    line = pack_text.installed_line(new, packs.status(new), console.t)
    others = {"cancels": [each.version for each in cancelled], "followed_by": _version(successor)}
    console.show(_pack_json(console, new) | others, [line])


@pack.command()
@with_console
def rollback(console: Console) -> None:
    """Withdraw the pack that was installed last."""
    packs = console.app.packs
    version = packs.roll_back().version
    line = console.t("Rule update {version} rolled back", version=str(version))
    console.show(
        {"rolled_back": version, "in_use": _version(packs.active)}, [line, _in_use_line(console)]
    )


@pack.command()
@click.argument("version", type=_VERSION, required=False)
@with_console
def changes(console: Console, version: int | None) -> None:
    """Show what a pack changes. Default: the one installed last."""
    packs = console.app.packs
    if not packs.ledger.packs:
        raise InputError("No rule update is installed.")
    new = packs.get(version) if version else packs.ledger.packs[-1]
    old = packs.before(new)
    found = changes_between(console.app.packs, old, new, console.app.t)
    value = {"old": _version(old), "new": new.version, "notes": new.notes, "changes": found}
    console.show(value, _change_lines(console, old, new, found))


def _passphrase(console: Console, *, new: bool = False) -> str:
    return os.environ.get(_PASSPHRASE) or click.prompt(
        console.t("Passphrase"), hide_input=True, confirmation_prompt=new, err=True
    )


def _version(installed: Pack | None) -> int | None:
    return installed.version if installed else None


def _in_use_line(console: Console) -> str:
    t = console.t
    return t("In use: {rules}", rules=pack_text.pack_name(console.app.packs.active, t))


def _pack_json(console: Console, installed: Pack) -> dict[str, object]:
    keys = ("version", "valid_from", "valid_until", "notes", "signer", "installed_on")
    status = console.app.packs.status(installed)
    return {key: getattr(installed, key) for key in keys} | {"status": status}


def _change_lines(
    console: Console, old: Pack | None, new: Pack, found: list[Change]
) -> Iterator[str]:
    t = console.t
    yield f"{pack_text.pack_name(old, t)} → {pack_text.pack_name(new, t)}"
    if new.notes:
        yield new.notes
    if not found:
        yield t("No rule has changed.")
    for each in found:
        kind = pack_text.changed_kind_name(each.kind, t)
        yield f"{pack_text.change_name(each.change, t)} · {kind} · {each.title} ({each.id})"
        if each.change in ("changed", "translated"):
            yield from (textwrap.indent(line, "    - ") for line in each.before)
            yield from (textwrap.indent(line, "    + ") for line in each.after)
