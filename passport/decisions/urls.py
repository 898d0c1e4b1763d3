from django.urls import path
from rest_framework.routers import SimpleRouter

from passport.decisions import views
from passport.decisions.api import BatterySuitability

app_name = "decisions"
urlpatterns = [path("batteries/<uuid:pk>/suitability/", views.suitability, name="suitability")]

router = SimpleRouter(use_regex_path=False)
router.register("batteries", BatterySuitability)
api = router.urls
