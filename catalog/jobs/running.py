"""Starting, running and cancelling jobs. Only the holder of a job's lease can store a batch of it."""

import logging
import secrets
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import timedelta
from threading import Event
from typing import Any

from django.db import DatabaseError, connection, transaction
from django.db.models import Q, QuerySet
from django.db.models.functions import Now
from django.utils.module_loading import import_string

from catalog.jobs.stored_messages import to_json
from catalog.models import Job, User
from profiles.messages import Message, Problem

#: How long a job waits for a worker that has died.
LEASE = timedelta(seconds=15)
ATTEMPTS = 3
# A writer that waits for SQLite looks again every 0.1 s, so after a turn of writing there must be a longer gap.
TURN_SECONDS, GAP_SECONDS = 0.3, 0.11

#: Set when this process starts a job, so that its own workers need not wait to notice.
work_waiting = Event()
logger = logging.getLogger(__name__)


class LeaseLost(Exception):
    """The job was cancelled, or another worker has it now."""


class Run:
    """One worker's hold on a job."""

    def __init__(self, job: Job, after_batch: Callable[[Job], None] | None = None) -> None:
        self.job, self._after_batch = job, after_batch
        self._held = _active(job).filter(lease=job.lease)
        self._last_wrote, self._turn = time.monotonic(), 0.0

    @contextmanager
    def batch(self) -> Iterator[None]:
        self._give_way()
        job, began = self.job, time.monotonic()
        with transaction.atomic():
            # This locks the job's row, so the lease cannot change hands before the commit.
            self._update()
            yield
            job.failures = 0
            self._update(memo=job.memo, done=job.done, total=job.total, failures=0)
        self._turn += self._last_wrote - began
        if self._after_batch:
            self._after_batch(job)

    def keep_alive(self) -> None:
        """For a task that goes many seconds without a batch. It is cheap to call often."""
        if time.monotonic() - self._last_wrote > LEASE.total_seconds() / 5:
            self._update()

    def work(self) -> None:
        logger.info("Job %s (%s) runs from %s of %s", self.job.pk, self.job.task, self.job.done, self.job.total)
        try:
            import_string(self.job.task)(self)
        except LeaseLost:
            return
        except Problem as problem:
            self._end(Job.State.FAILED, problem.message)
        except Exception as error:
            self._stumble(error)
        else:
            self._end(Job.State.DONE)

    def _stumble(self, error: Exception) -> None:
        """A clash with another writer passes, so the job is tried again from its last batch."""
        if self.job.failures + 1 < ATTEMPTS:
            logger.warning("Job %s will be tried again after %r", self.job.pk, error)
            self._held.update(failures=self.job.failures + 1, lease="", leased_until=None)
        elif isinstance(error, DatabaseError):
            self._end(Job.State.FAILED, Message("The database cannot be used: %(cause)s", cause=error))
        else:
            logger.error("Job %s failed", self.job.pk, exc_info=error)
            self._end(Job.State.FAILED, Message("An unexpected error stopped it: %(cause)s", cause=repr(error)))

    def _end(self, state: str, error: Message | None = None) -> None:
        self._held.update(state=state, error=error and to_json(error), ended_at=Now())
        logger.info("Job %s %s%s", self.job.pk, state, f": {error}" if error else "")

    def _update(self, **changes: Any) -> None:
        if not self._held.update(leased_until=Now() + LEASE, **changes):
            raise LeaseLost
        self._last_wrote = time.monotonic()

    def _give_way(self) -> None:
        gap = time.monotonic() - self._last_wrote
        if gap >= GAP_SECONDS or self._turn > TURN_SECONDS:
            self._turn = 0
            if connection.vendor == "sqlite":
                time.sleep(max(0, GAP_SECONDS - gap))


def start(task: Callable[[Run], None], owner: User | None, total: int = 0, **params: Any) -> Job:
    """`params` must be JSON. Within a transaction, the job begins when that is committed."""
    job = Job.objects.create(task=f"{task.__module__}.{task.__name__}", owner=owner, total=total, params=params)
    transaction.on_commit(work_waiting.set)
    return job


def finish(job: Job, after_batch: Callable[[Job], None] | None = None) -> None:
    """Run it to its end here, taking it from any worker that has it. `job` is then up to date."""
    run = _claim(_active(job), after_batch)
    while True:
        if run:
            run.work()
        job.refresh_from_db()
        if not job.is_active:
            return
        if not (run := _claim(_unheld(_active(job)), after_batch)):
            time.sleep(1)


def run_next() -> bool:
    """Run the oldest job that nobody holds, if there is one."""
    if run := _claim(_unheld(Job.objects.filter(state=Job.State.ACTIVE))):
        run.work()
    return run is not None


def cancel(job: Job) -> None:
    """The batches that are stored stay, and no other will be."""
    _active(job).update(state=Job.State.CANCELLED, ended_at=Now())
    job.refresh_from_db()


def resume(job: Job) -> None:
    """Go on with a job that was cancelled or that failed."""
    stopped = Job.objects.filter(pk=job.pk, state__in=[Job.State.CANCELLED, Job.State.FAILED])
    stopped.update(state=Job.State.ACTIVE, lease="", leased_until=None, failures=0, error=None, ended_at=None)
    job.refresh_from_db()
    transaction.on_commit(work_waiting.set)


def _claim(jobs: QuerySet[Job], after_batch: Callable[[Job], None] | None = None) -> Run | None:
    lease = secrets.token_hex(16)
    for pk in list(jobs.order_by("pk").values_list("pk", flat=True)):
        # The update repeats the conditions, so of two workers that saw the job free only one gets it.
        if jobs.filter(pk=pk).update(lease=lease, leased_until=Now() + LEASE):
            job = Job.objects.filter(pk=pk, lease=lease).first()
            return Run(job, after_batch) if job else None
    return None


def _active(job: Job) -> QuerySet[Job]:
    return Job.objects.filter(pk=job.pk, state=Job.State.ACTIVE)


def _unheld(jobs: QuerySet[Job]) -> QuerySet[Job]:
    """By the database's clock, which every process shares."""
    return jobs.filter(Q(leased_until=None) | Q(leased_until__lt=Now()))
