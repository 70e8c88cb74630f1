# Tests and bundles on each system. This workflow has been linted, but has never run.
name: Systems

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test-and-bundle:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - name: Keep line ends as they are committed
        run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"

      - name: Run every check, and bundle
        if: runner.os == 'Linux'
        run: .ci/run

      - name: Install
        if: runner.os != 'Linux'
        run: python -m pip install --constraint packaging/constraints.txt --editable '.[test,dev]'
      - name: Bundle
        if: runner.os != 'Linux'
        run: |
          python packaging/bundle.py
          .ci/try-out "$PWD/dist/railrules/railrules"
      - name: Test
        if: runner.os != 'Linux'
        run: python -m pytest --numprocesses=auto

      - name: Build the installer
        if: runner.os == 'Windows'
        run: |
          choco install nsis --yes --no-progress
          version=$(python -c 'import assistant; print(assistant.__version__, end="")')
          "/c/Program Files (x86)/NSIS/makensis" -INPUTCHARSET UTF8 "-DVERSION=$version" packaging/installer.nsi
      - name: Install it, and open the windowed program
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process -Wait (Get-Item dist/railrules-*-setup.exe).FullName -ArgumentList /S
          $program = "$env:LOCALAPPDATA/Programs/railrules/railrules-window.exe"
          Start-Process -Wait $program -ArgumentList gui, --screenshot, window.png
          if (-not (Test-Path window.png)) { exit 1 }
      - name: Pack the bundle, with its permissions and links
        if: runner.os != 'Windows'
        run: tar -czf "dist/railrules-$RUNNER_OS.tar.gz" -C dist railrules
      - uses: actions/upload-artifact@v4
        with:
          name: railrules-${{ runner.os }}
          path: dist/railrules-*
          if-no-files-found: error
