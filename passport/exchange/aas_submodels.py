"""Our data points in the submodels of IDTA 02035, under its own names and semantic ids.

Versions: part 1 v1.1, 2 v1.1, 4 v1.0.2, 5 v1.0.2 (capacity in Ah), 6 v1.0.1, 7 v1.0.2.
"""

from passport.exchange.aas_elements import (
    Element,
    count,
    day,
    decimal,
    double,
    file,
    flag,
    group,
    instant,
    integer,
    listing,
    number,
    text,
    uri,
    words,
)
from passport.exchange.writing import Writer, split

_SAMM = "urn:samm:io.admin-shell.idta."
NAMEPLATE, TECHNICAL, CONDITION, MATERIAL, CIRCULAR = (
    f"{_SAMM}batterypass.{name}#"
    for name in (
        "digital_nameplate:1.0.0",
        "technical_data:1.0.0",
        "product_condition:1.0.2",
        "material_composition:1.0.1",
        "circularity:1.0.0",
    )
)
_DOCUMENT_ID = f"{_SAMM}handover_documentation:2.0.0#DocumentIdentifier"
_STAGES = {
    status: f"0173-1#07-ACC02{n}#001"
    for n, status in enumerate(["original", "repurposed", "re-used", "remanufactured", "waste"])
}


def nameplate(w: Writer) -> list[Element]:
    contact = "https://admin-shell.io/zvei/nameplate/1/0/ContactInformations/AddressInformation"
    symbols = [
        ("Separate collection", w.need("collection_symbol")),
        ("Cadmium or lead", w.maybe("heavy_metal_symbol")),
    ]
    return [
        uri("URIOfTheProduct", "0112/2///61987#ABN590#002", w.document["product_id"]),
        words("ManufacturerName", "0112/2///61987#ABA565#009", w.need("manufacturer_name")),
        group(
            "AddressInformation",
            contact,
            words("AddressRemarks", "0173-1#02-AAO202#003", w.need("manufacturer_address")),
        ),
        text("SerialNumber", "0112/2///61987#ABA951#009", w.need("serial")),
        day("DateOfManufacture", "0112/2///61987#ABB757#007", w.need("manufactured_on")),
        day(
            "DateOfPuttingIntoService",
            f"{NAMEPLATE}dateOfPuttingIntoService",
            w.maybe("in_service_on"),
        ),
        text(
            "UniqueFacilityIdentifier",
            "https://admin-shell.io/idta/nameplate/3/0/UniqueFacilityIdentifier",
            w.need("facility_id"),
        ),
        text("LifeCycleStage", "0173-1#02-ABL841#001", _STAGES.get(w.need("status"))),
        text("OperatorIdentifier", f"{NAMEPLATE}operatorIdentifier", w.maybe("operator_id")),
        text(
            "ManufacturerIdentifier",
            f"{TECHNICAL}manufacturerIdentifier",
            w.need("manufacturer_id"),
        ),
        listing(
            "Markings",
            "0112/2///61360_7#AAS006",
            [
                group(
                    None,
                    "0112/2///61360_7#AAS009#001",
                    text("MarkingName", "0112/2///61987#ABA231#009", name),
                )
                for name, symbol in symbols
                if symbol
            ],
        ),
        _cited(
            w, "EUDeclarationOfConformity", f"{NAMEPLATE}euDeclarationOfConformity", "conformity"
        ),
        _cited(
            w,
            "ResultsOfTestReportsProvingCompliance",
            f"{NAMEPLATE}resultsOfTestReportsProvingCompliance",
            "test_reports",
        ),
    ]


def documents(w: Writer) -> list[Element]:
    def one(title: str, attached: dict[str, str]) -> Element:
        def only(name: str, item: str, of: str, *elements: Element) -> Element:
            return listing(
                name,
                f"0173-1#02-{item}#003",
                [group(None, f"0173-1#02-{item}#003/0173-1#01-{of}#003", *elements)],
            )

        return group(
            None,
            "0173-1#02-ABI500#003/0173-1#01-AHF579#003",
            only(
                "DocumentClassifications",
                "ABI502",
                "AHF581",
                words("ClassName", "0173-1#02-ABJ219#002", title),
                text("ClassId", "0173-1#02-ABH996#003", title),
                text("ClassificationSystem", "0173-1#02-ABH997#003", "SecondCharge"),
            ),
            only(
                "DocumentIds",
                "ABI501",
                "AHF580",
                text("DocumentDomainId", "0173-1#02-ABH994#003", "SHA-256"),
                text("DocumentIdentifier", "0173-1#02-AAO099#004", attached["sha256"]),
            ),
            only(
                "DocumentVersions",
                "ABI503",
                "AHF582",
                words("Title", "0173-1#02-ABG940#003", attached["name"]),
                listing(
                    "DigitalFiles",
                    "0173-1#02-ABK126#002",
                    [file("0173-1#02-ABK126#002", attached["content_type"], attached["url"])],
                ),
            ),
        )

    attached = [
        one(p["label"], p["value"]) for p in w.points.values() if isinstance(p["value"], dict)
    ]
    if attached:
        w.note("The format demands each document's language, which we do not record.")
    return [listing("Documents", "0173-1#02-ABI500#003", attached)]


def technical_data(w: Writer) -> list[Element]:
    (min_v, max_v), (coldest_c, hottest_c) = (
        w.need(key) or (None, None) for key in ("voltage_range_v", "temperature_range_c")
    )
    level, months, warranty = (
        w.document["level"].title(),
        w.need("warranty_months"),
        f"{_SAMM}batterypass.technical_data:1.0.1#warranty",
    )
    increase = (
        "initialInternalResistanceOfBatteryModule"
        if level == "Module"
        else f"internalResistanceIncreaseOfBattery{level}"
    )  # the template's own slip

    def eclass(
        name: str, code: str, value: object, kind: object = number, version: int = 2
    ) -> Element:
        return kind(name, f"0173-1#02-{code}#00{version}", value)  # type: ignore[operator]

    powers = [(soc, w.need(f"rated_power_{soc}_w")) for soc in (80, 20)]
    return [
        group(
            "GeneralInformation",
            "0173-1#02-ABK161#002/0173-1#01-AHX838#002",
            text("ManufacturerName", "0173-1#02-AAO677#004", w.need("manufacturer_name")),
            text(
                "ManufacturerIdentifier",
                f"{TECHNICAL}manufacturerIdentifier",
                w.need("manufacturer_id"),
            ),
            text("BatteryCategory", f"{TECHNICAL}batteryCategory", w.need("category")),
            number("BatteryMass", f"{TECHNICAL}batteryMass", w.need("mass_kg")),
            group(
                "WarrantyInformation",
                f"{warranty}Information",
                text(
                    "WarrantyPeriod",
                    f"{warranty}Period",
                    None if months is None else f"{months:.0f}",
                ),
            ),
        ),
        group(
            "TechnicalPropertyAreas",
            "0173-1#02-ABK163#002",
            group(
                "CapacityEnergyVoltage",
                f"{TECHNICAL}capacityEnergyVoltage",
                eclass("NominalVoltage", "ABL588", w.need("nominal_v"), version=1),
                eclass("MinVoltage", "ABL587", min_v, version=1),
                eclass("MaxVoltage", "ABL589", max_v, version=1),
                eclass("RatedCapacity", "ABL869", w.need("rated_capacity_ah")),
                eclass("CapacityFade", "ABL828", w.maybe("capacity_fade_pct")),
            ),
            group(
                "RoundTripEnergyEfficiency",
                f"{TECHNICAL}roundTripEnergyEfficiency",
                eclass(
                    "InitialRoundTripEnergyEfficiency",
                    "ABL833",
                    w.whole("initial_efficiency_pct"),
                    integer,
                ),
                eclass(
                    "RoundTripEnergyEfficiencyAt50PercentOfCycleLife",
                    "ABL866",
                    w.whole("half_life_efficiency_pct"),
                    integer,
                ),
                eclass("EnergyRoundTripEfficiencyFade", "ABL827", w.maybe("efficiency_fade_pct")),
            ),
            group(
                "Resistance",
                f"{TECHNICAL}resistance",
                eclass(
                    "InitialInternalResistanceOnBatteryCellLevel",
                    "ABL844",
                    w.need("initial_cell_resistance_ohm"),
                ),
                eclass(
                    "InitialInternalResistanceOnBatteryPackLevel",
                    "ABL846",
                    w.need("initial_pack_resistance_ohm"),
                ),
                eclass(
                    "InitialInternalResistanceOnBatteryModuleLevel",
                    "ABL832",
                    w.maybe("initial_module_resistance_ohm"),
                ),
                number(
                    f"InternalResistanceIncreaseOfBattery{level}Level",
                    TECHNICAL + increase,
                    w.need("resistance_increase_pct"),
                ),
            ),
            group(
                "PowerCapability",
                f"{TECHNICAL}powerCapability",
                eclass("MaximumPermittedBatteryPower", "ABL843", w.need("power_limit_w")),
                eclass("PowerFade", "ABL852", w.need("power_fade_pct")),
                listing(
                    "OriginalPowerCapability",
                    "0173-1#02-ABL853#002",
                    [
                        group(
                            None,
                            f"{TECHNICAL}PowerCapabilityAt",
                            count("atSoc", f"{TECHNICAL}atSoC", soc),
                            number("powerCapabilityAt", f"{TECHNICAL}powerCapabilityAt", watts),
                        )
                        for soc, watts in powers
                        if watts
                    ],
                ),
            ),
            group(
                "Temperature",
                f"{TECHNICAL}temperature",
                eclass("TemperatureRangeIdleState_LowerBoundary", "ABL842", coldest_c),
                eclass("TemperatureRangeIdleState_UpperBoundary", "ABL871", hottest_c),
            ),
            group(
                "Lifetime",
                f"{TECHNICAL}lifetime",
                count(
                    "ExpectedLifetimeInCalendarYears",
                    f"{TECHNICAL}expectedLifetime",
                    w.whole("life_years"),
                ),
                count(
                    "ExpectedNumberOfCycles",
                    f"{TECHNICAL}expectedNumberOfCycles",
                    w.whole("life_cycles"),
                ),
                eclass("CapacityThresholdExhaustion", "ABL838", w.maybe("exhaustion_pct")),
                decimal(
                    "CRateOfRelevantCycleLifeTest",
                    f"{TECHNICAL}cRateLifeCycleTest",
                    w.need("life_test_c_rate"),
                ),
            ),
        ),
    ]


def condition(w: Writer) -> list[Element]:
    def dated(name: str, value: object, kind: object = number, inner: str = "") -> Element:
        inner = inner or f"{name}Value"
        reading = kind(inner, CONDITION + inner[0].lower() + inner[1:], value)  # type: ignore[operator]
        when = instant("LastUpdate", f"{CONDITION}lastUpdate", w.document["issued_at"])
        return (
            None
            if reading is None
            else group(name, CONDITION + name[0].lower() + name[1:], reading, when)
        )

    energy_wh = w.maybe("energy_wh")
    if w.maybe("discharge_power_50_w"):
        w.note("Remaining power is left out: part 5 gives it in per cent, where the law has watts.")
    events = [
        group(
            None,
            f"{CONDITION}NegativeEvent",
            text("NegativeEventValue", f"{CONDITION}negativeEventValue", event["what"]),
            instant("LastUpdate", f"{CONDITION}lastUpdate", f"{event['on']}T00:00:00+00:00"),
        )
        for event in w.maybe("events") or []
    ]
    return [
        dated("EnergyThroughput", w.maybe("energy_throughput_kwh")),
        dated("StateOfCharge", w.need("soc_pct")),
        dated("CapacityThroughput", w.maybe("capacity_throughput_ah")),
        dated("NumberOfFullCycles", w.whole("cycle_count"), count),
        dated("StateOfCertifiedEnergy", w.maybe("soce_pct")),
        dated("RemainingEnergy", energy_wh and energy_wh / 1000),
        dated("RemainingCapacity", w.maybe("capacity_ah")),
        listing("NegativeEvents", f"{CONDITION}negativeEvents", events),
        _cited(
            w, "InformationOnAccidents", f"{CONDITION}informationOnAccidents", "accident_report"
        ),
        dated("TemperatureInformation", w.need("recorded_temperature_c"), inner="MeasuredTemp"),
        dated("EvolutionOfSelfDischarge", w.maybe("self_discharge_change_pct")),
        dated("RemainingRoundTripEnergyEfficiency", w.maybe("efficiency_pct")),
    ]


def materials(w: Writer) -> list[Element]:
    def part(name: str, value: object, kind: object = text) -> Element:
        return kind(name, MATERIAL + name[0].lower() + name[1:], value)  # type: ignore[operator]

    critical = [name.lower() for name in split(w.maybe("critical_raw_materials"))]
    made_of = [
        group(
            None,
            f"{MATERIAL}BatteryMaterial",
            group(
                "BatteryMaterialLocation",
                f"{MATERIAL}batteryMaterialLocation",
                part("ComponentName", m["place"]),
            ),
            part("BatteryMaterialIdentifier", m["cas"]),
            part("BatteryMaterialName", m["name"]),
            part("IsCriticalRawMaterial", m["name"].lower() in critical, flag),
        )
        for m in w.need("materials") or []
    ]
    hazards = [
        group(
            None,
            f"{MATERIAL}HazardousSubstance",
            part("HazardousSubstanceName", s["name"]),
            part("HazardousSubstanceConcentration", s["concentration_pct"], double),
            part("HazardousSubstanceIdentifier", s["cas"]),
        )
        for s in w.need("substances") or []
    ]
    return [
        group(
            "BatteryChemistry",
            f"{MATERIAL}batteryChemistry",
            part("ShortName", w.need("chemistry")),
            part("ClearName", w.points["chemistry"]["text"]),
        ),
        listing("BatteryMaterials", f"{MATERIAL}batteryMaterials", made_of),
        listing("HazardousSubstances", f"{MATERIAL}hazardousSubstances", hazards),
    ]


def circularity(w: Writer) -> list[Element]:
    w.note(
        "Part 7 demands recycled content, which is not yet due, and spare "
        "parts by supplier; both are left out."
    )
    agents = [text(None, f"{CIRCULAR}ExtinguishingAgent", w.need("extinguishing_agent"))]
    advice = [
        _cited(w, name, CIRCULAR + name[0].lower() + name[1:], "end_of_life")
        for name in ("WastePrevention", "SeparateCollection", "InformationOnCollection")
    ]
    return [
        _cited(
            w,
            "DismantlingAndRemovalInformation",
            f"{CIRCULAR}dismantlingAndRemovalInformation",
            "dismantling",
        ),
        group(
            "SafetyMeasures",
            f"{CIRCULAR}safetyMeasures",
            _cited(w, "SafetyInstructions", f"{CIRCULAR}safetyInstructions", "safety_measures"),
            listing("ExtinguishingAgents", f"{CIRCULAR}extinguishingAgents", agents),
        ),
        group("EndOfLifeInformation", f"{CIRCULAR}endOfLifeInformation", *advice),
        number("RenewableContent", f"{CIRCULAR}renewableContent", w.need("renewable_content_pct")),
    ]


def _cited(w: Writer, name: str, identifier: str, key: str) -> Element:
    attached = w.need(key)
    return listing(name, identifier, [text(None, _DOCUMENT_ID, attached and attached["sha256"])])
