"""The three routes of Thaler et al., with the paper's own field names."""

from typing import cast

from django.db import DatabaseError
from django.http import HttpResponse
from django.shortcuts import render
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework import exceptions, serializers
from rest_framework.authentication import SessionAuthentication
from rest_framework.permissions import AllowAny
from rest_framework.renderers import JSONRenderer, StaticHTMLRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from devices import services
from devices.authentication import DeviceAuthentication, DevicesPostOthersRead
from devices.curves import VoltagesField
from devices.models import TEMPERATURE_RANGE_C, Device, Measurement
from devices.tables import latest_measurements
from passport.accounts.authentication import ApiKeyAuthentication
from passport.accounts.models import Owned
from passport.web.api import JsonParser


class SampleSerializer(serializers.Serializer):
    deviceId = serializers.CharField(max_length=100)
    type = serializers.CharField(max_length=200, help_text="The battery type's name.")
    temp = serializers.FloatField(validators=[TEMPERATURE_RANGE_C], help_text="°C")
    voltages = VoltagesField(help_text="The first 10 s of a discharge from full, at 100 Hz.")


class GradeSerializer(serializers.Serializer):
    id = serializers.UUIDField()
    soh = serializers.FloatField(source="soh_pct", allow_null=True, help_text="In per cent.")
    nrmse = serializers.FloatField(allow_null=True, help_text="Of the best match; 0 is perfect.")
    flags = serializers.ListField(child=serializers.CharField())
    notes = serializers.ListField(child=serializers.CharField(), help_text="The flags in words.")
    detail = serializers.CharField(source="ungraded_because", help_text="Why there is no SOH.")


class Check(APIView):
    authentication_classes = ()
    permission_classes = (AllowAny,)

    @extend_schema(responses={204: None, 500: OpenApiResponse(description="It cannot work.")})
    def get(self, request: Request) -> Response:
        """Tell whether the server can take a measurement. Needs no key."""
        try:
            Measurement.objects.exists()
        except DatabaseError:
            return Response({"detail": "The database does not answer."}, status=500)
        return Response(status=204)


class Soh(APIView):
    authentication_classes = (DeviceAuthentication, ApiKeyAuthentication, SessionAuthentication)
    permission_classes = (DevicesPostOthersRead,)
    parser_classes = (JsonParser,)

    def get_renderers(self) -> list:
        # Only the table is HTML; a grade is JSON whatever the device says that it accepts.
        reads = getattr(self.request, "method", "") == "GET"
        return [StaticHTMLRenderer(), JSONRenderer()] if reads else [JSONRenderer()]

    @extend_schema(responses={(200, "text/html"): OpenApiTypes.STR})
    def get(self, request: Request) -> HttpResponse:
        """The latest measurements as a table. A device sees only its own."""
        table = latest_measurements(cast(Owned, request.user))
        return render(request._request, "devices/latest.html", {"table": table})

    @extend_schema(request=SampleSerializer, responses=dict.fromkeys([200, 422], GradeSerializer))
    def post(self, request: Request) -> Response:
        """Store a measurement and give its SOH; 422 if it was stored but cannot be graded."""
        sample, device = SampleSerializer(data=request.data), cast(Device, request.user)
        sample.is_valid(raise_exception=True)
        data = sample.validated_data
        if data["deviceId"] != device.device_id:
            raise exceptions.PermissionDenied(f"deviceId: this key is for “{device.device_id}”.")
        measurement = services.record(device, data["type"], data["temp"], data["voltages"])
        status = 422 if measurement.soh_pct is None else 200
        return Response(GradeSerializer(measurement).data, status=status)
