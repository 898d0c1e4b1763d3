from django import forms

from passport.issuing.models import AccessLink


class AccessLinkForm(forms.ModelForm):
    class Meta:
        model = AccessLink
        fields = ["label"]
