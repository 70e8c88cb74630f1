"""The files that only a layer has."""

from pathlib import Path
from typing import Annotated, Literal

import msgspec

from assistant.base.schema import NETWORKS, Id, Language, Network, Record
from assistant.rules.additions import LocalNote, Ruling, Words

SETTINGS_FILE = "layer.yaml"
BASES_FILE = "bases.yaml"
APPROVALS = "approvals"
FORMS = "forms"
TABLES = "operator-tables"

# A step as `procedure/step`, or the id of a summary, a table or a combination.
Subject = Annotated[str, msgspec.Meta(pattern=r"^[A-Za-z0-9][\w.-]*(/[A-Za-z0-9][\w.-]*)?$")]
# For each subject that the layer replaces or adds to, the digests of its pieces at that time.
Bases = dict[Subject, dict[str, str]]
Scope = Literal["none", "own", "emergencies", "procedures", "all"]


class LayerSettings(Record, frozen=True):
    operator: Words
    language: Language
    require_approval: Scope = "none"
    # The languages and networks in which approval is required. Default: the layer's language.
    approved_in: tuple[Language, ...] = ()
    networks: tuple[Network, ...] = NETWORKS


class NoteEntry(LocalNote, frozen=True, kw_only=True):
    at: Subject


class RulingEntry(Ruling, frozen=True, kw_only=True):
    at: Subject


class ReferralEntry(Record, frozen=True):
    """The walk goes on in the operator's procedure, where ours ends with a referral."""

    at: Subject
    opens: Id


def is_layer(folder: Path) -> bool:
    return (folder / SETTINGS_FILE).is_file()
