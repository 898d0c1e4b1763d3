from rest_framework import permissions
from rest_framework.request import Request
from rest_framework.views import APIView

from devices.models import Device
from passport.accounts.authentication import BearerAuthentication, BearerScheme


class DeviceAuthentication(BearerAuthentication):
    model = Device


class DeviceScheme(BearerScheme):
    target_class = DeviceAuthentication  # type: ignore[assignment]
    name = "deviceKey"


class DevicesPostOthersRead(permissions.BasePermission):
    message = "Only a device's own key can post a measurement."

    def has_permission(self, request: Request, view: APIView) -> bool:
        reads = request.method in permissions.SAFE_METHODS
        return isinstance(request.user, Device) or (reads and request.user.is_authenticated)
