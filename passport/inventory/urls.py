from django.urls import path
from rest_framework.routers import SimpleRouter

from passport.inventory import views
from passport.inventory.api import Batteries, BatteryTypes

app_name = "inventory"
urlpatterns = [
    path("types/", views.types, name="types"),
    path("types/catalogue/", views.catalogue, name="catalogue"),
    path("types/<uuid:pk>/confirm/", views.confirm_limits, name="confirm-limits"),
    path("types/new/", views.edit_type, name="new-type"),
    path("types/<uuid:pk>/", views.battery_type, name="type"),
    path("types/<uuid:pk>/edit/", views.edit_type, name="edit-type"),
    path("batteries/new/", views.edit_battery, name="new-battery"),
    path("batteries/<uuid:pk>/edit/", views.edit_battery, name="edit-battery"),
]

router = SimpleRouter(use_regex_path=False)
router.register("battery-types", BatteryTypes)
router.register("batteries", Batteries)
api = router.urls
