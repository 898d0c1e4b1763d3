from rest_framework import serializers

from passport.accounts.viewsets import OwnedRelatedField, OwnedSerializer
from passport.inventory.models import Battery, BatteryType
from passport.issuing.forms import editable
from passport.issuing.models import (
    AccessLink,
    Attachment,
    Event,
    Operator,
    TypeFacts,
    UnitFacts,
    Version,
)
from passport.issuing.services.lifecycle import CHANGES
from passport.issuing.services.versions import LINK_DAYS


class VersionSerializer(serializers.ModelSerializer):
    id = serializers.UUIDField(source="passport_id", help_text="Of the passport.")
    version = serializers.IntegerField(source="number")
    url = serializers.URLField(source="document.url", help_text="Public.")
    pdf_url = serializers.SerializerMethodField()
    json_url = serializers.SerializerMethodField()
    qr_url = serializers.SerializerMethodField()
    document = serializers.JSONField()

    class Meta:
        model = Version
        fields = ["id", "version", "issued_at", "url", "pdf_url", "json_url", "qr_url", "document"]

    def get_pdf_url(self, version: Version) -> str:
        return f"{version.document['url']}/passport.pdf"

    def get_json_url(self, version: Version) -> str:
        return f"{version.document['url']}/passport.json"

    def get_qr_url(self, version: Version) -> str:
        return f"{version.document['url']}/qr.svg"


class IssueSerializer(serializers.Serializer):
    status = serializers.ChoiceField(
        CHANGES, required=False, help_text="To change it. A new life gets a new passport."
    )
    also_from = OwnedRelatedField(queryset=Battery.objects.all(), many=True, required=False)


class GapSerializer(serializers.Serializer):
    key = serializers.CharField()
    mandatory = serializers.BooleanField()
    reason = serializers.CharField()


class AccessLinkSerializer(OwnedSerializer):
    url = serializers.URLField(read_only=True, required=False, help_text="Only when created.")
    days = serializers.IntegerField(write_only=True, min_value=1, max_value=3650, default=LINK_DAYS)

    class Meta:
        model = AccessLink
        fields = [
            "id",
            "passport",
            "label",
            "tier",
            "days",
            "url",
            "created_at",
            "expires_at",
            "last_used_at",
            "revoked_at",
        ]
        read_only_fields = ["expires_at"]


class OperatorSerializer(OwnedSerializer):
    class Meta:
        model = Operator
        fields = editable(Operator)


class TypeFactsSerializer(OwnedSerializer):
    class Meta:
        model = TypeFacts
        fields = editable(TypeFacts)


class UnitFactsSerializer(OwnedSerializer):
    class Meta:
        model = UnitFacts
        fields = editable(UnitFacts)


class EventSerializer(OwnedSerializer):
    class Meta:
        model = Event
        fields = ["id", "battery", "on", "what"]


class AttachmentSerializer(OwnedSerializer):
    file = serializers.FileField(write_only=True)

    class Meta:
        model = Attachment
        fields = ["id", "kind", "type", "battery", "file", "name", "sha256"]
        read_only_fields = ["name", "sha256"]


class PassportImportSerializer(serializers.Serializer):
    file = serializers.FileField()
    register = serializers.BooleanField(default=False, help_text="Otherwise it is only a preview.")
    type = OwnedRelatedField(queryset=BatteryType.objects.all(), default=None)
    values = serializers.JSONField(
        default=dict, help_text="To complete or correct its `fields`, such as `level`."
    )

    def validate_values(self, values: object) -> dict[str, str]:
        if not isinstance(values, dict) or not all(
            isinstance(v, str | int | float) for v in values.values()
        ):
            raise serializers.ValidationError("Give an object of names and plain values.")
        return values
