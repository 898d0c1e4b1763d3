from typing import Any

import django_filters
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from passport.accounts.roles import Action
from passport.accounts.viewsets import OwnedRelatedField, OwnedSerializer, OwnedViewSet
from passport.inventory.models import Battery
from passport.jobs.models import Job
from passport.lab import services
from passport.lab.downloads import original_response
from passport.lab.health import health_of
from passport.lab.models import Health, TestFile


class UploadSerializer(serializers.Serializer):
    battery = OwnedRelatedField(queryset=Battery.objects.all())
    file = serializers.FileField(allow_empty_file=True)


class TestFileSerializer(OwnedSerializer):
    state = serializers.ChoiceField(Job.State.choices, read_only=True)
    progress = serializers.CharField(source="job.progress", read_only=True)
    error = serializers.CharField(source="job.error", read_only=True)
    in_doubt = serializers.SerializerMethodField(help_text="If so, its figures do not count yet.")
    result = serializers.SerializerMethodField(help_text="As `secondcharge analyse` prints it.")

    class Meta:
        model = TestFile
        fields = [
            *("id", "battery", "name", "sha256", "size_bytes", "created_at"),
            *("state", "progress", "error", "in_doubt", "result"),
        ]

    def get_in_doubt(self, test_file: TestFile) -> bool:
        return bool(test_file.current_result and test_file.current_result.in_doubt)

    def get_result(self, test_file: TestFile) -> dict[str, Any] | None:
        return test_file.current_result.summary if test_file.current_result else None


class HealthSerializer(serializers.ModelSerializer):
    class Meta:
        model = Health
        fields = ["tested_at", "simulated", "figures", "cells"]


class TestFileFilter(django_filters.FilterSet):
    battery = django_filters.UUIDFilter()
    sha256 = django_filters.CharFilter()


class TestFiles(mixins.ListModelMixin, mixins.RetrieveModelMixin, OwnedViewSet):
    """Cycler files and their results."""

    queryset = TestFile.objects.select_related("job", "result")
    serializer_class = TestFileSerializer
    filterset_class = TestFileFilter
    parser_classes = [MultiPartParser]
    write_action = Action.OPERATE

    @extend_schema(
        request=UploadSerializer, responses=dict.fromkeys([202, 200], TestFileSerializer)
    )
    def create(self, request: Request) -> Response:
        """Upload a file; 202 once it is stored. A file that the battery already has gives 200."""
        test_file, is_new = services.upload(**self.validated(UploadSerializer), by=self.actor)
        return Response(TestFileSerializer(test_file).data, status=202 if is_new else 200)

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> FileResponse:
        """Download the file, byte for byte as it came."""
        return original_response(self.get_object())

    @extend_schema(request=None, responses={202: TestFileSerializer})
    @action(detail=True, methods=["post"])
    def reanalyse(self, request: Request, pk: str) -> Response:
        """Run the analysis again."""
        services.reanalyse(self.get_object())
        return Response(TestFileSerializer(self.get_object()).data, status=202)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def accept(self, request: Request, pk: str) -> Response:
        """Accept a doubtful result, so that its figures count."""
        services.accept_doubts(self.get_object(), self.actor)
        return Response(TestFileSerializer(self.get_object()).data)


class BatteryFigures(OwnedViewSet):
    queryset = Battery.objects.all()
    serializer_class = HealthSerializer

    @action(detail=True)
    def figures(self, request: Request, pk: str) -> Response:
        """A battery's current figures, each with its source or the reason that it is unknown."""
        return Response(HealthSerializer(health_of(self.get_object())).data)
