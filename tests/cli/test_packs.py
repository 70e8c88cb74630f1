import os
import random
import stat
import subprocess
import sys
import zipfile
from contextlib import closing

import pytest

from assistant.base.files import MEGABYTE
from assistant.base.messages import InputError
from assistant.packs.pack_file import LIMIT_MB, SEAL_SIZE, UNPACKED_LIMIT_MB
from assistant.services.app import App
from tests.support.clock import Clock
from tests.support.content import PROCEDURE
from tests.support.devices import linux_only
from tests.support.orders import HEAD, STOP, confirmed
from tests.support.packs import FORM, OTHER, SLOWER, Depot, day

PROCEDURE_FILE = "content/ch/procedures/ch-invented.yaml"


@pytest.fixture
def depot(tmp_path, cli):
    depot = Depot(tmp_path / "depot")
    cli.json("pack", "trust", depot.public)
    return depot


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def device(home, depot, clock):
    with closing(App(home, language="en", now=clock)) as app:
        yield app


def speed(cli):
    return cli.json("walk", "ch-invented", "--answers", "1")["vmax_kmh"]


def refusal(cli, home, path):
    """Also makes sure that nothing at all was left behind."""

    def state():
        return {p: p.is_file() and p.read_bytes() for p in (home / "packs").rglob("*")}

    before = state()
    message = cli.refused("pack", "install", path)
    assert state() == before
    return message


def test_from_a_new_key_to_installed_rules_and_back(cli, depot, tmp_path):
    keys, file = cli.json("pack", "keygen", tmp_path / "fleet"), tmp_path / "new.rrpack"
    assert stat.S_IMODE((tmp_path / "fleet.key").stat().st_mode) == 0o600
    cli.json("pack", "build", depot.write_source(), file, "--key", keys["private"], "--version", 7)
    assert keys["fingerprint"] in cli.refused("pack", "install", file)
    cli.json("pack", "trust", keys["public"], "--name", "Operations")

    installed = cli.json("pack", "install", file)
    assert (installed["status"], installed["signer"]["name"]) == ("in-use", "Operations")
    assert [each["title"] for each in cli.json("procedures", "--lang", "de")] == [
        "(de) Exemple inventé"
    ]
    assert [each["id"] for each in cli.json("forms")] == ["ch-invented-note"]
    assert "Rule update 7 · In use" in cli("pack", "list").stdout

    assert cli.json("pack", "rollback") == {"rolled_back": 7, "in_use": None}
    assert "ch-horn-failure" in [each["id"] for each in cli.json("procedures")]
    assert "No rule update" in cli.refused("pack", "rollback")
    summaries = {each["summary"] for each in cli.json("journal")}
    assert {"Rule update 7 installed", "Rule update 7 rolled back"} <= summaries


def test_keys_are_neither_overwritten_nor_confused(cli, depot):
    before = depot.key.read_bytes()
    build = ("pack", "build", depot.write_source())
    assert "never overwritten" in cli.refused("pack", "keygen", depot.folder / "depot")
    assert "named twice" in cli.refused(*build, depot.key, "--key", depot.key, "--version", 1)
    assert depot.key.read_bytes() == before
    assert "must stay secret" in cli.refused("pack", "trust", depot.key)
    assert "not a public" in cli.refused("pack", "trust", depot.source / PROCEDURE_FILE)
    out = depot.folder / "out"
    assert "not a private" in cli.refused(*build, out, "--key", depot.public, "--version", 1)


def test_a_key_that_went_through_a_windows_editor_is_the_same_key(cli, depot):
    depot.public.write_bytes(depot.public.read_text().replace("\n", "\r\n").encode("utf-16"))
    assert cli.json("pack", "trust", depot.public)["fingerprint"] == depot.fingerprint
    assert len(cli.json("pack", "list")["keys"]) == 1


def test_an_encrypted_key_needs_its_passphrase(cli, depot, tmp_path, monkeypatch):
    cli("pack", "keygen", tmp_path / "locked", "--passphrase", typed="sésame\nsésame\n")
    build = ("pack", "build", depot.write_source(), tmp_path / "out", "--version", 1)
    build += ("--key", tmp_path / "locked.key")
    assert "passphrase does not open" in cli(*build, typed="wrong\n").stderr
    monkeypatch.setenv("RAILRULES_PASSPHRASE", "sésame")
    assert cli.json(*build)["version"] == 1


def test_a_key_no_longer_trusted_installs_nothing(cli, depot, home):
    assert "exactly one" in cli.refused("pack", "distrust", "nobody")
    cli.json("pack", "distrust", "depot")
    assert "does not trust" in refusal(cli, home, depot.pack())


def test_build_lists_the_problems_and_writes_nothing(cli, depot):
    source = depot.write_source(PROCEDURE.replace("to: halt", "to: nowhere"))
    out = depot.folder / "out"
    result = cli("pack", "build", source, out, "--key", depot.key, "--version", 1)
    assert result.exit_code == 1
    assert "ch-invented.yaml:11:" in result.stdout
    assert not out.exists()


def test_build_takes_data_only(cli, depot):
    source, out = depot.write_source(), depot.folder / "out"
    build = ("pack", "build", source, out, "--key", depot.key, "--version", 1)
    (source / "content/.DS_Store").write_text("left by a system")
    cli.json(*build)
    assert "--valid-until" in cli.refused(*build, "--valid-from", day(5), "--valid-until", day(4))
    (source / "forms/link.yaml").symlink_to(depot.public)
    assert "is a link" in cli.refused(*build)
    (source / "content/tool.py").write_text("")
    assert "content/tool.py" in cli.refused(*build)


@linux_only
@pytest.mark.parametrize(
    ("names", "cause"), [(["nul"], "Windows cannot store"), (["more", "MORE"], "appears twice")]
)
def test_build_refuses_what_a_windows_device_could_not_unpack(cli, depot, names, cause):
    source, out = depot.write_source(), depot.folder / "out"
    for name in names:
        (source / f"i18n/{name}.yaml").write_text("")
    assert cause in cli.refused("pack", "build", source, out, "--key", depot.key, "--version", 1)


def test_any_altered_byte_is_refused(cli, depot, home):
    path = depot.pack()
    good = path.read_bytes()
    places = random.Random(1).sample(range(len(good)), 25)
    for place in [0, *places, *range(len(good) - SEAL_SIZE - 2, len(good), 9)]:
        path.write_bytes(good[:place] + bytes([good[place] ^ 1]) + good[place + 1 :])
        assert "altered" in refusal(cli, home, path)
    for data in (good[:-1], good + b"\n", b"x" + good, b""):
        path.write_bytes(data)
        assert "altered" in refusal(cli, home, path)


def link():
    entry = zipfile.ZipInfo("forms/link.yaml")
    entry.external_attr = (stat.S_IFLNK | 0o777) << 16
    return entry


@pytest.mark.parametrize(
    ("extra", "cause"),
    [
        ({"../outside.yaml": ""}, "not a path inside"),
        ({"content/../../../outside.yaml": ""}, "not a path inside"),
        ({"content/..\\..\\outside.yaml": ""}, "not a path inside"),
        ({"C:/outside.yaml": ""}, "not a path inside"),
        ({link(): "note.yaml"}, "is a link"),
        ({"content/tool.py": ""}, "not one of the data files"),
        ({"journal.sqlite": ""}, "not one of the data files"),
        ({"forms/NOTE.yaml": FORM}, "appears twice"),
        ({"forms/aux.yaml": FORM}, "Windows cannot store"),
        ({"content/ch/why?/a.yaml": ""}, "Windows cannot store"),
        ({"pack.json": None}, "damaged"),
        ({"pack.json": '{"format": 3}'}, "newer version"),
        ({"pack.json": '{"format": 1, "version": "one"}'}, "pack.json"),
        ({PROCEDURE_FILE: "steps: ["}, f"checks. {PROCEDURE_FILE}:"),
        ({PROCEDURE_FILE: PROCEDURE.replace("to: halt", "to: nowhere")}, "nowhere"),
        ({PROCEDURE_FILE: None}, "holds no content"),
        ({"forms/note.yaml": "id: x"}, "forms/note.yaml:1"),
        ({"forms/shared/keeping.yaml": None}, "keeping.yaml"),
        ({"i18n/de/content.po": None}, "no current translation"),
    ],
)
def test_a_signature_does_not_excuse_a_bad_pack(cli, depot, home, tmp_path, extra, cause):
    assert cause in refusal(cli, home, depot.pack_with(extra))
    assert not list(tmp_path.rglob("outside.yaml"))


def test_an_absolute_path_is_refused(cli, depot, home, tmp_path):
    outside = tmp_path / "outside.yaml"
    assert "not a path inside" in refusal(cli, home, depot.pack_with({str(outside): ""}))
    assert not outside.exists()


def test_sizes_are_limited_packed_and_unpacked(cli, depot, home):
    path = depot.pack_with({"content/zeros.csv": bytes(UNPACKED_LIMIT_MB * MEGABYTE)})
    assert path.stat().st_size < MEGABYTE
    assert f"limit of {UNPACKED_LIMIT_MB} MB" in refusal(cli, home, path)
    with path.open("wb") as file:
        file.truncate(LIMIT_MB * MEGABYTE + 1)
    assert f"limit of {LIMIT_MB} MB" in refusal(cli, home, path)


def test_only_a_newer_pack_that_is_still_valid_installs(cli, depot, home):
    cli.json("pack", "install", depot.pack(9, last=0))
    assert "already installed" in refusal(cli, home, depot.pack(9))
    assert "older than 9" in refusal(cli, home, depot.pack(8))
    assert "expired" in refusal(cli, home, depot.pack(10, first=-9, last=-1))
    cli.json("pack", "install", depot.pack(10, procedure=SLOWER))
    assert speed(cli) == 30
    cli.json("pack", "rollback")
    assert speed(cli) == 40


def test_changes_name_each_item_and_what_differs_in_it(cli, depot):
    cli.json("pack", "install", depot.pack(1, other=OTHER))
    second = FORM.replace("invented-note", "second-note")
    cli.json("pack", "install", depot.pack(2, procedure=SLOWER, form=second, notes="Winter"))
    report = cli.json("pack", "changes", "--lang", "fr")
    assert (report["old"], report["new"], report["notes"]) == (1, 2, "Winter")
    assert {each["id"]: each["change"] for each in report["changes"]} == {
        "ch-invented": "changed",
        "ch-other": "removed",
        "ch-invented-note": "removed",
        "ch-second-note": "added",
    }
    [before], [after] = (report["changes"][0][side] for side in ("before", "after"))
    assert before.startswith("Ralentir à 40 km/h.")
    assert after.startswith("Ralentir à 30 km/h.")
    assert "    + (en) Ralentir à 30 km/h." in cli("pack", "changes").stdout
    assert "not installed" in cli.refused("pack", "changes", 3)


def test_a_new_translation_is_a_change_only_in_its_language(cli, depot):
    cli.json("pack", "install", depot.pack(1))
    cli.json("pack", "install", depot.pack(2, tag=" revised"))
    assert cli.json("pack", "changes", "--lang", "fr")["changes"] == []
    assert {each["change"] for each in cli.json("pack", "changes")["changes"]} == {"translated"}


def test_a_pack_waits_for_its_date_and_outlasts_a_reset_clock(depot, device, clock):
    depot.install(device, 1)
    depot.install(device, 2, first=3)
    clock.move(days=2)
    assert not device.rules.reload()
    assert device.packs.status(device.packs.get(2)) == "waiting"
    clock.move(days=1)
    assert device.rules.reload()
    device.packs.acknowledge(device.packs.active)
    clock.move(days=-9000)
    assert not device.rules.reload()
    assert device.packs.active.version == 2


def test_an_expired_pack_stays_in_use_and_every_command_says_so(cli, depot, device, clock):
    clock.move(days=-5)
    depot.install(device, first=-5, last=-1)
    assert speed(cli) == 40
    assert "Rule update 1 expired" in cli("procedures").stderr
    assert cli.json("pack", "list")["packs"][0]["status"] == "expired"


def test_a_run_ends_on_its_edition_and_in_its_translation(depot, device, home):
    depot.install(device, 1)
    run = device.runs.start("ch-invented")
    depot.install(device, 2, procedure=SLOWER, tag=" revised")
    with closing(App(home, language="en")) as restarted:
        runs = restarted.runs
        run = runs.forward(runs.get(run.id), 0)
        assert runs.shown(run).step.text == "(en) Ralentir à 40 km/h."
        assert runs.forward(run).walk.steps[1].restriction.vmax_kmh == 40
        new = runs.forward(runs.resume_or_start("ch-invented"), 0)
        assert runs.shown(new).step.text == "(en revised) Ralentir à 30 km/h."


def test_a_pack_that_lost_a_file_gives_way_and_installs_again(cli, depot, device):
    depot.install(device, 1)
    depot.install(device, 2, procedure=SLOWER)
    (device.content.resources.root / PROCEDURE_FILE).unlink()
    assert speed(cli) == 40
    assert "Files of rule update 2 are missing" in cli("procedures").stderr
    cli.json("pack", "install", depot.folder / "rules-2.rrpack")
    assert speed(cli) == 30


def test_a_damaged_list_of_packs_is_reported_and_kept(cli, depot, home):
    (home / "packs/installed.json").write_bytes(b"\xff{")
    assert "list of rule updates is damaged" in cli("procedures").stderr
    cli.json("pack", "trust", depot.public)
    assert [each.read_bytes() for each in (home / "packs").glob("*damaged*")] == [b"\xff{"]
    assert cli("procedures").stderr == ""


def test_starting_on_a_pack_loads_no_cryptography_and_parses_no_yaml(depot, device):
    depot.install(device)
    code = """
import sys
from assistant.services.app import App
print(*App.for_user("de").rulebook.procedures, *{"cryptography", "yaml"} & set(sys.modules))
"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "ch-invented\n"


def test_installing_clears_old_leftovers_but_no_pack_that_may_be_in_use(depot, device, home):
    depot.install(device, 1)
    depot.install(device, 2)
    (home / "packs/interrupted").mkdir()
    needed = {pack.folder for pack in device.packs.ledger.packs}
    for path in (home / "packs").iterdir():
        os.utime(path, (0, 0))
    device.packs.roll_back()
    depot.install(device, 3)
    left = {path.name for path in (home / "packs").iterdir()}
    assert left == {*needed, device.packs.active.folder, "installed.json"}


def in_use_by_day(device, clock, days):
    found = []
    for _ in range(days):
        device.rules.reload()
        found.append(device.packs.active.version)
        clock.move(days=1)
    return found


def test_a_correction_comes_in_below_an_edition_that_waits(cli, depot, device, clock, home):
    depot.install(device, 10)
    depot.install(device, 20, first=2)
    assert "older than 20" in refusal(cli, home, depot.pack(12, first=2))
    result = cli("pack", "install", depot.pack(11, procedure=SLOWER))
    assert "Rule update 20, installed earlier, will replace it" in result.stderr
    assert in_use_by_day(device, clock, 3) == [11, 11, 20]
    assert cli.json("pack", "rollback") == {"rolled_back": 11, "in_use": 10}


def test_a_correction_with_a_last_day_hands_over_to_the_edition(cli, depot, device, clock):
    depot.install(device, 1)
    depot.install(device, 2, first=3)
    installed = cli.json("pack", "install", depot.pack(3, last=1, procedure=SLOWER))
    assert (installed["cancels"], installed["followed_by"]) == ([], 2)
    assert [each["status"] for each in cli.json("pack", "list")["packs"]] == [
        "in-use",
        "waiting",
        "replaced",
    ]
    assert in_use_by_day(device, clock, 5) == [3, 3, 3, 2, 2]


def test_an_edition_that_a_correction_cancels_is_named(cli, depot):
    cli.json("pack", "install", depot.pack(2, first=3))
    result = cli("pack", "install", depot.pack(3))
    assert "Rule update 2 was to take effect" in result.stderr


def test_a_key_distrusted_while_its_pack_is_checked_installs_nothing(cli, depot, device):
    checked = device.pack_files.prepare(depot.pack())
    cli.json("pack", "distrust", "depot")
    with pytest.raises(InputError, match="no longer trusted"):
        device.packs.install(checked)
    with pytest.raises(InputError, match="does not trust"):
        device.pack_files.prepare(depot.pack())
    assert cli.json("pack", "list")["packs"] == []


def test_a_pack_whose_orders_could_not_be_revoked_is_refused(cli, depot, home):
    lasting = FORM.replace("sections:", "ends: revocation\nsections:")
    assert "no form to revoke" in refusal(cli, home, depot.pack(form=lasting))


def test_an_order_in_force_can_be_revoked_under_a_pack_without_that_form(depot, device):
    stop = confirmed(device, "ch-order-3", STOP | {"identification": "A1"})
    depot.install(device)
    orders = device.orders
    revocation = orders.revocation_of(stop)
    filled = orders.save_draft(revocation, revocation.values | HEAD | {"identification": "A2"})
    orders.confirm(orders.read_back(filled), "Rey", "MEC")
    assert orders.find(stop.id).status == "revoked"
