"""Ask for work to be done, and the changes of state that a job goes through."""

import logging
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from passport.accounts.models import Owned
from passport.celery import app
from passport.jobs.models import ATTEMPTS, PENDING, Heartbeat, Job

logger = logging.getLogger(__name__)

BEAT_S = 15
RUN_JOB = "secondcharge.run_job"
_REPUBLISH_AFTER = timedelta(seconds=10)
_DIED = f"The worker stopped {ATTEMPTS} times during this job. It may be short of memory or time."


def enqueue(owner: Owned, kind: str, priority: int = Job.Priority.NORMAL, **arguments: Any) -> Job:
    """Write a job row. In the caller's transaction, it exists exactly if the caller's work does."""
    job = Job.objects.create(
        organisation_id=owner.organisation_id, kind=kind, priority=priority, arguments=arguments
    )
    # Redis serves in order of arrival, so background work waits for the dispatcher instead.
    if settings.REDIS_URL and priority != Job.Priority.BACKGROUND:
        transaction.on_commit(lambda: publish(job.pk))
    return job


def publish(job_id: UUID) -> None:
    try:
        app.send_task(RUN_JOB, [str(job_id)], retry=False)
    except Exception as error:
        logger.warning("The broker is unreachable; the job will be sent later: %s", error)
    else:
        Job.objects.filter(pk=job_id).update(published_at=timezone.now())


def due_jobs() -> QuerySet[Job]:
    """Return the jobs to start, most urgent first: queued ones, and those whose worker is gone."""
    due = Job.objects.filter(state__in=PENDING, due_at__lte=timezone.now())
    return due.order_by("priority", "created_at")


def unpublished_jobs() -> QuerySet[Job]:
    """A message can be lost, so one that nobody has acted on is soon sent again."""
    overdue = Q(published_at__lt=timezone.now() - _REPUBLISH_AFTER)
    return due_jobs().filter(Q(published_at=None) | overdue)


def claim(job_id: UUID | str) -> Job | None:
    """Start an attempt, or return None: a message may arrive twice, or late."""
    due, now = due_jobs().filter(pk=job_id), timezone.now()
    with transaction.atomic():
        due.filter(attempts_left=0).update(state=Job.State.FAILED, error=_DIED, finished_at=now)
        claimed = due.update(
            state=Job.State.RUNNING,
            attempt=F("attempt") + 1,
            attempts_left=F("attempts_left") - 1,
            due_at=now + timedelta(seconds=settings.JOB_LEASE_S),
            published_at=None,
        )
        return Job.objects.get(pk=job_id) if claimed else None


def renew(job: Job) -> None:
    _held(job).update(due_at=timezone.now() + timedelta(seconds=settings.JOB_LEASE_S))


def report(job: Job, progress: str) -> None:
    _held(job).update(progress=progress)


def finish(job: Job, error: str = "") -> bool:
    """End the job, unless a later attempt has taken it over."""
    state = Job.State.FAILED if error else Job.State.DONE
    return _held(job).update(state=state, error=error, progress="", finished_at=timezone.now()) == 1


def postpone(job: Job, delay_s: float, *, counts: bool) -> None:
    _held(job).update(
        state=Job.State.QUEUED,
        due_at=timezone.now() + timedelta(seconds=delay_s),
        attempts_left=F("attempts_left") + (0 if counts else 1),
        progress="",
    )


def beat() -> None:
    Heartbeat.objects.update_or_create(pk=1, defaults={"at": timezone.now()})


def a_worker_is_alive() -> bool:
    return Heartbeat.objects.filter(at__gt=timezone.now() - timedelta(seconds=4 * BEAT_S)).exists()


def retry(job: Job) -> None:
    """Give a failed job its attempts again."""
    failed = Job.objects.filter(pk=job.pk, state=Job.State.FAILED)
    failed.update(
        state=Job.State.QUEUED,
        attempts_left=ATTEMPTS,
        error="",
        finished_at=None,
        due_at=timezone.now(),
    )
    job.refresh_from_db()


def release_running(*, counts: bool) -> None:
    """Requeue all running jobs at once. Only for when the one and only worker is known dead."""
    Job.objects.filter(state=Job.State.RUNNING).update(
        state=Job.State.QUEUED,
        due_at=timezone.now(),
        attempts_left=F("attempts_left") + (0 if counts else 1),
        progress="",
    )
    Job.objects.filter(state=Job.State.QUEUED).update(published_at=None)


def _held(job: Job) -> QuerySet[Job]:
    return Job.objects.filter(pk=job.pk, state=Job.State.RUNNING, attempt=job.attempt)
