"""Whether each part that the product needs is there."""

import uuid
from collections.abc import Callable

import redis
from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import DatabaseError

from passport.jobs.models import Job
from passport.jobs.services import a_worker_is_alive


def readiness() -> dict[str, bool]:
    probes: dict[str, Callable[[], object]] = {
        "database": lambda: Job.objects.exists() or True,
        "storage": _storage_takes_a_file,
        "broker": lambda: (
            not settings.REDIS_URL
            or redis.Redis.from_url(settings.REDIS_URL, socket_timeout=2).ping()
        ),
        "workers": a_worker_is_alive,
    }
    return {name: _holds(probe) for name, probe in probes.items()}


def _holds(probe: Callable[[], object]) -> bool:
    try:
        return bool(probe())
    except (DatabaseError, OSError, redis.RedisError):
        return False


def _storage_takes_a_file() -> bool:
    default_storage.delete(default_storage.save(f"{uuid.uuid4()}.part", ContentFile(b"probe")))
    return True
