from django.http import HttpRequest, HttpResponse
from django.template import engines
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


PAGE = engines["django"].from_string(
    "<table>{% for row in rows %}<tr><th>{{ row }}</th><td>{{ row }}</td></tr>{% endfor %}</table>"
)


def page(request: HttpRequest) -> HttpResponse:
    return HttpResponse(PAGE.render({"rows": ["a data point"] * 20}))


urlpatterns = [path("bare-page", page), path("bare", Store.as_view()), *urls.urlpatterns]
