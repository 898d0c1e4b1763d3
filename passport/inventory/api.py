from typing import Any

import django_filters
from django.db.models import QuerySet
from rest_framework import serializers

from passport.accounts.viewsets import EditableViewSet, OwnedSerializer
from passport.inventory import services
from passport.inventory.forms import BATTERY_FIELDS, TYPE_FIELDS
from passport.inventory.models import Battery, BatteryType
from passport.inventory.models.battery import with_serial


class BatteryTypeSerializer(OwnedSerializer):
    configuration = serializers.CharField(read_only=True)

    class Meta:
        model = BatteryType
        fields = ["id", *TYPE_FIELDS, "configuration"]


class BatterySerializer(OwnedSerializer):
    level = serializers.CharField(source="type.level", read_only=True)
    configuration = serializers.CharField(source="type.configuration", read_only=True)

    class Meta:
        model = Battery
        fields = ["id", *BATTERY_FIELDS, "level", "configuration", "created_at"]


class BatteryFilter(django_filters.FilterSet):
    serial = django_filters.CharFilter(method="by_serial")
    type = django_filters.UUIDFilter()
    parent = django_filters.UUIDFilter()

    def by_serial(self, batteries: QuerySet, name: str, serial: str) -> QuerySet:
        return batteries.filter(pk__in=with_serial(self.request.user, serial))


class BatteryTypes(EditableViewSet):
    """Models of battery, with their datasheet figures."""

    queryset = BatteryType.objects.all()
    serializer_class = BatteryTypeSerializer
    filterset_fields = ["name", "level"]

    def perform_create(self, serializer: Any) -> None:
        serializer.instance = services.save_type(serializer.applied(self.actor))


class Batteries(EditableViewSet):
    """Packs, modules and cells. A part names its `parent` and its `position` there."""

    queryset = Battery.objects.select_related("type")
    serializer_class = BatterySerializer
    filterset_class = BatteryFilter

    def perform_create(self, serializer: Any) -> None:
        serializer.instance = services.save_battery(serializer.applied(self.actor))
