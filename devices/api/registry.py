"""Devices, reference curves and measurements in the REST API."""

from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from devices import services
from devices.curves import VoltagesField
from devices.models import Device, Measurement, ReferenceCurve
from passport.accounts.roles import Action
from passport.accounts.viewsets import OwnedSerializer, OwnedViewSet


class DeviceSerializer(OwnedSerializer):
    key = serializers.CharField(read_only=True, required=False, help_text="Only when created.")

    class Meta:
        model = Device
        fields = ["id", "device_id", "key", "created_at", "last_used_at", "revoked_at"]


class ReferenceCurveSerializer(OwnedSerializer):
    voltages = VoltagesField()

    class Meta:
        model = ReferenceCurve
        fields = ["id", "type", "temperature_c", "soh_pct", "voltages", "simulated"]


class MeasurementSerializer(OwnedSerializer):
    class Meta:
        model = Measurement
        fields = [
            *("id", "device", "created_at", "type_name", "temperature_c", "voltages"),
            *("soh_pct", "nrmse", "flags", "ungraded_because"),
        ]


class ReferenceCurveFilter(django_filters.FilterSet):
    type = django_filters.UUIDFilter()


class Devices(mixins.ListModelMixin, mixins.DestroyModelMixin, OwnedViewSet):
    """Analysers that may post measurements. Deleting one revokes its key."""

    queryset = Device.objects.all()
    serializer_class = DeviceSerializer
    write_action = Action.ADMINISTER

    @extend_schema(responses={201: DeviceSerializer})
    def create(self, request: Request) -> Response:
        device, key = services.register_device(self.actor, **self.validated(DeviceSerializer))
        return Response({**DeviceSerializer(device).data, "key": key}, status=201)

    def perform_destroy(self, instance: Device) -> None:
        instance.revoke()


class ReferenceCurves(
    mixins.ListModelMixin, mixins.CreateModelMixin, mixins.DestroyModelMixin, OwnedViewSet
):
    """What measurements are matched against: one curve for each type, temperature and SOH."""

    queryset = ReferenceCurve.objects.all()
    serializer_class = ReferenceCurveSerializer
    filterset_class = ReferenceCurveFilter
    write_action = Action.ANALYSE

    def perform_create(self, serializer: Any) -> None:
        voltages = serializer.validated_data["voltages"].tolist()
        serializer.save(organisation_id=self.actor.organisation_id, voltages=voltages)


class Measurements(mixins.ListModelMixin, mixins.RetrieveModelMixin, OwnedViewSet):
    """Everything that devices have posted, newest first."""

    queryset = Measurement.objects.all()
    serializer_class = MeasurementSerializer
