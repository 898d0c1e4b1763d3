from django.urls import path
from rest_framework.routers import SimpleRouter

from passport.grading import views
from passport.grading.api import Calibrations, Lots, QuickTests

app_name = "grading"
urlpatterns = [
    path("grading/", views.overview, name="overview"),
    path("grading/import/", views.import_tests, name="import"),
    path("grading/types/<uuid:pk>/", views.of_type, name="type"),
    path("grading/types/<uuid:pk>/calibrate/", views.calibrate, name="calibrate"),
    path("grading/calibrations/<uuid:pk>/errors.svg", views.errors_chart, name="errors-chart"),
    path("grading/quick-tests/<uuid:pk>/", views.quick_test, name="quick-test"),
    path("grading/quick-tests/<uuid:pk>/curves.svg", views.overlay_chart, name="overlay-chart"),
    path("grading/quick-tests/<uuid:pk>/soh/", views.state_soh, name="state-soh"),
]

router = SimpleRouter(use_regex_path=False)
router.register("quick-tests", QuickTests)
router.register("calibrations", Calibrations)
router.register("battery-types", Lots)
api = router.urls
