"""What every command does with the files, arguments and pipes that a script hands it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

CASES = Path(__file__).parents[1] / "cases"
NOT_TEXT = os.fsdecode(b"caf\xe9") if sys.platform == "linux" else "café"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links and named pipes")


def run(*arguments, **options):
    command = [sys.executable, "-c", "from assistant.cli.main import main; main()", *arguments]
    return subprocess.run(command, stderr=subprocess.PIPE, text=True, check=False, **options)


def test_an_output_never_replaces_an_input(cli, tmp_path):
    consist = Path(shutil.copy(CASES / "consist-passenger.csv", tmp_path))
    command = ("calc", "brake-ratio", "--formation", "passenger", "--consist", consist)
    assert "named twice" in cli.refused(*command, "--pdf", tmp_path / "home/.." / consist.name)
    assert consist.read_bytes() == (CASES / consist.name).read_bytes()


def test_two_outputs_need_two_names(cli, tmp_path):
    both = tmp_path / "day"
    assert "named twice" in cli.refused("journal", "--csv", both, "--pdf", both)
    assert not both.exists()


@pytest.mark.parametrize("command", ["journal --csv", "form ie-1 --pdf", "orders --handover"])
def test_an_output_never_replaces_the_journal(cli, home, command):
    cli.json("calc", "coupling-load", "--gradient", "3")
    assert "among the data" in cli.refused(*command.split(), home / "journal.sqlite")
    assert len(cli.json("journal")) == 1


@posix_only
def test_an_output_goes_through_a_link_and_keeps_its_permissions(cli, tmp_path):
    real, link = tmp_path / "real.csv", tmp_path / "link.csv"
    real.touch(0o600)
    link.symlink_to(real)
    cli.json("journal", "--csv", link)
    assert link.is_symlink()
    assert "summary" in real.read_text("utf-8")
    assert real.stat().st_mode & 0o777 == 0o600


@posix_only
def test_an_output_goes_into_a_pipe_instead_of_replacing_it(cli, tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        cli.json("journal", "--csv", pipe)
        assert b"summary" in reader.read()
    assert pipe.is_fifo()


def test_arguments_and_file_names_need_not_be_text(cli, tmp_path):
    assert cli.json("journal", "--train", NOT_TEXT) == []
    assert "caf" in cli.json("backup", tmp_path / NOT_TEXT)["file"]
    table = shutil.copy(CASES / "normal-loads-invented.csv", tmp_path / f"{NOT_TEXT}.csv")
    load = ("calc", "reduced-load", "--gradient", "27", "--motors", "4", "--isolated", "2")
    assert cli.json(*load, "--table", table)["reduced_load_t"] == 325
    assert "caf" in json.dumps(cli.json("journal"))


@posix_only
def test_a_reader_that_leaves_early_is_no_fault(home):
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as closed:
        result = run("rules", stdout=closed)
    assert (result.returncode, result.stderr) == (0, "")


@posix_only
def test_standard_output_that_cannot_be_written_is_named(home, tmp_path):
    (tmp_path / "out").touch()
    with (tmp_path / "out").open("rb") as read_only:
        result = run("rules", stdout=read_only)
    assert result.returncode == 2
    assert result.stderr.startswith("railrules: stdout cannot be written")


@posix_only
def test_a_data_folder_that_is_a_file_is_named_and_gives_no_empty_backup(
    cli, tmp_path, monkeypatch
):
    (tmp_path / "file").touch()
    monkeypatch.setenv("RAILRULES_HOME", str(tmp_path / "file"))
    assert "Not a directory" in cli.refused("journal")
    assert "Not a directory" in cli.refused("backup", tmp_path / "empty.rrbackup")
