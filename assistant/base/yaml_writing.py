"""Writing records as YAML that people read, edit and keep under version control."""

from pathlib import Path
from typing import Any

import msgspec
import yaml

from assistant.base.files import write_bytes, writing_to


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, "|" if "\n" in text else None)


def _list(dumper: _Dumper, items: Any) -> yaml.Node:
    is_short = all(isinstance(each, str) and len(each) < 40 for each in items)
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=is_short)


_Dumper.add_representer(str, _text)
_Dumper.add_representer(list, _list)
_Dumper.add_representer(tuple, _list)


def write_yaml(path: Path, value: object, head: str = "") -> None:
    """`head` is put before it as it is. The folder is made if need be."""
    plain = msgspec.to_builtins(value)
    text = yaml.dump(plain, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10_000)
    with writing_to(path):
        path.parent.mkdir(parents=True, exist_ok=True)
    write_bytes(path, (head + text).encode())
