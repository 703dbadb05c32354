import multiprocessing
import os
import signal
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from pathlib import Path
from subprocess import STDOUT

import pytest
from conftest import EXAMPLES, command, environment, eventually, is_running, optimum, script, table

import nmtsp
from nmtsp import _server

pytestmark = pytest.mark.filterwarnings("ignore::nmtsp.Note")

LONG_SOLVE = """
import nmtsp, numpy, sys
points = numpy.random.default_rng(1).random((3000, 2)) * 1000
say = lambda *_: print(nmtsp._server.current().process.pid, flush=True)
try:
    nmtsp.solve(points=points, time_limit=100, progress=say)
except nmtsp.Interrupted as stop:
    print("kept", len(stop.result.tour), nmtsp.solve([[0, 2], [2, 0]]).weight)
"""


@pytest.mark.parametrize("start", ["threads", "fork", "spawn"])
def test_calls_side_by_side(start):
    tables = [table(7, seed) for seed in range(8)]
    nmtsp.solve(tables[0])
    before = _server.current()
    if start == "threads":
        pool = ThreadPoolExecutor(4)
    else:
        pool = ProcessPoolExecutor(2, multiprocessing.get_context(start))
    with pool:
        assert [r.weight for r in pool.map(nmtsp.solve, tables)] == list(map(optimum, tables))
    assert nmtsp.solve(tables[0]).proven_optimal and _server.current() is before


def test_a_killed_jvm_leaves_nothing_and_is_replaced():
    server = _server.current()
    os.kill(server.process.pid, signal.SIGKILL)
    assert nmtsp.solve(table(6)).weight == optimum(table(6))
    assert not server.scratch.exists()


def test_a_jvm_that_is_killed_at_work_takes_its_plugin_along(tmp_path):
    (tmp_path / "killer.py").write_text(
        "import os, nmtsp\n@nmtsp.metric_oracle('killer')\ndef killer(weights):\n"
        "    open(__file__ + '.pid', 'w').write(str(os.getpid()))\n"
        "    os.kill(os.getppid(), 9)\n    while True: pass\n"
    )
    server = _server.current()
    with pytest.raises(nmtsp.JavaError, match="code -9"):
        flags = {"plugin": tmp_path / "killer.py", "metric_oracle": "killer"}
        nmtsp.solve(table(6) + 100, algorithm="metric", **flags)
    assert eventually(lambda: not is_running((tmp_path / "killer.py.pid").read_text()))
    assert not server.scratch.exists() and nmtsp.solve(table(6)).proven_optimal


def test_a_plugin_in_native_code_and_its_child_end_with_a_killed_command(tmp_path):
    # A call through PyDLL keeps the interpreter's lock.
    (stuck := tmp_path / "stuck.py").write_text(
        "import ctypes, os, subprocess, nmtsp\n@nmtsp.metric_oracle('stuck')\ndef stuck(weights):\n"
        "    child = subprocess.Popen(['sleep', '60'])\n"
        "    print(os.getpid(), child.pid, flush=True)\n    ctypes.PyDLL(None).sleep(60)\n"
    )
    flags = ["--algorithm=alg1", "--metric-oracle=stuck", f"--plugin={stuck}"]
    main = "from nmtsp.__main__ import main; main()"
    with script(main, "solve", EXAMPLES / "campus-40.tsp", *flags, stderr=STDOUT) as jvm:
        pids = next(line for line in jvm.stdout if line[0].isdigit()).split()
        assert len(pids) == 2 and all(map(is_running, pids))
        jvm.kill()
    assert eventually(lambda: not any(map(is_running, pids)))


def test_a_killed_python_leaves_nothing(tmp_path):
    with script(LONG_SOLVE, env=environment(TMPDIR=tmp_path)) as python:
        jvm = int(python.stdout.readline())
        assert is_running(jvm) and list(tmp_path.iterdir())
        python.kill()
    assert eventually(lambda: not is_running(jvm))
    assert not list(tmp_path.iterdir())


def test_ctrl_c_keeps_the_best_tour_and_the_jvm_ends_with_python(tmp_path):
    with script(LONG_SOLVE, env=environment(TMPDIR=tmp_path), start_new_session=True) as python:
        jvm = int(python.stdout.readline())
        os.killpg(python.pid, signal.SIGINT)
        assert python.stdout.read().splitlines()[-1] == "kept 3000 4"
    assert not is_running(jvm) and not list(tmp_path.iterdir())


def test_relative_paths_follow_the_directory(tmp_path, monkeypatch):
    before = _server.current()
    monkeypatch.chdir(tmp_path)
    nmtsp.solve(table(5), output="r.json")
    assert Path("r.json").exists() and before.ended.wait(30)


def test_without_java_the_error_says_what_to_install(tmp_path, monkeypatch):
    assert "install a Java" in command("--version", env=environment(JAVA_HOME=tmp_path)).stderr
    (java := tmp_path / "bin" / "java").parent.mkdir()
    java.write_text("#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n")
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(nmtsp.JavaError, match="is Java 11.0.2; install a Java runtime"):
        _server.Server()


def test_a_folder_that_a_cleaner_took_is_made_again():
    nmtsp.solve(table(4))
    _server.current().scratch.rmdir()
    assert nmtsp.solve(table(5)).weight == optimum(table(5))


@pytest.mark.parametrize("variable", ["LANG", "LC_ALL", "LC_TIME"])
def test_any_path_works_under_a_locale_that_is_not_installed(variable, tmp_path):
    (tmp_path / "Zürich 東京.csv").write_text("0,2,3\n2,0,4\n3,4,0\n")
    clean = {k: v for k, v in environment().items() if not k.startswith(("LC_", "LANG"))}
    code = "import nmtsp, os; print(nmtsp.solve(os.listdir()[0]).weight)"
    child = script(code, cwd=tmp_path, env={**clean, variable: "xx_YY.UTF-8"})
    assert child.communicate(timeout=60)[0] == "9\n"
