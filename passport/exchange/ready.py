"""BatteryPass-Ready 2.0.1, for a stationary battery above 2 kWh as due in February 2027."""

from typing import Any

from passport.exchange.en18223 import header
from passport.exchange.writing import Writer, pruned, split

_CHEMISTRIES = {c: f"Li-ion {c}" for c in ("LCO", "LFP", "LMO", "NCA", "NMC")} | {
    "Na-ion": "Na-ion",
    "NiMH": "Ni-MH",
}
_END_USERS = "informationOnTheRoleOfEndUsersInContributingTo"
_CIRCULARITY = {
    "dismantlingInformation": "dismantling",
    "partNumbersForComponents": "part_numbers",
    "informationOnSourcesOfSpareParts": "spare_parts",
    "safetyMeasures": "safety_measures",
    f"{_END_USERS}WastePrevention": "end_of_life",
    f"{_END_USERS}TheSeparateCollectionOfWasteBatteries": "end_of_life",
    "informationOnBatteryCollectionPreparationForSecondLifeAndOnTreatmentAtEndOfLife": (
        "end_of_life"
    ),
}


def export(w: Writer) -> dict[str, Any]:
    head = header(w)
    head |= {
        "granularity": {"dppGranularityValue": "item"},
        "dppStatus": {"dppStatusValue": head["dppStatus"]},
    }
    if w.maybe("rated_capacity_ah"):
        w.note("The format has no field for the rated capacity.")
    data = {
        "identifiersAndProductData": _identifiers(w),
        "batteryMaterialsAndComposition": _materials(w),
        "circularityAndResourceEfficiency": {
            name: _link(w.need(key)) for name, key in _CIRCULARITY.items()
        }
        | {"renewableContentShare": _percent(w, "renewable_content_pct")},
        "performanceAndDurability": _performance(w),
        "symbolsLabelsAndDocumentationOfConformity": {
            "separateCollectionSymbol": _link(w.need("collection_symbol")),
            "symbolsForCadmiumAndLead": _link(w.maybe("heavy_metal_symbol")),
            "extinguishingAgent": {"extinguishingAgent": w.need("extinguishing_agent")},
            "meaningOfLabelsAndSymbols": w.need("label_meanings"),
            "euDeclarationOfConformity": _link(w.need("conformity")),
            "resultsOfTestReportsProvingCompliance": _link(w.need("test_reports")),
        },
    }
    return pruned({"dppHeader": head, "batteryPassportData": data})


def _identifiers(w: Writer) -> dict[str, Any]:
    def party(who: str) -> dict[str, Any]:
        return {
            "name": w.need(f"{who}_name"),
            "registeredTradeNameOrRegisteredTrademark": w.need(f"{who}_trade_name"),
            "postalAddress": w.need(f"{who}_address"),
            "webAddress": w.maybe(f"{who}_web"),
            "eMailAddress": w.maybe(f"{who}_email"),
        }

    category, months = w.need("category"), w.maybe("warranty_months")
    if category not in (None, "industrial"):
        w.note("This schema is for stationary batteries, so the category is left out.")
    return {
        "thirdPartyServiceProvider": w.need("service_provider"),
        "batteryModelIdentifier": w.need("model"),
        "batterySerialNumber": w.need("serial"),
        "uniqueManufacturerIdentifier": w.need("manufacturer_id"),
        "economicOperatorInformation": party("operator"),
        "manufacturerInformation": party("manufacturer"),
        "manufacturingPlace": w.need("manufactured_in"),
        "manufacturingDate": w.need("manufactured_on"),
        "dateOfPuttingTheBatteryIntoService": w.maybe("in_service_on"),
        "warrantyPeriod": None if months is None else f"P{months:.0f}M",
        "batteryCategory": {
            "batteryCategoryValue": "industrial/stationary battery"
            if category == "industrial"
            else None
        },
        "batteryMass": _with_unit({"gramKilogramValue": w.need("mass_kg")}, gramKilogramUnit="kg"),
        "batteryStatus": {"batteryStatusValues": w.need("status")},
    }


def _materials(w: Writer) -> dict[str, Any]:
    chemistry, hazards = w.need("chemistry"), w.need("substances") or []
    if any(not (s["concentration_pct"] and s["hazards"] and s["precautions"]) for s in hazards):
        w.note("The format demands each substance's concentration, hazard and precaution phrases.")
    return {
        "batteryChemistry": {"chemicalCodeValue": _CHEMISTRIES[chemistry]}
        if chemistry in _CHEMISTRIES
        else {"additionallyPossibleValue": chemistry},
        "criticalRawMaterials": split(w.need("critical_raw_materials")),
        "materialsUsedInCathodeAnodeAndElectrolyte": [m["name"] for m in w.need("materials") or []],
        "hazardousSubstancesAndTheirImpact": [
            {
                "chemicalName": s["name"],
                "identifierType": "CAS No",
                "identifier": s["cas"],
                "concentration": s["concentration_pct"],
                "hazardPhrases": s["hazards"],
                "precautionaryPhrases": s["precautions"],
            }
            for s in hazards
        ],
    }


def _performance(w: Writer) -> dict[str, Any]:
    def volts(value: float | None) -> Any:
        return _with_unit({"voltValue": value}, voltUnit="V")

    def watts(key: str) -> Any:
        return _with_unit(
            {f"wattValueAt{soc}PercentStateOfCharge": w.need(key.format(soc)) for soc in (80, 20)},
            wattUnit="W",
        )

    def celsius(value: float | None) -> Any:
        return _with_unit(
            {"celsiusValue": None if value is None else round(value)}, degreeCelsiusUnit="°C"
        )

    (min_v, max_v), (coldest_c, hottest_c) = (
        w.need(key) or (None, None) for key in ("voltage_range_v", "temperature_range_c")
    )
    ohms = {
        f"ohmValueForBattery{level.title()}": w.whole(
            f"initial_{level}_resistance_ohm", needed=level != "module"
        )
        for level in ("cell", "module", "pack")
    }
    level = w.document["level"]
    if level != "pack":
        w.note(f"The format demands the resistance of a pack, and this is a {level}.")
    return {
        "presentInternalResistanceOfPack": _with_unit(
            {
                "ohmValueForBatteryPack": w.whole("resistance_10s_ohm", needed=False)
                if level == "pack"
                else None
            },
            ohmUnit="Ohm",
        ),
        "remainingCapacity": _with_unit(
            {"amperehourMiliamperehourValue": w.whole("capacity_ah", scale=1000)},
            ampereHourMiliamperehourUnit="mAh",
        ),
        "capacityFade": _percent(w, "capacity_fade_pct"),
        "stateOfChargeSoC": _percent(w, "soc_pct"),
        "minimumVoltage": volts(min_v),
        "maximumVoltage": volts(max_v),
        "nominalVoltage": volts(w.need("nominal_v")),
        "originalPowerCapability": watts("rated_power_{}_w"),
        "remainingPowerCapability": watts("discharge_power_{}_w"),
        "powerFade": _percent(w, "power_fade_pct"),
        "maximumPermittedBatteryPower": _with_unit(
            {"wattValue": w.need("power_limit_w")}, wattUnit="W"
        ),
        "initialRoundTripEnergyEfficiency": _percent(w, "initial_efficiency_pct"),
        "roundTripEnergyEfficiencyAt50PerCentOfCycleLife": _percent(w, "half_life_efficiency_pct"),
        "remainingRoundTripEnergyEfficiency": _percent(w, "efficiency_pct", needed=False),
        "energyRoundTripEfficiencyFade": _percent(w, "efficiency_fade_pct"),
        "evolutionOfSelfDischargeRates": _percent(w, "self_discharge_change_pct", needed=False),
        "initialInternalResistanceOfBatteryCellAndPackModuleRecommended": _with_unit(
            ohms, ohmUnit="Ohm"
        ),
        "internalResistanceIncreaseOfPackCellAndModuleRecommended": _with_unit(
            {
                f"internalResistanceIncreaseValueForBattery{level.title()}": w.whole(
                    "resistance_increase_pct", low=-100
                )
            },
            percentUnit="%",
        ),
        "expectedLifetimeInCalendarYears": w.need("life_years"),
        "expectedLifetimeNumberOfChargeDischargeCycles": w.whole("life_cycles"),
        "numberOfFullChargingAndDischargingCycles": w.whole("cycle_count"),
        "cycleLifeReferenceTest": w.need("life_test"),
        "cRateOfRelevantCycleLifeTest": _with_unit(
            {"amperePerAmpereHourValue": w.need("life_test_c_rate")}, amperePerAmpereHourUnit="A/Ah"
        ),
        "temperatureInformation": celsius(w.need("recorded_temperature_c")),
        "temperatureRangeIdleStateLowerBoundary": celsius(coldest_c),
        "temperatureRangeIdleStateUpperBoundary": celsius(hottest_c),
        "informationOnAccidents": _link(w.need("accident_report")),
    }


def _with_unit(values: dict[str, Any], **unit: str) -> dict[str, Any] | None:
    return values | unit if any(value is not None for value in values.values()) else None


def _percent(w: Writer, key: str, *, needed: bool = True) -> Any:
    return _with_unit({"percentageValue": w.whole(key, high=100, needed=needed)}, percentUnit="%")


def _link(file: dict[str, str] | None) -> dict[str, str] | None:
    return file and {
        "contentType": file["content_type"],
        "url": file["url"],
        "resourceTitle": file["name"],
    }
