"""Batch tasks whose process dies or stalls. They are apart from the tests so that a worker can import them."""

import os
import signal
import time

from paletka.batch.task import do_well
from paletka.run_folder.staging import Stage


def dies_writing(job, well):
    """A well named `always…` kills every process that writes it, and one named `once…` only the first."""
    mark = job.out.parent / f"{well.name}.died"
    if well.name.startswith("always") or (well.name.startswith("once") and not mark.exists()):
        mark.write_text(str(os.getpid()))
        write = Stage.write

        def write_and_die(*arguments):
            write(*arguments)
            os.kill(os.getpid(), signal.SIGKILL)

        Stage.write = write_and_die
    return do_well(job, well)


def stalls(job, well):
    if well.name == "stalls":
        time.sleep(120)
    return do_well(job, well)
