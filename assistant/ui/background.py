"""The one way to work without blocking the window."""

import sys
import threading
from collections.abc import Callable
from typing import Any

import shiboken6
from PySide6.QtCore import QObject, Signal

Report = Callable[[float], None]
# Drawing one screen hands Python's lock over hundreds of times. At the default of 5 ms a time, a
# busy worker would hold the window up for seconds.
_SWITCH_INTERVAL_S = 0.00005


class _QuickSwitching:
    """Shortens Python's switch interval for as long as any task runs."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._tasks, self._usual = 0, 0.0

    def begin(self) -> None:
        with self._lock:
            if not self._tasks:
                self._usual = sys.getswitchinterval()
                sys.setswitchinterval(_SWITCH_INTERVAL_S)
            self._tasks += 1

    def end(self) -> None:
        with self._lock:
            self._tasks -= 1
            if not self._tasks:
                sys.setswitchinterval(self._usual)


# The interval is the process's own, whatever the number of windows.
_SWITCHING = _QuickSwitching()


class _CancelledError(Exception):
    pass


class Task(QObject):
    """Runs `work(report)` in a thread; the callbacks run in the window's thread.

    `report(fraction)` is also where a cancelled task stops. The callbacks are dropped once
    `owner` is gone. The work must not touch widgets or `app.database`.
    """

    _reported = Signal(float)
    _ended = Signal(object, object)

    def __init__(
        self,
        owner: QObject,
        work: Callable[[Report], Any],
        done: Callable[[Any], object],
        failed: Callable[[Exception], object],
        progress: Callable[[float], object] | None,
    ) -> None:
        super().__init__()
        self._owner, self._done, self._failed, self._progress = owner, done, failed, progress
        self._cancelled = threading.Event()
        self.running = True
        self._reported.connect(self._on_report)
        self._ended.connect(self._on_end)
        _SWITCHING.begin()
        self._thread = threading.Thread(target=self._run, args=(work,), daemon=True)
        self._thread.start()

    def cancel(self) -> None:
        self._cancelled.set()

    def cancel_and_wait(self) -> None:
        self.cancel()
        self._thread.join()

    def _run(self, work: Callable[[Report], Any]) -> None:
        try:
            self._ended.emit(work(self._report), None)
        except Exception as error:
            self._ended.emit(None, error)
        finally:
            _SWITCHING.end()

    def _report(self, fraction: float) -> None:
        if self._cancelled.is_set():
            raise _CancelledError
        self._reported.emit(fraction)

    def _on_report(self, fraction: float) -> None:
        if self._progress and shiboken6.isValid(self._owner):
            self._progress(fraction)

    def _on_end(self, result: object, error: Exception | None) -> None:
        self.running = False
        if isinstance(error, _CancelledError) or not shiboken6.isValid(self._owner):
            return
        if error:
            self._failed(error)
        else:
            self._done(result)
