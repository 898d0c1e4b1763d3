from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from analysis.matching.suitability import Verdict
from passport.accounts.viewsets import OwnedViewSet
from passport.decisions.services import suitability_of
from passport.inventory.models import Battery


class SuitabilitySerializer(serializers.Serializer):
    """Describes `Suitability.to_json` for the schema."""

    application = serializers.CharField()
    application_key = serializers.CharField()
    verdict = serializers.ChoiceField([verdict.value for verdict in Verdict])
    reason = serializers.CharField()
    simulated = serializers.BooleanField()
    count = serializers.IntegerField(
        help_text="The fewest such batteries that meet the need today."
    )
    criteria = serializers.ListField(child=serializers.DictField())
    soh = serializers.DictField(help_text="Application SOH: a figure, or why it is unknown.")
    soh_limit = serializers.CharField(allow_null=True)
    soh_is_upper_bound = serializers.BooleanField(help_text="One of its parts is unknown.")
    soh_parts = serializers.DictField()
    life_cycles = serializers.DictField()
    life_years = serializers.DictField()


class BatterySuitability(OwnedViewSet):
    queryset = Battery.objects.all()

    @extend_schema(
        responses=inline_serializer("Verdicts", {"results": SuitabilitySerializer(many=True)})
    )
    @action(detail=True)
    def suitability(self, request: Request, pk: str) -> Response:
        """The verdict for each application, with application SOH and remaining life."""
        return Response({"results": [item.to_json() for item in suitability_of(self.get_object())]})
