import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pypdfium2

from assistant.documents.pdf import page_picture, page_sizes, pdf_lines
from tests.support.pdfs import laid_out

ENTRANCES = {
    pypdfium2.PdfDocument: ("__init__", "get_page", "get_page_size", "close"),
    pypdfium2.PdfPage: ("get_textpage", "render", "close"),
}


def test_only_one_thread_at_a_time_is_inside_pdfium(monkeypatch):
    data, inside, met = laid_out("1 Title\nText.\f2 Title\nText."), threading.RLock(), []

    def watched(method):
        def enter(*arguments, **options):
            if not inside.acquire(blocking=False):
                # It waits all the same, so that a failure is no crash.
                met.append(method.__name__)
                inside.acquire()
            try:
                time.sleep(0.002)
                return method(*arguments, **options)
            finally:
                inside.release()

        return enter

    for kind, names in ENTRANCES.items():
        for name in names:
            monkeypatch.setattr(kind, name, watched(getattr(kind, name)))
    jobs = [
        lambda: list(pdf_lines(data, "file", lambda _share: None)),
        lambda: page_sizes(data, "file"),
        lambda: page_picture(data, "file", 1, 50),
    ]
    with ThreadPoolExecutor(6) as pool:
        assert all(pool.map(lambda job: job(), jobs * 4))
    assert met == []
