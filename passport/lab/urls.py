from django.urls import path
from rest_framework.routers import SimpleRouter

from passport.lab import views
from passport.lab.api import BatteryFigures, TestFiles

app_name = "lab"
urlpatterns = [
    path("batteries/<uuid:pk>/upload/", views.upload, name="upload"),
    path("tests/", views.test_files, name="test-files"),
    path("tests/<uuid:pk>/", views.test_file, name="test-file"),
    path("tests/<uuid:pk>/original/", views.original, name="original"),
    path("tests/<uuid:pk>/charts/<slug:name>.svg", views.chart, name="chart"),
    path("tests/<uuid:pk>/reanalyse/", views.reanalyse, name="reanalyse"),
    path("tests/<uuid:pk>/accept/", views.accept, name="accept"),
]

router = SimpleRouter(use_regex_path=False)
router.register("test-files", TestFiles)
router.register("batteries", BatteryFigures)
api = router.urls
