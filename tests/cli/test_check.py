import json

import pytest

from tests.support.content import PROCEDURE, content_folder, line_of


def problems(cli, folder):
    result = cli("check", "--content", folder, "--json")
    found = json.loads(result.stdout)["problems"]
    assert result.exit_code == (1 if found else 0)
    return found


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_sound_procedure_passes_however_it_was_saved(cli, tmp_path, encoding):
    folder = content_folder(tmp_path, PROCEDURE.replace("\n", "\r\n"), encoding)
    assert problems(cli, folder) == []


@pytest.mark.parametrize(
    ("old", "new", "at", "message"),
    [
        ("    to: station\n", "", "  slow:", "dead end"),
        ("to: halt}", "to: slow}", "  halt:", "unreachable"),
        ("to: station", "to: slow", "  slow:", "loop with no exit"),
        ("to: station", "to: nowhere", "to: nowhere", "Broken link"),
        ("to: station", "to: station\n    opens: ch-nothing", "opens:", "Broken link"),
        ("to: station", "to: station\n    opens: ie-1", "opens:", "other network"),
        (
            "to: station",
            "to: station\n    opens: reduced-load\n    prefill: {x: 1}",
            "prefill:",
            "no field “x”",
        ),
        ("    cites: [cff-9.11:9.1]\n    to", "    to", "  slow:", "cites no clause"),
        ("cff-9.11:9.1", "cff-99:1", "cff-99", "Unknown document"),
        ("cff-9.11:9.1", "cff-9.11:9.10", "9.10", "no clause cff-9.11:9.10"),
        ("cff-9.11:9.1", "sncf-017:301.1", "sncf", "other network"),
        ("vmax_kmh: 40", "vmax_kmh: vite", "vite", "vmax_kmh"),
        ("vmax_kmh: 40", "vmax: 40", "vmax:", "unknown key"),
        ("  halt:", "  slow: # again", "# again", "appears twice"),
        ("topic: vehicle", "topic: a: b", "topic", "not valid YAML"),
    ],
)
def test_a_fault_is_named_with_its_file_and_line(cli, tmp_path, old, new, at, message):
    text = PROCEDURE.replace(old, new, 1)
    found = problems(cli, content_folder(tmp_path, text))
    assert all(each["file"].endswith("ch-invented.yaml") for each in found)
    assert line_of(text, at) in [each["line"] for each in found if message in each["message"]]


def test_a_scenario_that_the_tree_does_not_meet_is_a_problem(cli, tmp_path):
    folder = content_folder(tmp_path)
    (folder / "ch" / "scenarios").mkdir()
    (folder / "ch" / "scenarios" / "ch-invented.yaml").write_text(
        "- {situation: x, answers: [Lampe all], ends: station, vmax_kmh: 60, stop: true}"
    )
    [problem] = problems(cli, folder)
    assert problem["message"] == "The scenario expects vmax_kmh to be 60, but it is 40."


def test_a_folder_without_content_is_bad_input(cli, tmp_path):
    assert "holds no content" in cli.refused("check", "--content", tmp_path / "nothing")


def test_one_stray_byte_is_named_and_does_not_garble_the_file(cli, tmp_path):
    folder = content_folder(tmp_path, PROCEDURE + "# éèà éèà éèà\n")
    [path] = folder.rglob("*.yaml")
    path.write_bytes(path.read_bytes().replace(b"Que voit", b"Que\xa0voit"))
    [problem] = problems(cli, folder)
    assert "damaged character in line 7" in problem["message"]


@pytest.mark.parametrize(("value", "count"), [(40, 0), (60, 1)])
def test_a_calculators_figure_must_agree_with_its_procedure(cli, tmp_path, value, count):
    folder = content_folder(tmp_path)
    figure = f"slow: {{value: {value}, cites: [cff-9.11:9.1], also_in: [ch-invented]}}"
    (folder / "ch" / "figures.yaml").write_text(figure, "utf-8")
    assert len(problems(cli, folder)) == count
