"""What the diagram stands for: equipment, its classes, properties and connections, and the work done on it."""

from part21 import File, Raw, Value, record

SUPERCLASSES = {
    "Equipment": None, "Rotating equipment": "Equipment", "Pump": "Rotating equipment", "Centrifugal pump": "Pump",
    "Pressure equipment": "Equipment", "Drum": "Pressure equipment", "Heat exchanger": "Pressure equipment",
    "Piping component": None, "Pipe": "Piping component", "Valve": "Piping component", "Gate valve": "Valve",
    "Check valve": "Valve", "Control valve": "Valve", "Relief valve": "Valve",
    "Instrument": None, "Gauge": "Instrument", "Transmitter": "Instrument", "Controller": "Instrument",
    "Process unit": None,
}

# Tag: class, name, properties.
ITEMS: dict[str, tuple[str, str, dict[str, float]]] = {
    "V-101": ("Drum", "Feed surge drum", {"design pressure": 1000, "design temperature": 150}),
    "P-101A": ("Centrifugal pump", "Feed pump, duty", {"design pressure": 1600, "rated power": 15}),
    "P-101B": ("Centrifugal pump", "Feed pump, standby", {"design pressure": 1600, "rated power": 15}),
    "E-101": ("Heat exchanger", "Feed cooler", {"design pressure": 1600, "design temperature": 150, "duty": 420}),
    "PSV-101": ("Relief valve", "Drum relief valve", {"set pressure": 950}),
    "HV-101": ("Gate valve", "Drum inlet valve", {}),
    "HV-102A": ("Gate valve", "Suction valve, duty", {}),
    "HV-102B": ("Gate valve", "Suction valve, standby", {}),
    "HV-103A": ("Gate valve", "Discharge valve, duty", {}),
    "HV-103B": ("Gate valve", "Discharge valve, standby", {}),
    "HV-104": ("Gate valve", "Drain valve", {}),
    "HV-105": ("Gate valve", "Cooling water valve", {}),
    "NRV-101A": ("Check valve", "Non-return valve, duty", {}),
    "NRV-101B": ("Check valve", "Non-return valve, standby", {}),
    "LV-101": ("Control valve", "Level control valve", {"design pressure": 1600}),
    "TV-102": ("Control valve", "Temperature control valve", {"design pressure": 1000}),
    "LT-101": ("Transmitter", "Drum level transmitter", {}),
    "LIC-101": ("Controller", "Drum level controller", {}),
    "TT-102": ("Transmitter", "Outlet temperature transmitter", {}),
    "TIC-102": ("Controller", "Outlet temperature controller", {"set temperature": 45}),
    "PI-103": ("Gauge", "Discharge pressure gauge", {}),
    "80-P-1001": ("Pipe", "Feed line", {}),
    "100-P-1002": ("Pipe", "Suction header", {}),
    "80-P-1003": ("Pipe", "Discharge header", {"design pressure": 1600}),
    "80-P-1004": ("Pipe", "Product line", {}),
    "50-F-1005": ("Pipe", "Relief line", {}),
    "50-W-1006": ("Pipe", "Cooling water supply", {}),
    "50-W-1007": ("Pipe", "Cooling water return", {}),
}

# The last word of a property's name: its space of quantities, and the scale that the numbers above are on.
SCALES: dict[str, tuple[str, str, str | None, str]] = {
    "pressure": ("pressure", "kPa", "KILO", "PASCAL"),
    "temperature": ("temperature", "degC", None, "DEGREE_CELSIUS"),
    "power": ("power", "kW", "KILO", "WATT"),
    "duty": ("power", "kW", "KILO", "WATT"),
}


def slug(name: str) -> str:
    return name.lower().replace(" ", "-")


class Equipment:
    def __init__(self, file: File) -> None:
        self.file = file
        self.application = file.add("application_context", "process plant")
        self.context = file.add("product_context", "", self.application, "process")
        self.classes: dict[str, Raw] = {}
        self.scales: dict[str, tuple[Raw, Raw]] = {}
        self.quantities: dict[str, Raw] = {}
        self.products: list[Raw] = []
        for name, superclass in SUPERCLASSES.items():
            product = file.add("product", slug(name), name, None, [self.context])
            self.add_class("class_of_product", name, superclass, "1", None, product)
        unit = self.add_item("U-100", "Process unit", "Feed system", {})
        self.items = {tag: self.add_item(tag, *facts) for tag, facts in ITEMS.items()}
        file.add("product_related_product_category", "physically realized product", None, self.products)
        for tag, item in self.items.items():
            file.add("composition_of_individual_product", f"U-100/{tag}", "part", None, unit, item)
        self.add_work()

    def add_class(self, entity: str, name: str, superclass: str | None, *inherited: Value) -> None:
        file = self.file
        self.classes[name] = made = file.identify(file.add(entity, *inherited, name, None), slug(name))
        file.add("applied_external_identification_assignment", slug(name),
                 file.shared("identification_role", "class library", None),
                 file.shared("external_source", record("identifier", "urn:example:plant")), [made])
        if superclass:
            file.add("subset", f"{slug(name)}/{slug(superclass)}", "kind of", None, made, self.classes[superclass])

    def classify(self, member: Raw, name: str) -> None:
        self.file.add("classification", self.classes[name], self.file.shared("classification_role", "member", None), member)

    def add_item(self, tag: str, kind: str, name: str, properties: dict[str, float]) -> Raw:
        file = self.file
        self.products.append(file.add("product_as_individual", tag, name, None, [self.context]))
        item = file.add("product_as_realized", "1", None, self.products[-1])
        self.classify(item, kind)
        for label, number in properties.items():
            stage = file.shared("product_definition_context", "", self.application, "operation")
            view = file.shared("product_as_individual_view", tag, None, item, stage)
            possession = file.add("possession_of_property_by_product", label, None, view)
            file.add("possessed_property", "", None, self.quantity(label, number), possession)
        return item

    def scale(self, name: str, symbol: str, prefix: str | None, unit: str) -> tuple[Raw, Raw]:
        file = self.file
        if name not in self.scales:
            space = file.identify(file.add("physical_quantity_space", name, name, None, name, None), name)
            self.scales[name] = space, file.add("unit_defined_maths_space_context", symbol, symbol, None,
                                                file.shared("elementary_space", Raw(".ES_REALS.")), space,
                                                file.si_unit(prefix, unit))
        return self.scales[name]

    def quantity(self, label: str, number: float) -> Raw:
        """A quantity is a thing of its own; a number on a scale identifies it."""
        file = self.file
        facts = SCALES[label.split()[-1]]
        name = f"{label} {number} {facts[1]}"
        if name not in self.quantities:
            space, scale = self.scale(*facts)
            made = file.add("physical_quantity_instance", slug(name), label, None, name, None)
            self.quantities[name] = file.identify(made, slug(name))
            file.add("space_for_physical_quantity", "member", None, space, made)
            value = file.add("maths_value_context", "", "", None, record("maths_real", float(number)), made)
            file.add("membership_of_maths_space_context", scale, value)
        return self.quantities[name]

    def connect(self, one: str, other: str) -> None:
        self.file.add("connection_of_individual_product", f"{one}/{other}", "connection", None,
                      self.items[one], self.items[other])

    def add_work(self) -> None:
        file = self.file
        method = file.add("action_method", "site procedure", None, "as planned", "upkeep")
        for name, superclass in ("Maintenance", None), ("Inspection", "Maintenance"), ("Overhaul", "Maintenance"):
            self.add_class("class_of_activity", name, superclass, name, None, method)
        shutdown = file.identify(file.add("individual_activity", "Spring shutdown", None, method), "WO-100")
        jobs = (("WO-101", "Inspection", "Inspect the drum", "V-101"),
                ("WO-102", "Overhaul", "Overhaul the duty pump", "P-101A"),
                ("WO-103", "Inspection", "Test the relief valve", "PSV-101"))
        for order, kind, name, tag in jobs:
            job = file.identify(file.add("individual_activity", name, None, method), order)
            self.classify(job, kind)
            file.add("composition_of_individual_activity", "part", None, shutdown, job)
            involvement = file.add("individual_involvement_in_activity", job, [self.items[tag]])
            file.add("role_association", file.shared("object_role", "subject of work", None), involvement)
