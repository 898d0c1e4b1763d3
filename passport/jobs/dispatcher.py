"""A thread in each Celery worker that publishes the ids of due jobs."""

import logging
import threading
import time
from typing import Any

from celery import bootsteps
from celery.worker import state
from django.conf import settings
from django.db import DatabaseError, connection

logger = logging.getLogger(__name__)


class Dispatcher(bootsteps.StartStopStep):
    requires = ("celery.worker.consumer.tasks:Tasks",)

    def start(self, consumer: Any) -> None:
        self.stopped = threading.Event()
        arguments = (self.stopped, consumer.pool.limit)
        threading.Thread(target=_dispatch, args=arguments, name="dispatcher", daemon=True).start()

    def stop(self, consumer: Any) -> None:
        if hasattr(self, "stopped"):
            self.stopped.set()

    shutdown = stop


def _dispatch(stopped: threading.Event, processes: int) -> None:
    from passport.jobs import services  # Celery loads this module before Django's models

    beat_s = -float(services.BEAT_S)
    # On Redis requests publish for themselves, and this only sweeps up.
    while not stopped.wait(0.25 if settings.REDIS_URL else 0.05):
        # Publishing no more than can start now lets an urgent job overtake a long queue.
        room = processes - len(state.reserved_requests)
        try:
            if time.monotonic() - beat_s >= services.BEAT_S:
                services.beat()
                beat_s = time.monotonic()
            for job_id in services.unpublished_jobs().values_list("pk", flat=True)[: max(room, 0)]:
                services.publish(job_id)
        except DatabaseError as error:
            logger.warning("Cannot read the job queue: %s", error)
            connection.close()
            stopped.wait(2)
