import threading
import time
from concurrent.futures import Future, ThreadPoolExecutor

from tensorhelm.process.live.runner import Runner


def test_a_thread_in_a_callback_never_runs_the_request_that_waits_for_it():
    runner, answer = Runner(), Future()
    in_callback = ThreadPoolExecutor(1).submit(runner.serve_until, answer)
    try:
        runner.submit(lambda: time.sleep(0.2))
        waiting = runner.submit(in_callback.result)
        # The callback's own request, behind both.
        assert runner.submit(lambda: 6).result(30) == 6
    finally:
        answer.set_result("answered")
    assert waiting.result(30) == "answered"


def test_requests_run_in_order_on_one_thread():
    runner, seen = Runner(), []
    for number in range(100):
        last = runner.submit(lambda number=number: seen.append((number, threading.get_ident())))
    last.result(30)
    assert seen == [(number, seen[0][1]) for number in range(100)]
