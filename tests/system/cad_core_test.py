"""cad_core against the published long forms of the protocols that it stands in for."""

import re

import exports
import harness
from declarations import AGGREGATE, Declarations, names

SCHEMAS = harness.SOURCE / "lib" / "schemas"
EDITIONS = {"AP203": "ap203", "AP203e2": "ap203e2_mim_lf", "AP214": "AP214E3_2010", "AP242": "242_n8324_mim_lf",
            "PDM": "pdm_schema_12"}
# Compared with AP209, since none of those has it.
ANALYSIS = "cad_analysis"

# Editions whose records contradict the others', so that no one declaration can serve all.
CONFLICTS = {
    ("AP203", "area_unit"), ("AP203", "volume_unit"), ("PDM", "area_unit"), ("PDM", "volume_unit"),
    ("AP214", "applied_name_assignment"), ("AP214", "conversion_based_unit"), ("AP203", "dated_effectivity"),
    ("AP203e2", "instanced_feature"), ("AP214", "instanced_feature"), ("AP214", "vector_style"),
}

# box-guid-242 tries out a proposal that no edition of AP242 holds in this form.
PROPOSED = {"aggregate_guid_attribute", "guid_attribute", "guid_attribute_with_approximate_location",
            "guid_namespace", "guid_relationship"}


def built_in() -> Declarations:
    imported = re.findall(r"USE FROM (\w+)", (SCHEMAS / "cad_core" / "cad_core.exp").read_text())
    return Declarations(*[file for name in imported for file in SCHEMAS.glob(f"*/{name}.exp")])


class CadCore(harness.TestCase):
    def test_is_a_sound_schema(self) -> None:
        self.assertEqual(harness.run("step-schema", "check", "cad_core").stderr, b"")

    def test_knows_every_entity_of_real_exports(self) -> None:
        seen = set()
        for row in exports.cad():
            text = re.sub(rb"'[^']*'|/\*.*?\*/|[\r\n]", b"", exports.unpacked(row), flags=re.S)
            seen |= set(re.findall(rb"([A-Z][A-Z0-9_]*) *\(", text[text.index(b"DATA;"):]))
        used, ours = {name.decode().lower() for name in seen}, built_in()
        least, unknown = (200, PROPOSED) if harness.SHARED.is_dir() else (40, set())
        self.assertGreater(len(used), least)
        self.assertEqual(used - ours.entities.keys() - ours.types.keys(), unknown)


@harness.needs_shared
class AgainstThePublished(harness.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls) -> None:
        cls.ours = built_in()
        published = {edition: Declarations(harness.SHARED / "schemas" / "long-forms" / f"{file}.exp")
                     for edition, file in EDITIONS.items()}
        cls.common = [(edition, theirs, name) for edition, theirs in published.items() for name in theirs.entities
                      if name in cls.ours.entities and (edition, name) not in CONFLICTS]
        ap209 = Declarations(harness.SHARED / "schemas" / "long-forms" / "ap209_N8334_mim_lf.exp")
        cls.common += [("AP209", ap209, name) for name in Declarations(SCHEMAS / "cad_core" / f"{ANALYSIS}.exp").entities]

    def refused(self, ours: str, theirs: str, schema: Declarations) -> list[str]:
        """What their type allows and ours does not, entities that we lack aside."""
        mine, other = AGGREGATE.match(self.ours.base(ours)), AGGREGATE.match(schema.base(theirs))
        if mine and other:
            fits = (mine[1] == other[1] and int(mine[2] or 0) <= int(other[2] or 0) and (other[4] or not mine[4])
                    and (mine[3] or "?").strip() in ("?", (other[3] or "?").strip()))
            return self.refused(mine[5], other[5], schema) if fits else [theirs]
        accepted = self.ours.choices(ours)

        def takes(choice: str) -> bool:
            if choice in schema.entities:
                return choice not in self.ours.entities or bool(accepted & set(self.ours.lineage(choice)))
            if choice != theirs and choice not in accepted:
                return False
            base = self.ours.base(choice if choice in accepted else ours).replace("number", "number integer real")
            return set(names(schema.base(choice))) <= set(names(base))

        return [choice for choice in schema.choices(theirs) if not takes(choice)]

    def test_records_have_the_published_attributes_in_order(self) -> None:
        def record(schema: Declarations, name: str) -> list[tuple[tuple[str, str], bool]]:
            return [(key, attribute is None) for key, attribute in schema.slots(name).items()]

        self.assertGreater(len(self.common), 2500)
        self.assertEqual([(edition, name) for edition, theirs, name in self.common
                          if record(self.ours, name) != record(theirs, name)], [])

    def test_supertypes_are_those_of_some_edition(self) -> None:
        agreeing = {name for _, theirs, name in self.common
                    if theirs.entities[name].supertypes == self.ours.entities[name].supertypes}
        self.assertEqual({name for _, _, name in self.common} - agreeing, set())

    def test_takes_every_value_that_any_edition_takes(self) -> None:
        faults = set()
        for edition, theirs, name in self.common:
            mine = self.ours.slots(name)
            if self.ours.entities[name].abstract and not theirs.entities[name].abstract:
                faults.add((edition, name, "abstract"))
            for key, attribute in theirs.slots(name).items():
                if attribute and mine.get(key):
                    faults |= {(edition, *key, kind) for kind in self.refused(mine[key].type, attribute.type, theirs)}
                    if attribute.optional and not mine[key].optional:
                        faults.add((edition, *key, "optional"))
        self.assertEqual(sorted(faults), [])

    def test_rule_labels_are_published_ones(self) -> None:
        known: dict[str, set[str]] = {}
        for _, theirs, name in self.common:
            known.setdefault(name, set()).update(theirs.entities[name].labels)
        self.assertEqual([(name, label) for name, labels in known.items()
                          for label in self.ours.entities[name].labels - labels], [])


harness.main()
