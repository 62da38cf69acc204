"""Ctrl-C, the GIL and forks. Each long call here would run for far longer than it is given."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

import bentfn

PATIENCE = 30


def press_ctrl_c_during(call, after=0.3):
    """The timer is a thread of Python, so it can fire only if the call lets go of the GIL."""
    timer = threading.Timer(after, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            call()
    finally:
        timer.cancel()


def wait_until_idle():
    for _ in range(10 * PATIENCE):
        before = time.process_time()
        time.sleep(0.1)
        if time.process_time() - before < 0.01:
            return True
    return False


@pytest.mark.parametrize(
    "call",
    [
        lambda: bentfn.census(12, 2, direct=True),
        lambda: bentfn.census(28, 2, sample=1000),
        lambda: bentfn.two_ranks(bentfn.enumerate(12, 1)),
        lambda: list(bentfn.families(24, 1, sample=1 << 40)),
        lambda: bentfn.andre(24, seed=1).two_rank(),
        lambda: bentfn.maiorana_mcfarland(16, seed=1).identify(max_nodes=1 << 60),
        lambda: bentfn.identify(bentfn.enumerate(16, 2, sample=1000)),
    ],
)
def test_ctrl_c_ends_the_work_itself_and_later_calls_are_right(call):
    press_ctrl_c_during(call)
    assert wait_until_idle()
    assert bentfn.census(8, 1, pool="monic").ranks == {30: 270, 36: 2160, 40: 1080, 42: 9360}


def test_ctrl_c_leaves_other_threads_calls_alone():
    results = []
    thread = threading.Thread(target=lambda: results.append(bentfn.census(16, 2, sample=3000)))
    thread.start()
    press_ctrl_c_during(lambda: bentfn.census(12, 2, direct=True), after=0.1)
    thread.join()
    assert results[0].functions == 3000


def test_a_stopped_census_resumes_to_the_same_result(tmp_path):
    def stop(done, _total):
        if done:
            raise KeyboardInterrupt

    options = {"n": 16, "b": 2, "sample": 5000}
    with pytest.raises(KeyboardInterrupt):
        bentfn.census(**options, save=tmp_path / "state", progress=stop)
    assert wait_until_idle()
    reports = []
    resumed = bentfn.census(
        **options, save=tmp_path / "state", progress=lambda *r: reports.append(r)
    )
    assert reports[0][0] > 0
    assert resumed == bentfn.census(**options)


def test_an_interrupted_iterator_does_not_skip_functions(tmp_path):
    path = tmp_path / "slow.txt"
    path.write_text("Tr_1^24(a*x^4095 + x^8388607)\n" * 1000)
    functions = bentfn.read(path)
    press_ctrl_c_during(lambda: list(functions))
    with pytest.raises(ValueError, match="interrupted"):
        next(functions)


def test_ctrl_c_ends_the_installed_program():
    command = [sys.executable, "-I", "-m", "bentfn", "enumerate", "-n", "12", "-b", "1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as program:
        program.stdout.readline()
        program.send_signal(signal.SIGINT)
        try:
            assert program.wait(PATIENCE) == -signal.SIGINT
        finally:
            program.kill()


def parallel_work(seed):
    f = bentfn.maiorana_mcfarland(20, seed=seed)
    small = bentfn.maiorana_mcfarland(10, seed=seed)
    ranks = bentfn.two_ranks(bentfn.enumerate(8, 2))
    return f.two_rank(), small.two_rank(), small.identify().rank, ranks, bentfn.census(8, 2).ranks


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_works_after_and_during_the_parents_threads():
    wanted = [parallel_work(seed) for seed in range(2)]
    busy = threading.Thread(target=lambda: bentfn.census(16, 2, sample=3000))
    busy.start()
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(parallel_work, range(2)).get(PATIENCE) == wanted
    busy.join()


def test_results_do_not_depend_on_the_threads():
    try:
        bentfn.set_threads(3)
        wanted = parallel_work(0)
        bentfn.set_threads(1)
        assert parallel_work(0) == wanted
    finally:
        bentfn.set_threads(0)
