"""Each rule of the AP221 modules holds in a file of tests/data/ap221, and fails after a small edit of it."""

import json
import re
from typing import Any

import harness

SCHEMATIC = {
    "unique_id": ["#42=SCHEMATIC_ELEMENT_OCCURRENCE('B',$,'A',(#4,#41),#1);"],
    "valid_draughting_model_items": [
        "#24=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('s',$,'s',(#23,#11),#1);",
        "#24=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('s',$,'s',(#23,#80),#1);"],
    "valid_mapped_items": [
        "#100=REPRESENTATION('',(#4),#1); #101=REPRESENTATION_MAP(#4,#100); #102=MAPPED_ITEM('',#101,#60);"
        "#24=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('s',$,'s',(#23,#102),#1);"],
    "valid_use_of_style": [
        "#100=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.))); #17=STYLED_ITEM('',(#100),#16);",
        "#100=PRESENTATION_STYLE_ASSIGNMENT((#9,NULL_STYLE(.NULL.))); #17=STYLED_ITEM('',(#100),#16);",
        "#13=DRAUGHTING_MODEL('shape',(#4),#1);"],
    "valid_mapping": ["#41=MAPPED_ITEM('',#33,#40);"],
    "not_derived_or_defined_by_assembly": [
        "#24=EXPLICIT_SCHEMATIC_ELEMENT_DEFINITION('s',$,'s',(#12,#23),#1);",
        "#63=EXPLICIT_SCHEMATIC_ELEMENT_DEFINITION('d',$,'d',(#12,#61,#62),#1);"],
    "no_styled_item": [
        "#24=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('s',$,'s',(#23,#12),#1);",
        "#42=SCHEMATIC_ELEMENT_OCCURRENCE('B',$,'B',(#4,#41,#12),#1);"],
    "either_derived_once_or_defined_by_assembly": [
        "#100=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('empty',$,'empty',(#4),#1);",
        "#100=DERIVATION_OF_SCHEMATIC_ELEMENT_DEFINITION('',#21,#22);"
        "#24=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('s',$,'s',(#23,#100),#1);"],
    "usage_in_map": ["#100=SCHEMATIC_ELEMENT_OCCURRENCE('D',$,'D',(#4),#1);"],
    "schematic_element_occurrence_as_part": [
        "#100=COMPOSITION_OF_SCHEMATIC_ELEMENT_OCCURRENCE('',#21,#50);"
        "#53=SCHEMATIC_ELEMENT_OCCURRENCE('C',$,'C',(#4,#51,#52,#100),#1);",
        "#61=USAGE_OF_SCHEMATIC_ELEMENT_OCCURRENCE('',#21,#60);"],
    "schematic_element_occurrence_as_whole": ["#63=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('d',$,'d',(#61,#62,#51),#1);"],
    "schematic_element_occurrence_as_side_1": ["#52=CONNECTION_OF_SCHEMATIC_ELEMENT_OCCURRENCE('',#21,#50);"],
    "schematic_element_occurrence_as_side_2": [
        "#63=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('d',$,'d',(#61,#62,#52),#1);",
        "#53=SCHEMATIC_ELEMENT_OCCURRENCE('C',$,'C',(#4,#51),#1);"],
    "schematic_element_as_superset": ["#31=DEFINITION_OF_SCHEMATIC_ELEMENT_OCCURRENCE('',#14,#30);"],
    "schematic_element_occurrence_as_subset": ["#24=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('s',$,'s',(#23,#31),#1);"],
    "schematic_element_definition_as_base": ["#23=DERIVATION_OF_SCHEMATIC_ELEMENT_DEFINITION('',#33,#22);"],
    "implicit_schematic_element_definition_as_derived": ["#32=SCHEMATIC_ELEMENT_OCCURRENCE('A',$,'A',(#4,#31,#23),#1);"],
    "implicit_schematic_element_definition_as_whole": ["#42=SCHEMATIC_ELEMENT_OCCURRENCE('B',$,'B',(#4,#41,#61),#1);"],
}

SCHEMATIC_ADVICE = {
    "should_be_of_a_kind": ["#100=SCHEMATIC_ELEMENT_DEFINITION('bare',$,'bare',(#4),#1);"],
    "should_hold_annotation": ["#100=EXPLICIT_SCHEMATIC_ELEMENT_DEFINITION('blank',$,'blank',(#4),#1);"],
    "should_not_be_both_derived_and_assembled": [
        "#100=DERIVATION_OF_SCHEMATIC_ELEMENT_DEFINITION('',#21,#22);"
        "#63=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('d',$,'d',(#61,#62,#100),#1);"],
    "should_have_one_definition": [
        "#100=DEFINITION_OF_SCHEMATIC_ELEMENT_OCCURRENCE('',#21,#30);"
        "#32=SCHEMATIC_ELEMENT_OCCURRENCE('A',$,'A',(#4,#31,#100),#1);"],
    "should_be_placed": ["#41=DEFINITION_OF_SCHEMATIC_ELEMENT_OCCURRENCE('',#21,#40);"],
    "should_have_one_holder": [
        "#100=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('copy',$,'copy',(#61),#1);",
        "#100=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('copy',$,'copy',(#23),#1);",
        "#42=SCHEMATIC_ELEMENT_OCCURRENCE('B',$,'B',(#4,#41,#52),#1);",
        "#53=SCHEMATIC_ELEMENT_OCCURRENCE('C',$,'C',(#4,#51,#52,#41),#1);",
        "#100=SCHEMATIC_ELEMENT_OCCURRENCE('D',$,'D',(#4,#51),#1); #101=REPRESENTATION_MAP(#4,#100);"
        "#102=USAGE_OF_SCHEMATIC_ELEMENT_OCCURRENCE('',#101,#60);"
        "#63=IMPLICIT_SCHEMATIC_ELEMENT_DEFINITION('d',$,'d',(#61,#62,#102),#1);"],
    "should_not_transform": [
        "#30=AXIS2_PLACEMENT_2D('',#3,$);",
        "#100=DIRECTION('',(0.,2.)); #50=AXIS2_PLACEMENT_2D('',#2,#100);",
        "#40=CARTESIAN_TRANSFORMATION_OPERATOR_2D('','',$,$,$,#2,2.);"],
    "should_only_scale": ["#22=CARTESIAN_TRANSFORMATION_OPERATOR_2D('','',$,$,$,#3,0.5);"],
    "should_not_scale": ["#60=CARTESIAN_TRANSFORMATION_OPERATOR_2D('','',$,$,$,#3,2.);"],
}

PROPERTY = {
    "link_to_class": ["#11=CLASS_OF_POSSESSION_OF_PROPERTY_BY_PRODUCT('pressure',$,#9);"],
    "link_to_individual": ["#17=POSSESSION_OF_PROPERTY_BY_PRODUCT('pressure',$,#6);"],
    "link_to_possession": ["#12=POSSESSED_PHYSICAL_QUANTITY_SPACE('',$,#10,#19);", "#18=POSSESSED_PROPERTY('',$,#16,#19);"],
    "link_to_condition": ["#15=CONDITION_PROPERTY('',$,#13,#19);"],
    "valid_standard_class": [
        "#20=EXTERNAL_SOURCE(IDENTIFIER('ISO-TS-10303-1080'));",
        "#22=EXTERNAL_SOURCE(IDENTIFIER('ISO-TS-10303-1099'));",
        "#21=STANDARD_PHYSICAL_QUANTITY_SYMMETRY('s','symmetry',$,'s',$,IDENTIFIER('PS014'),#20);",
        "#23=STANDARD_TENSOR_ORDER_AND_SYMMETRY('t','order',$,'t',$,IDENTIFIER('TO010'),#22);"],
    "wr1": ["#30=FINITE_INTEGER_INTERVAL(2,1);", "#31=FINITE_REAL_INTERVAL(1.,.CLOSED.,1.,.CLOSED.);"],
    "positivity": ["#32=UNIFORM_PRODUCT_SPACE(#31,0);"],
    "nonnegativity": ["#32=UNIFORM_PRODUCT_SPACE(#31,-1);"],
}

ARM_PROPERTY = {
    "valid_standard_class": [
        "#100=STANDARD_PHYSICAL_QUANTITY_SYMMETRY('s','s',$,'s','s',$,'PS014','ISO-TS-10303-1099');",
        "#101=STANDARD_TENSOR_ORDER_AND_SYMMETRY('t','t',$,'t','t',$,'TO001','ISO-TS-10303-1080');"],
}

DRAWING = {
    "appropriate_category": ["#53=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#52));", "#56=PRODUCT('D-1/1','',$,(#51));"],
    "wr1": [
        "#12=AREA_IN_SET(#100,#11); #100=PRESENTATION_AREA('',(#4,#6),#1); #101=PRESENTATION_SIZE(#100,#4);",
        "#27=DRAUGHTING_APPROVAL_ASSIGNMENT(#24,(#11,#54));",
        "#62=PRESENTED_ITEM_REPRESENTATION(#7,#61);",
        "#63=DOCUMENT_TYPE('manual');"],
    "wr2": ["#100=APPROVAL_DATE_TIME(#21,#24);"],
    "wr3": ["#100=APPROVAL_DATE_TIME(#21,#28);"],
    "wr4": ["#26=APPROVAL_PERSON_ORGANIZATION(#22,#28,#23);"],
    "wr5": ["#30=APPROVAL_PERSON_ORGANIZATION(#22,#24,#23);"],
    "wr6": ["#100=DRAUGHTING_TITLE((#11),'de','Zulauf');"],
    "wr7": ["#100=DRAUGHTING_TITLE((#7),'de','Zulauf');"],
    "wr8": ["#7=DRAWING_SHEET_REVISION('sheet',(#4,#6,#48,#2),#1,'A');"],
    "wr9": ["#7=DRAWING_SHEET_REVISION('sheet',(#4),#1,'A');"],
    "wr10": ["#60=PRESENTATION_SIZE(#58,#4);"],
    "wr11": ["#46=PRESENTATION_REPRESENTATION('view',(#41,#45),#40);"],
    "wr12": ["#100=AXIS2_PLACEMENT_2D('',#2,$); #7=DRAWING_SHEET_REVISION('sheet',(#4,#6,#48,#100),#1,'A');"],
    "wr13": ["#100=REPRESENTATION('',(#2),#1);"],
    "wr14": ["#100=REPRESENTATION_MAP(#41,#46);"],
    "wr15": ["#46=PRESENTATION_VIEW('view',(#41,#45,#2),#40);"],
    "wr16": ["#46=PRESENTATION_VIEW('view',(#41),#40);"],
    "wr17": ["#47=REPRESENTATION_MAP(#45,#46);"],
    "wr18": ["#100=REPRESENTATION('',(#2),#40);"],
}

NULL = "PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)));"
RING = "#100=CIRCLE('',#3,9.);"

# By the number of the instance whose rules they break.
ANNOTATION = {
    15: {"wr1": [f"#13={NULL}"], "wr16": ["#12=CURVE_STYLE('',#11,POSITIVE_LENGTH_MEASURE(0.35),#4);",
                                          "#10=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.35),#5);"]},
    28: {"wr2": [f"#26={NULL}"],
         "wr3": [RING + "#27=ANNOTATION_FILL_AREA('',(#14,#100));"],
         "wr17": ["#100=FILL_AREA_STYLE_TILE_SYMBOL_WITH_STYLE('',#65); #24=FILL_AREA_STYLE_TILES('',#22,(#23,#100),1.);"],
         "wr18": ["#100=CARTESIAN_POINT('',(0.,0.)); #21=FILL_AREA_STYLE_HATCHING('',#12,#20,#2,#100,0.);"]},
    37: {"wr6": [f"#34={NULL}"],
         "wr7": ["#36=ANNOTATION_TEXT('',#76,#3);"],
         "wr9": ["#36=TEXT_LITERAL('','alone',#3,'top left',.RIGHT.,#35);"],
         "wr14": [RING + "#36=TEXT_LITERAL_WITH_ASSOCIATED_CURVES('','alone',#3,'baseline left',.RIGHT.,#35,(#100));"],
         "wr19": ["#33=TEXT_STYLE('',#32);"],
         "wr20": ["#33=TEXT_STYLE_WITH_BOX_CHARACTERISTICS('',#32,(BOX_HEIGHT(3.)));"]},
    39: {"wr1": ["#39=DRAUGHTING_TEXT_LITERAL_WITH_DELINEATION('','second',#3,'baseline centre',.RIGHT.,#35,'box');"]},
    41: {"wr8": ["#38=COMPOSITE_TEXT('',(#36,#39));"],
         "wr10": ["#38=TEXT_LITERAL('','first',#3,'top left',.RIGHT.,#35);"],
         "wr11": ["#38=TEXT_LITERAL('','first',#3,'baseline left',.RIGHT.,#35);"],
         "wr12": ["#100=PRE_DEFINED_TEXT_FONT('other'); #38=TEXT_LITERAL('','first',#3,'baseline centre',.RIGHT.,#100);"],
         "wr13": ["#38=TEXT_LITERAL_WITH_ASSOCIATED_CURVES('','first',#3,'baseline centre',.RIGHT.,#35,(#14));"],
         "wr15": [RING + "#40=COMPOSITE_TEXT_WITH_ASSOCIATED_CURVES('',(#38,#39),(#100));"]},
    51: {"wr1": ["#51=DRAUGHTING_SYMBOL_REPRESENTATION('ring',(#3,#15,#2),#50);"],
         "wr2": ["#51=DRAUGHTING_SYMBOL_REPRESENTATION('ring',(#3),#50);"],
         "wr3": ["#51=DRAUGHTING_SYMBOL_REPRESENTATION('ring',(#3,#65),#50);"],
         "wr4": ["#100=STYLED_ITEM('',(#6),#54);"],
         "wr5": ["#51=DRAUGHTING_SYMBOL_REPRESENTATION('ring',(#3,#54),#50);"],
         "wr6": ["#100=REPRESENTATION('',(#2),#50);"]},
    55: {"wr4": ["#6=PRESENTATION_STYLE_ASSIGNMENT((#12));"], "wr5": ["#51=SYMBOL_REPRESENTATION('ring',(#3,#15),#50);"]},
    61: {"wr1": ["#61=DRAUGHTING_SUBFIGURE_REPRESENTATION('label',(#3,#37,#2),#60);"],
         "wr2": ["#61=DRAUGHTING_SUBFIGURE_REPRESENTATION('label',(#3),#60);"],
         "wr3": ["#100=STYLED_ITEM('',(#6),#64);"],
         "wr4": ["#61=DRAUGHTING_SUBFIGURE_REPRESENTATION('label',(#3,#64),#60);"],
         "wr5": ["#100=REPRESENTATION('',(#2),#60);"]},
    65: {"wr1": ["#6=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.),#12));"],
         "wr2": ["#6=PRESENTATION_STYLE_ASSIGNMENT((#12));"],
         "wr3": ["#100=PRE_DEFINED_SYMBOL('dot'); #64=DEFINED_SYMBOL('',#100,#53);"],
         "wr4": ["#64=ANNOTATION_SYMBOL('',#52,#53);"]},
    75: {"wr1": ["#1=GEOMETRIC_REPRESENTATION_CONTEXT('','3D',3);"],
         "wr2": ["#75=GEOMETRICALLY_BOUNDED_2D_WIREFRAME_REPRESENTATION('wires',(#3,#74,#14),#1);"],
         "wr3": ["#75=GEOMETRICALLY_BOUNDED_2D_WIREFRAME_REPRESENTATION('wires',(#3),#1);"],
         "wr5": ["#74=GEOMETRIC_CURVE_SET('',(#70,#73));"],
         "wr6": ["#73=OFFSET_CURVE_2D('',#70,1.,.F.);", "#72=COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.T.,#70);"],
         "wr7": ["#100=POINT(''); #74=GEOMETRIC_CURVE_SET('',(#100,#73));"]},
    78: {"wr4": ["#75=SHAPE_REPRESENTATION('wires',(#3,#74),#1);"]},
}

GLOBAL = {
    "representation_item_is_founded": "#100=CARTESIAN_POINT('',(1.,1.));",
    "map_origin_is_in_context": "#47=REPRESENTATION_MAP(#4,#46);",
    "annotation_is_geometric": "#6=ANNOTATION_OCCURRENCE('',(#5),#2);",
    "styled_item_has_style": "#6=STYLED_ITEM('',(),#2);",
    "area_has_size": "#60=PRESENTATION_SIZE(#46,#59);",
    "size_is_in_context": "#60=PRESENTATION_SIZE(#58,#4);",
    "sheets_are_not_nested": "#47=REPRESENTATION_MAP(#59,#58);",
}

# Narrowed attributes and selects: the first instance of each edit is at fault.
WRONG_TYPES = [
    "#41=CLASSIFICATION(#5,#40,#51);",
    "#42=COMPLETE_MEMBERSHIP_OF_NON_EMPTY_SET(#5,#40,(#51));",
    "#41=CLASSIFICATION(#100,#40,#8); #100=GROUP('not a class',$);",
    "#42=COMPLETE_MEMBERSHIP_OF_EMPTY_SET(#100,#40); #100=GROUP('not a class',$);",
    "#34=CARDINALITY_OF_RELATED_CLASS('','',$,#30,#53);",
    "#52=CLASS_OF_INVOLVEMENT_IN_ACTIVITY(#51,(#8),'',$);",
    "#54=INDIVIDUAL_INVOLVEMENT_IN_ACTIVITY(#51,(#8));",
    "#54=INDIVIDUAL_INVOLVEMENT_IN_ACTIVITY(#53,(#8,#5));",
]


def edited(name: str, edit: str) -> bytes:
    """The file with these instances, in place of any that have their numbers."""
    text = (harness.DATA / "ap221" / name).read_text()
    for number in re.findall(r"(#\d+)=", edit):
        text = re.sub(rf"^{number}=.*\n", "", text, flags=re.M)
    return text.replace("ENDSEC;\nEND-ISO", f"{edit}\nENDSEC;\nEND-ISO").encode()


def validate(name: str, edit: str, status: int) -> Any:
    return json.loads(harness.run("step-validate", "--json", stdin=edited(name, edit), status=status).stdout)


class Rules(harness.TestCase):
    def assert_clean(self, name: str, edit: str = "") -> None:
        report = validate(name, edit, status=0)
        self.assertEqual((report["problems"], report["unchecked"]), ([], []))

    def assert_broken(self, name: str, cases: dict[str, list[str]], severity: str = "error") -> None:
        self.assert_clean(name)
        for rule, edits in cases.items():
            for edit in edits:
                with self.subTest(rule=rule, edit=edit):
                    problems = validate(name, edit, status=int(severity == "error"))["problems"]
                    self.assertIn((rule, severity), [(problem["rule"], problem["severity"]) for problem in problems])

    def test_schematic_elements(self) -> None:
        self.assert_broken("schematic-rules.stp", SCHEMATIC)

    def test_what_1205_asks_only_in_prose_is_a_warning(self) -> None:
        self.assert_broken("schematic-rules.stp", SCHEMATIC_ADVICE, "warning")

    def test_every_rule_of_1205_has_a_case(self) -> None:
        schema = (harness.SOURCE / "lib/schemas/modules/schematic_element/mim.exp").read_text()
        entities = "".join(re.findall(r"^ENTITY.*?^END_ENTITY", schema, re.M | re.S))
        self.assertEqual(set(re.findall(r"^  (\w+) :", entities, re.M)), {*SCHEMATIC, *SCHEMATIC_ADVICE})

    def test_properties(self) -> None:
        self.assert_broken("property-rules.stp", PROPERTY)

    def test_properties_in_the_arm(self) -> None:
        self.assert_clean("421.arm.stp",
                          "#100=STANDARD_PHYSICAL_QUANTITY_SYMMETRY('s','s',$,'s','s',$,'PS013','ISO-TS-10303-1099');"
                          "#101=STANDARD_TENSOR_ORDER_AND_SYMMETRY('t','t',$,'t','t',$,'TO001','ISO-TS-10303-1099');")
        self.assert_broken("421.arm.stp", ARM_PROPERTY)

    def test_drawings(self) -> None:
        self.assert_broken("drawing-rules.stp", DRAWING)

    def test_annotation_and_wireframes(self) -> None:
        self.assert_clean("annotation-rules.stp")
        for number, cases in ANNOTATION.items():
            for rule, edits in cases.items():
                for edit in edits:
                    with self.subTest(rule=rule, edit=edit):
                        problems = validate("annotation-rules.stp", edit, status=1)["problems"]
                        self.assertIn((number, rule), [(problem["id"], problem["rule"]) for problem in problems])

    def test_global_rules(self) -> None:
        for rule, edit in GLOBAL.items():
            with self.subTest(rule):
                self.assertIn(rule, json.dumps(validate("drawing-rules.stp", edit, status=1)["problems"]))

    def test_individuals_and_classes_are_not_mixed_up(self) -> None:
        for edit in WRONG_TYPES:
            with self.subTest(edit=edit):
                problems = validate("property-rules.stp", edit, status=1)["problems"]
                self.assertEqual({f"#{problem['id']}" for problem in problems}, {edit.split("=")[0]})


if __name__ == "__main__":
    harness.main()
