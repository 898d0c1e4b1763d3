from django.urls import path
from rest_framework.routers import SimpleRouter

from devices import views
from devices.api import dba, registry

app_name = "devices"
urlpatterns = [
    path("api/dba/check", dba.Check.as_view(), name="check"),
    path("api/dba/soh", dba.Soh.as_view(), name="soh"),
    path("api/dba/types", dba.Types.as_view(), name="types"),
    path("devices/", views.overview, name="overview"),
    path("devices/new/", views.register, name="register"),
    path("devices/<uuid:pk>/revoke/", views.revoke, name="revoke"),
    path("devices/<uuid:pk>/rotate/", views.rotate, name="rotate"),
    path("devices/bench/", views.bench, name="bench"),
]

router = SimpleRouter(use_regex_path=False)
router.register("devices", registry.Devices)
api = router.urls
