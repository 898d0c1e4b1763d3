import time
from uuid import UUID

from django.conf import settings
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle
from rest_framework.views import APIView

from devices.models import Device

_BURST_S = 10
_booked_until_s: dict[UUID, float] = {}


class DeviceThrottle(BaseThrottle):
    """Each test books a slice of the device's time, at most `_BURST_S` ahead.

    DRF's own throttles pickle every request time in the window, which costs more than grading.
    """

    def allow_request(self, request: Request, view: APIView) -> bool:
        if not isinstance(request.user, Device):
            return True
        now_s = time.monotonic()
        booked_s = max(_booked_until_s.get(request.user.pk, now_s), now_s)
        if booked_s - now_s >= _BURST_S:
            return False
        _booked_until_s[request.user.pk] = booked_s + 1 / settings.DEVICE_TESTS_PER_S
        return True

    def wait(self) -> float:
        return max(1, 1 / settings.DEVICE_TESTS_PER_S)
