from django.urls import path
from rest_framework.routers import SimpleRouter

from devices import views
from devices.api import dba, registry

app_name = "devices"
urlpatterns = [
    path("api/dba/check", dba.Check.as_view(), name="check"),
    path("api/dba/soh", dba.Soh.as_view(), name="soh"),
    path("devices/", views.overview, name="overview"),
    path("devices/new/", views.register, name="register"),
    path("devices/<uuid:pk>/revoke/", views.revoke, name="revoke"),
    path("devices/measurements/<uuid:pk>/keep/", views.keep_as_reference, name="keep"),
]

router = SimpleRouter(use_regex_path=False)
router.register("devices", registry.Devices)
router.register("reference-curves", registry.ReferenceCurves)
router.register("measurements", registry.Measurements)
api = router.urls
