"""Other systems' locks, imitated."""

import errno
import fcntl
import os

import pytest

RUN = "run experiment=gramian degree=2 backend=debug plot=false"


@pytest.mark.parametrize("code", [errno.ENOSYS, errno.ENOLCK])
def test_a_file_system_without_locks_gets_a_warning(command, tmp_path, monkeypatch, code):
    def refuse(*arguments):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(fcntl, "flock", refuse)
    for _ in range(2):
        assert "cannot lock out/.lock" in command(f"{RUN} output=out")
    assert (tmp_path / "out/.lock").read_bytes() == b""
