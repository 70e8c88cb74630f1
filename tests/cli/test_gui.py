import os
import subprocess
import sys

import pytest
from PIL import Image

from assistant.ui import display

linux_only = pytest.mark.skipif(
    sys.platform != "linux", reason="Elsewhere there is always a display"
)


def railrules(*arguments, **variables):
    unset = ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY")
    environment = {k: v for k, v in os.environ.items() if k not in unset} | variables
    command = [sys.executable, "-m", "assistant", *map(str, arguments)]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)


@linux_only
def test_with_no_display_it_says_so_and_shows_the_commands(home):
    result = railrules()
    assert result.returncode == 2
    assert "no display" in result.stderr
    assert "procedures" in result.stdout


def test_a_screenshot_has_the_size_and_theme_and_leaves_no_trace(app, tmp_path):
    path = tmp_path / "window.png"
    options = ("--open", "fr-train-trip", "--size", "800x1280", "--theme", "night")
    result = railrules("gui", *options, "--screenshot", path, QT_QPA_PLATFORM="offscreen")
    assert result.returncode == 0, result.stderr
    with Image.open(path) as picture:
        assert picture.size == (800, 1280)
        assert picture.convert("L").resize((1, 1)).getpixel((0, 0)) < 70
    assert (app.settings.welcomed, app.settings.network, app.journal.entries()) == (False, "ch", [])


def test_bad_options_are_refused_before_the_window_opens(cli):
    assert "--size" in cli.refused("gui", "--size", "big")
    assert "“nothing”" in cli.refused("gui", "--open", "nothing")


@linux_only
def test_a_missing_library_is_named_with_its_package(cli, monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(display, "_loads", lambda library: library != "libxcb-cursor.so.0")
    assert "sudo apt install libxcb-cursor0\n" in cli.refused("gui")
