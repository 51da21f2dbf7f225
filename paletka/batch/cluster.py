"""A batch on a Dask cluster. A worker's death costs one well at most, and the cluster's stops the batch."""

import logging
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from ..facts.errors import Both, InputError, in_language, listed
from .field import Well
from .pools import CRASHED, Task
from .summary import Outcome
from .task import Job, do_well

_ANSWER_SECONDS = 15.0
_FIRST_WORKER_SECONDS = 3.0
_NEXT_WORKER_SECONDS = 30.0
"""Long enough for Dask's nanny to start a dead worker anew."""
_POLL_SECONDS = 0.2
_LOSSES = {
    "scheduler": Both("the Dask scheduler was lost", "связь с планировщиком Dask потеряна"),
    "workers": Both("the Dask scheduler has no workers", "у планировщика Dask нет рабочих процессов"),
}


class _LostError(Exception):
    """It holds a key of `_LOSSES`."""


def on_cluster(job: Job, wells: Sequence[Well], address: str, task: Task = do_well) -> Iterator[Outcome]:
    client, undone = _connect(address), {well.name: well for well in wells}
    try:
        _require_cluster(client, _FIRST_WORKER_SECONDS)
        for well, outcome in _attempts(client, job, wells, task):
            if isinstance(outcome, Outcome):
                del undone[well.name]
                yield outcome
        # Dask blames a worker's death on every task that it held, so each of those now gets a try alone.
        for well in [*undone.values()]:
            ((_, outcome),) = _attempts(client, job, [well], task)
            del undone[well.name]
            yield outcome if isinstance(outcome, Outcome) else _failed(job, well, outcome)
    except _LostError as loss:
        raise _stopped(address, str(loss), [*undone]) from None
    finally:
        _close(client)


def _connect(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise InputError(
            None,
            None,
            Both("--scheduler needs Dask", "для --scheduler нужен Dask"),
            Both("Install Paletka with its `cluster` extra", "Установите Paletka с набором зависимостей `cluster`"),
        ) from None
    dask: Any = distributed
    try:
        return dask.Client(address, timeout=_ANSWER_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        problem = Both(
            f"no Dask scheduler answers there ({error})", f"планировщик Dask по этому адресу не отвечает ({error})"
        )
        remedy = Both(
            "Start one with `dask scheduler`, and give its address",
            "Запустите его командой `dask scheduler` и укажите его адрес",
        )
        raise InputError(address, None, problem, remedy) from None


def _close(client: Any) -> None:
    """A client that is still trying to reconnect would log a page of tracebacks."""
    from distributed import utils

    dask: Any = utils
    with suppress(OSError), dask.silence_logging_cmgr(logging.CRITICAL):
        client.close(timeout=_ANSWER_SECONDS)


def _attempts(client: Any, job: Job, wells: Sequence[Well], task: Task) -> Iterator[tuple[Well, Outcome | Exception]]:
    """Dask's own waiting has no end once the last worker has gone, or the scheduler has fallen silent."""
    try:
        pending = {client.submit(task, job, well, pure=False): well for well in wells}
    except Exception:
        _require_cluster(client, _NEXT_WORKER_SECONDS)
        raise
    while pending:
        for future in [future for future in pending if future.done()]:
            try:
                outcome = future.result(timeout=_ANSWER_SECONDS)
            except TimeoutError:
                break  # The worker that held the outcome has died, so the well is to be done again.
            except Exception as error:
                _require_cluster(client, _NEXT_WORKER_SECONDS)
                outcome = error
            yield pending.pop(future), outcome
        if pending:
            time.sleep(_POLL_SECONDS)
            _require_cluster(client, _NEXT_WORKER_SECONDS)


def _require_cluster(client: Any, patience: float) -> None:
    """Return once the scheduler has a worker."""
    deadline = time.monotonic() + patience
    while not _workers(client):
        if time.monotonic() > deadline:
            raise _LostError("workers")
        time.sleep(_POLL_SECONDS)


def _workers(client: Any) -> int:
    if client.status == "running":
        with suppress(OSError):
            return len(client.nthreads(callback_timeout=_ANSWER_SECONDS))
    raise _LostError("scheduler")


def _failed(job: Job, well: Well, error: Exception) -> Outcome:
    from distributed import KilledWorker

    other = Both(f"The cluster failed to run it ({error!r}).", f"Сбой на кластере ({error!r}).")
    return Outcome(
        well, "failed", cause=in_language(job.language, CRASHED if isinstance(error, KilledWorker) else other)
    )


def _stopped(address: str, lost: str, undone: Sequence[str]) -> InputError:
    names, command = listed(undone, 5), f"`dask worker {address}`" if lost == "workers" else "`dask scheduler`"
    problem = _LOSSES[lost] + Both(
        f", so the batch stopped and wrote no summary. Wells not done: {names}",
        f", поэтому обработка остановлена, а сводка не записана. Не обработаны: {names.ru}",
    )
    remedy = Both(
        f"Run {command}, and then the batch again, which keeps the wells that are done",
        f"Выполните {command} и повторите обработку: готовые скважины сохранятся",
    )
    return InputError(address, None, problem, remedy)
