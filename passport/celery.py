"""The Celery app. Its messages carry only job ids; `passport.jobs` holds the truth."""

import os

from celery import Celery
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "passport.settings")

app = Celery("secondcharge")
app.conf.update(
    task_ignore_result=True,
    task_time_limit=settings.JOB_TIME_LIMIT_S,
    worker_concurrency=settings.WORKER_PROCESSES,
    worker_pool_start_method="spawn",  # Polars hangs in a forked child
    worker_proc_alive_timeout=60,
    worker_hijack_root_logger=False,
    worker_enable_remote_control=False,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
)
if settings.REDIS_URL:
    app.conf.update(
        broker_url=settings.REDIS_URL,
        broker_transport_options={"socket_connect_timeout": 2},
        task_acks_late=True,
        worker_prefetch_multiplier=1,
    )
else:
    # Only the worker's own dispatcher publishes, and no more than the pool has room for.
    app.conf.update(
        broker_url="memory://localhost/",
        broker_transport_options={"polling_interval": 0.02},
        worker_prefetch_multiplier=0,
    )
app.steps["consumer"].add("passport.jobs.dispatcher:Dispatcher")
app.autodiscover_tasks()
