from django.urls import path
from rest_framework.routers import SimpleRouter

from passport.issuing.api import AccessLinks, BatteryPassport
from passport.issuing.views import owner, reader

app_name = "issuing"
urlpatterns = [
    path("p/<slug:identifier>", reader.page, name="page"),
    path("p/<slug:identifier>/passport.json", reader.as_json, name="json"),
    path("p/<slug:identifier>/passport.pdf", reader.as_pdf, name="pdf"),
    path("p/<slug:identifier>/check", reader.own_needs, name="own-needs"),
    path("p/<slug:identifier>/qr.svg", reader.qr, name="qr"),
    path("batteries/<uuid:pk>/issue/", owner.issue, name="issue"),
    path("passports/", owner.passports, name="passports"),
    path("passports/<uuid:pk>/", owner.manage, name="manage"),
    path("passports/<uuid:pk>/links/new/", owner.create_link, name="create-link"),
    path("passports/links/<uuid:pk>/revoke/", owner.revoke_link, name="revoke-link"),
]

router = SimpleRouter(use_regex_path=False)
router.register("batteries", BatteryPassport)
router.register("passport-links", AccessLinks)
api = router.urls
