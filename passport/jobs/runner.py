"""Run one attempt at a job.

A handler does the slow work with no transaction open, and returns a function that writes the
result. That function runs in the transaction which marks the job done, and only if this
attempt still holds the job. So a result is stored exactly once, however often the work is begun.
"""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from uuid import UUID

from django.conf import settings
from django.db import DatabaseError, connection, transaction
from django.utils.module_loading import autodiscover_modules

from analysis.errors import InputError
from analysis.pdf import PdfUnavailableError
from passport.jobs import services
from passport.jobs.models import Job

logger = logging.getLogger(__name__)

Commit = Callable[[], object]
Handler = Callable[[Job], Commit]

_handlers: dict[str, Handler] = {}
_RETRY_DELAY_S = 2


class JobError(Exception):
    """Trying again would not help. The message is shown to the user, as an InputError's is."""


class NotYetError(Exception):
    """The job waits for other work, and is tried again shortly."""


def handles(kind: str) -> Callable[[Handler], Handler]:
    def register(handler: Handler) -> Handler:
        _handlers[kind] = handler
        return handler

    return register


def run(job_id: UUID | str) -> None:
    autodiscover_modules("tasks")  # Celery does not do this for a spawned process
    job = services.claim(job_id)
    if job is None:
        return
    try:
        with _lease_renewed(job):
            commit = _handlers[job.kind](job)
        with transaction.atomic():
            if services.finish(job):
                commit()
    except NotYetError:
        services.postpone(job, _RETRY_DELAY_S, counts=False)
    except (JobError, InputError, PdfUnavailableError) as error:
        services.finish(job, str(error))
    except Exception as error:
        logger.exception("Attempt %d at job %s (%s) failed", job.attempt, job.pk, job.kind)
        if job.attempts_left:
            services.postpone(job, _RETRY_DELAY_S, counts=True)
        else:
            cause = error.strerror if isinstance(error, OSError) else type(error).__name__
            services.finish(job, f"SecondCharge itself failed ({cause}); its log has the details.")


@contextmanager
def _lease_renewed(job: Job) -> Iterator[None]:
    done = threading.Event()

    def keep_renewing() -> None:
        while not done.wait(settings.JOB_LEASE_S / 5):
            try:
                services.renew(job)
            except DatabaseError as error:
                logger.warning("Could not renew the lease of job %s: %s", job.pk, error)
            finally:
                connection.close()

    renewer = threading.Thread(target=keep_renewing, daemon=True)
    renewer.start()
    try:
        yield
    finally:
        done.set()
        renewer.join()
