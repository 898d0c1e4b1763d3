from rest_framework import serializers

from passport.accounts.viewsets import OwnedRelatedField, OwnedSerializer
from passport.floor.forms import DATE_ORDERS, DECIMALS
from passport.floor.models import Inspection, Paper, RecoveryCheck, RecoveryRun
from passport.floor.services.labels import LAYOUTS
from passport.floor.services.selections import ACTIONS
from passport.inventory.models import Battery, BatteryType, Lot


class LotSerializer(OwnedSerializer):
    class Meta:
        model = Lot
        exclude = ["organisation"]


class PaperSerializer(OwnedSerializer):
    file = serializers.FileField(write_only=True)

    class Meta:
        model = Paper
        fields = ["id", "lot", "battery", "file", "name", "sha256"]
        read_only_fields = ["name", "sha256"]


class StockSheetSerializer(serializers.Serializer):
    type = OwnedRelatedField(queryset=BatteryType.objects.all())
    file = serializers.FileField()
    lot = OwnedRelatedField(queryset=Lot.objects.all(), default=None)
    date_order = serializers.ChoiceField(DATE_ORDERS[1:], default="")
    decimal = serializers.ChoiceField(DECIMALS[1:], default="")
    preview = serializers.BooleanField(default=False, help_text="Store nothing, and give the rows.")


class InspectionSerializer(OwnedSerializer):
    class Meta:
        model = Inspection
        exclude = ["organisation"]


class RecoveryRunSerializer(OwnedSerializer):
    class Meta:
        model = RecoveryRun
        exclude = ["organisation"]


class RecoveryCheckSerializer(OwnedSerializer):
    class Meta:
        model = RecoveryCheck
        exclude = ["organisation"]


class _Selection(serializers.Serializer):
    batteries = OwnedRelatedField(queryset=Battery.objects.all(), many=True, allow_empty=False)


class ActionSerializer(_Selection):
    action = serializers.ChoiceField(list(ACTIONS))
    note = serializers.CharField(max_length=100, default="", help_text="Location, reason or buyer.")


class LabelsSerializer(_Selection):
    layout = serializers.ChoiceField(list(LAYOUTS), default="sheet")


class ReasonSerializer(serializers.Serializer):
    reason = serializers.CharField(max_length=300)
