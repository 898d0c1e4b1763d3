from django.urls import path
from rest_framework.routers import SimpleRouter

from passport.floor import api as viewsets
from passport.floor.models import Inspection, RecoveryCheck, RecoveryRun
from passport.floor.views import batteries, lots

app_name = "floor"
urlpatterns = [
    path("lots/", lots.lots, name="lots"),
    path("lots/new/", lots.edit_lot, name="new-lot"),
    path("lots/<uuid:pk>/", lots.lot, name="lot"),
    path("lots/<uuid:pk>/edit/", lots.edit_lot, name="edit-lot"),
    path("lots/<uuid:pk>/scan/", lots.scan, name="scan"),
    path("lots/<uuid:pk>/papers/", lots.add_papers, name="add-papers"),
    path("papers/<uuid:pk>/", lots.paper, name="paper"),
    path("papers/<uuid:pk>/book-in/", lots.sheet, name="sheet"),
    path("batteries/selection/", batteries.selection, name="selection"),
    path("batteries/<uuid:pk>/inspect/", batteries.inspect, name="inspect"),
    path("batteries/<uuid:pk>/lift-quarantine/", batteries.lift_quarantine, name="lift"),
    path("batteries/<uuid:pk>/recovery/", batteries.recovery_page, name="recovery"),
    path("batteries/<uuid:pk>/recovery/run/", batteries.record_run, name="run"),
    path("batteries/<uuid:pk>/recovery/check/", batteries.record_check, name="check"),
    path(
        "inspections/<uuid:pk>/undo/",
        batteries.withdraw,
        {"kind": Inspection},
        name="undo-inspection",
    ),
    path("runs/<uuid:pk>/undo/", batteries.withdraw, {"kind": RecoveryRun}, name="undo-run"),
    path("checks/<uuid:pk>/undo/", batteries.withdraw, {"kind": RecoveryCheck}, name="undo-check"),
]

router = SimpleRouter(use_regex_path=False)
router.register("lots", viewsets.Lots)
router.register("papers", viewsets.Papers)
router.register("battery-imports", viewsets.BatteryImports, basename="battery-import")
router.register("inspections", viewsets.Inspections)
router.register("recovery-runs", viewsets.RecoveryRuns)
router.register("recovery-checks", viewsets.RecoveryChecks)
router.register("batteries", viewsets.BatteryHandling)
router.register("batteries", viewsets.Quarantines, basename="quarantine")
api = router.urls
