"""A batch in this machine's processes. A worker's death costs one well at most."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool

from ..facts.errors import Both, in_language
from .field import Well
from .summary import Outcome
from .task import Job, do_well

Task = Callable[[Job, Well], Outcome]

CRASHED = Both(
    "The process that read this well died, and died again on a second try. It may have run out of memory.",
    "Процесс, читавший эту скважину, дважды завершился аварийно. Возможно, не хватило памяти.",
)
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def on_cores(job: Job, wells: Sequence[Well], jobs: int | None, task: Task = do_well) -> Iterator[Outcome]:
    # Each worker is a pool of its own: when one process of a shared pool dies, every task in it is lost.
    idle = [_worker() for _ in range(min(jobs or _cores(), len(wells)))]
    busy: dict[Future[Outcome], tuple[ProcessPoolExecutor, Well]] = {}
    waiting, tried = deque(wells), set()
    try:
        while waiting or busy:
            while waiting and idle:
                worker = idle.pop()
                try:
                    busy[worker.submit(task, job, waiting[0])] = worker, waiting[0]
                    waiting.popleft()
                except BrokenProcessPool:
                    worker.shutdown()
                    idle.append(_worker())
            for future in wait(busy, return_when=FIRST_COMPLETED).done:
                worker, well = busy.pop(future)
                idle.append(worker)
                if not isinstance(future.exception(), BrokenProcessPool):
                    yield future.result()
                elif well in tried:
                    yield Outcome(well, "failed", cause=in_language(job.language, CRASHED))
                else:
                    tried.add(well)
                    waiting.append(well)
    finally:
        for worker in (*idle, *(worker for worker, _ in busy.values())):
            worker.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _worker() -> ProcessPoolExecutor:
    for library in ("OMP", "OPENBLAS", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")
    # Otherwise glibc hands each freed column back to the system, and the next one faults its pages in anew.
    os.environ.setdefault("MALLOC_TOP_PAD_", str(2**27))
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), initializer=_start_worker)


def _start_worker() -> None:
    # A well makes many short-lived objects and few cycles, and each full collection walks the whole rule base.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    _end_with_parent()


def _end_with_parent() -> None:
    """A worker of a killed batch must not go on writing beside the batch that resumes it."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()
