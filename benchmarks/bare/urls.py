from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from benchmarks.bare.models import Body
from passport import urls


class Store(APIView):
    authentication_classes = permission_classes = ()

    def post(self, request: Request) -> Response:
        return Response({"id": Body.objects.create(data=request.data).pk})


urlpatterns = [path("bare", Store.as_view()), *urls.urlpatterns]
