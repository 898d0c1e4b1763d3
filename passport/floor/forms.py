from typing import Any

from django import forms

from analysis.floor.stock_sheet import HEADINGS
from passport.accounts.models import Owned
from passport.floor.models import Inspection, RecoveryCheck, RecoveryRun
from passport.floor.services.inspections import SEEN
from passport.floor.services.selections import ACTIONS
from passport.inventory.models import BatteryType, Lot
from passport.web.forms import DateInput, Guarded, Sectioned

DATE_ORDERS = [("", "As the sheet shows"), ("day", "Day first"), ("month", "Month first")]
DECIMALS = [("", "As the sheet shows"), (",", "Comma"), (".", "Point")]


class LotForm(Guarded):
    class Meta:
        model = Lot
        fields = ["name", "supplier", "received_on", "origin_vehicle"]
        widgets = {"received_on": DateInput}


class _OfType(forms.Form):
    def __init__(self, actor: Owned, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["type"] = forms.ModelChoiceField(BatteryType.objects.visible_to(actor))
        self.order_fields(["type"])


class ScanForm(_OfType):
    location = forms.CharField(max_length=100, required=False)
    serial = forms.CharField(
        max_length=100, widget=forms.TextInput({"autofocus": True, "autocomplete": "off"})
    )


class SheetForm(_OfType):
    file = forms.FileField(label="CSV or XLSX")


class SheetOptionsForm(forms.Form):
    date_order = forms.ChoiceField(choices=DATE_ORDERS, required=False)
    decimal = forms.ChoiceField(label="Decimal mark", choices=DECIMALS, required=False)

    def __init__(self, data: Any, headings: list[str]) -> None:
        super().__init__(data)
        choices = [("", "None"), *((str(n), heading) for n, heading in enumerate(headings))]
        for name in HEADINGS:
            self.fields[name] = forms.ChoiceField(
                choices=choices,
                required=name == "serial",
                label=name.removesuffix("_v").replace("_", " ").capitalize(),
            )

    def options(self) -> dict[str, Any]:
        data = self.cleaned_data
        return {
            "columns": {n: int(data[n]) for n in HEADINGS if data[n]},
            "date_order": data["date_order"],
            "decimal": data["decimal"],
        }


class InspectionForm(Sectioned, forms.ModelForm):
    sections = {"What you see": SEEN[:4], "What you measure": SEEN[4:]}

    class Meta:
        model = Inspection
        fields = SEEN


class RunForm(forms.ModelForm):
    log = forms.FileField(
        label="Or its log", required=False, help_text="Gives the voltages and the temperature."
    )

    class Meta:
        model = RecoveryRun
        fields = ["began_at", "before_v", "after_v", "hottest_c"]
        widgets = {"began_at": forms.DateTimeInput({"type": "datetime-local"})}

    def __init__(self, data: Any, files: Any, instance: RecoveryRun) -> None:
        super().__init__(data, files, instance=instance)
        self.fields["before_v"].required = self.fields["after_v"].required = (
            self.is_bound and not files
        )


class CheckForm(forms.ModelForm):
    class Meta:
        model = RecoveryCheck
        fields = ["current_a", "delivered_ah", "reference_ah"]


class ActionForm(forms.Form):
    action = forms.ChoiceField(choices=ACTIONS.items())
    note = forms.CharField(label="Location, reason or buyer", max_length=100, required=False)


class ReasonForm(forms.Form):
    reason = forms.CharField(max_length=300)
