import django_filters
from django.http import Http404
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from passport.accounts.roles import Action
from passport.accounts.viewsets import OwnedSerializer, OwnedViewSet
from passport.inventory.models import Battery
from passport.issuing import services
from passport.issuing.models import AccessLink, Version
from passport.web.links import base_url


class VersionSerializer(serializers.ModelSerializer):
    id = serializers.UUIDField(source="passport_id", help_text="Of the passport.")
    version = serializers.IntegerField(source="number")
    url = serializers.URLField(source="document.url", help_text="Public; the QR code holds it.")
    pdf_url = serializers.SerializerMethodField()
    json_url = serializers.SerializerMethodField()
    qr_url = serializers.SerializerMethodField()

    class Meta:
        model = Version
        fields = ["id", "version", "issued_at", "url", "pdf_url", "json_url", "qr_url", "document"]

    def get_pdf_url(self, version: Version) -> str:
        return f"{version.document['url']}/passport.pdf"

    def get_json_url(self, version: Version) -> str:
        return f"{version.document['url']}/passport.json"

    def get_qr_url(self, version: Version) -> str:
        return f"{version.document['url']}/qr.svg"


class AccessLinkSerializer(OwnedSerializer):
    url = serializers.URLField(read_only=True, required=False, help_text="Only when created.")

    class Meta:
        model = AccessLink
        fields = ["id", "passport", "label", "url", "created_at", "last_used_at", "revoked_at"]


class AccessLinkFilter(django_filters.FilterSet):
    passport = django_filters.UUIDFilter()


class BatteryPassport(OwnedViewSet):
    queryset = Battery.objects.all()
    serializer_class = VersionSerializer
    write_action = Action.OPERATE

    @action(detail=True)
    def passport(self, request: Request, pk: str) -> Response:
        """The latest version of a battery's passport, with every tier's content."""
        passport = getattr(self.get_object(), "passport", None)
        if passport is None:
            raise Http404("This battery has no passport yet.")
        return Response(VersionSerializer(passport.latest).data)

    @extend_schema(request=None, responses={201: VersionSerializer})
    @passport.mapping.post
    def issue(self, request: Request, pk: str) -> Response:
        """Issue a version with what is known today."""
        version = services.issue(self.get_object(), base_url(request), self.actor)
        return Response(VersionSerializer(version).data, status=201)


class AccessLinks(mixins.ListModelMixin, mixins.DestroyModelMixin, OwnedViewSet):
    """Links that show a passport's health figures to a buyer. Deleting one revokes it."""

    queryset = AccessLink.objects.all()
    serializer_class = AccessLinkSerializer
    filterset_class = AccessLinkFilter
    write_action = Action.OPERATE

    @extend_schema(responses={201: AccessLinkSerializer})
    def create(self, request: Request) -> Response:
        link, url = services.create_link(**self.validated(AccessLinkSerializer))
        return Response({**AccessLinkSerializer(link).data, "url": url}, status=201)

    def perform_destroy(self, instance: AccessLink) -> None:
        instance.revoke()
