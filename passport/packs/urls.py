from django.urls import path
from rest_framework.routers import SimpleRouter

from passport.packs import views
from passport.packs.api import BatteryValue, LotValue, Orders, PriceSettings

app_name = "packs"
urlpatterns = [
    path("packs/", views.orders, name="orders"),
    path("packs/new/", views.new_order, name="new-order"),
    path("packs/prices/", views.prices, name="prices"),
    path("packs/orders/<uuid:pk>/", views.order, name="order"),
    path("packs/orders/<uuid:pk>/change/", views.change, name="change"),
    path("batteries/<uuid:pk>/value/", views.battery_value, name="battery-value"),
    path("lots/<uuid:pk>/value/", views.lot_value, name="lot-value"),
]

router = SimpleRouter(use_regex_path=False)
router.register("orders", Orders)
router.register("batteries", BatteryValue)
router.register("lots", LotValue)
router.register("organisation", PriceSettings)
api = router.urls
