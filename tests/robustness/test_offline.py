from tests.support.devices import linux_only, run_apart

pytestmark = linux_only


def test_no_socket_is_opened(home):
    assert run_apart("tests.robustness.watched") == []


def test_a_socket_would_be_seen():
    assert run_apart("tests.robustness.watched", "--own-socket") == ["socket.__new__", "descriptor"]
