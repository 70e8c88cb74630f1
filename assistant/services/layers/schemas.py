"""JSON Schemas made from the model, so that ordinary editors complete and check the files."""

from pathlib import Path
from typing import Any

import msgspec

from assistant.base.files import write_bytes, writing_to
from assistant.orders.definition import Form
from assistant.rules.facts import Combination, Fact
from assistant.rules.layer.files import LayerSettings, NoteEntry, ReferralEntry, RulingEntry
from assistant.rules.procedure import Procedure
from assistant.rules.reference import Contact, Document, Summary, Table
from assistant.rules.scenarios import Scenario

FOLDER = ".schemas"
# By the name of the file, or of the folder of files, that each describes.
MODELS: dict[str, Any] = {
    "layer": LayerSettings,
    "documents": list[Document],
    "procedures": Procedure,
    "scenarios": list[Scenario],
    "rules": list[Summary],
    "tables": Table,
    "facts": list[Fact],
    "combinations": list[Combination],
    "contacts": list[Contact],
    "notes": list[NoteEntry],
    "rulings": list[RulingEntry],
    "referrals": list[ReferralEntry],
    "forms": Form,
}
_SET_BY_LOADER = ("network", "includes", "written_in", "local_notes", "ruling", "outdated", "own")


def json_schema(name: str) -> dict[str, Any]:
    (schema,), models = msgspec.json.schema_components(
        [MODELS[name]], ref_template="#/definitions/{name}"
    )
    for model in models.values():
        properties = model.get("properties", {})
        for key in set(_SET_BY_LOADER) - set(model.get("required", ())):
            properties.pop(key, None)
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "allOf": [schema],
        "definitions": models,
    }


def write_schemas(root: Path) -> list[Path]:
    with writing_to(root):
        (root / FOLDER).mkdir(parents=True, exist_ok=True)
    paths = {name: root / FOLDER / f"{name}.json" for name in MODELS}
    for name, path in paths.items():
        write_bytes(path, msgspec.json.format(msgspec.json.encode(json_schema(name))))
    return list(paths.values())


def schema_line(name: str, depth: int) -> str:
    """The comment by which an editor finds the schema of a file that is `depth` folders down."""
    return f"# yaml-language-server: $schema={'../' * depth}{FOLDER}/{name}.json\n"
