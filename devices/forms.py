from typing import Any, cast

from django import forms

from devices.models import Device, ReferenceCurve
from passport.inventory.models import BatteryType


class DeviceForm(forms.ModelForm):
    class Meta:
        model = Device
        fields = ["device_id"]


class ReferenceCurveForm(forms.ModelForm):
    class Meta:
        model = ReferenceCurve
        fields = ["type", "temperature_c", "soh_pct"]

    def __init__(self, data: Any, instance: ReferenceCurve) -> None:
        super().__init__(data, instance=instance)
        types = BatteryType.objects.visible_to(instance)
        cast(forms.ModelChoiceField, self.fields["type"]).queryset = types
