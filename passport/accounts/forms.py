from typing import Any

from django import forms
from django.contrib.auth import password_validation

from passport.accounts.models import ApiKey, Invitation, Member
from passport.accounts.roles import Role

_ROLES_HELP = (
    "Operators register, upload and issue passports. Analysts read everything and keep the "
    "references. Administrators do both, and manage members, keys and devices."
)


class JoinForm(forms.Form):
    organisation_name = forms.CharField(max_length=200, help_text="It appears on your passports.")
    username = forms.CharField(max_length=150, widget=forms.TextInput({"autocomplete": "username"}))
    password = forms.CharField(
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        validators=[password_validation.validate_password],
        help_text="At least 10 characters.",
    )

    def __init__(self, data: Any, invitation: Invitation) -> None:
        super().__init__(data)
        if invitation.organisation:
            del self.fields["organisation_name"]
        if invitation.member:
            del self.fields["username"]


class InviteForm(forms.Form):
    role = forms.ChoiceField(choices=Role.choices, initial=Role.OPERATOR, help_text=_ROLES_HELP)


class MemberForm(forms.ModelForm):
    class Meta:
        model = Member
        fields = ["role", "is_active"]
        help_texts = {"role": _ROLES_HELP}


class ApiKeyForm(forms.ModelForm):
    class Meta:
        model = ApiKey
        fields = ["name", "role"]
        help_texts = {"role": _ROLES_HELP}
