"""Every rule of modules 1295 and 1293, and of the modules that they import, passes one file and fails another.

A case is the rule's name and some instances. In them <good|bad> marks what differs between the two files.
A rule that only an ill-typed instance can break has the structural check that also fails after its name.
"""

import json
import re
import unittest

import harness

ARM = "AP239_PART_DEFINITION_INFORMATION_ARM"
MIM = "AP239_PART_DEFINITION_INFORMATION_MIM"

ARM_BASE = """
#1=PRODUCT('P-1','pump',$); #2=PRODUCT_VERSION('A',$,#1); #3=VIEW_DEFINITION_CONTEXT('mechanical','design',$);
#4=PRODUCT_VIEW_DEFINITION('v',$,$,#3,(),#2); #5=LENGTH_UNIT('metre',.T.); #6=REPRESENTATION_CONTEXT('c','values');
#7=STRING_REPRESENTATION_ITEM('colour','red'); #8=REPRESENTATION($,'finish',$,#6,(#7)); #9=CALENDAR_DATE(2024,2,29);
"""
PART = "#10=PART('B-1','bolt',$); #11=PRODUCT_CATEGORY($,'part',$); #12=PRODUCT_CATEGORY_ASSIGNMENT(#11,(#10));"
DOCUMENT = """#10=DOCUMENT('D-1',$,$); #11=DOCUMENT_VERSION('A',$,#10); #12=DIGITAL_FILE('a.pdf',$,$);
#13=DIGITAL_DOCUMENT_DEFINITION($,$,$,#3,(),#11,(#12));"""
FILE_PROPERTY = """#10=DIGITAL_FILE('a.pdf',$,$); #11=ASSIGNED_DOCUMENT_PROPERTY($,*,$,#10);
#12=PROPERTY_REPRESENTATION($,#11,#20,$); #13=REPRESENTATION_CONTEXT('d','document parameters');"""
ZONE = "#10=TIME_OFFSET(0,$,.EXACT.);"
HOLDER = "#10=REPRESENTATION($,'size',$,#6,(#20));"

INDIVIDUAL = "#10=PRODUCT_AS_INDIVIDUAL('SN-1',$,$); #11=TIME_INTERVAL('t','t',$);"
FOR_INDIVIDUALS = "<|PRODUCT_AS_INDIVIDUAL_EFFECTIVITY((#10))>"
ONE_EFFECTIVITY = "effectivity.ap239_padi_restrict_effectivity_subtypes"

ARM_CASES = [
    (ONE_EFFECTIVITY, INDIVIDUAL + f"#20=(DATED_EFFECTIVITY(#9,$)EFFECTIVITY('e','e',$){FOR_INDIVIDUALS});"),
    (ONE_EFFECTIVITY, INDIVIDUAL + f"""#12=VALUE_WITH_UNIT(#5,ANY_NUMBER_VALUE(9.));
        #20=(EFFECTIVITY('e','e',$)LOT_EFFECTIVITY('L-1',#12){FOR_INDIVIDUALS});"""),
    (ONE_EFFECTIVITY, INDIVIDUAL + f"#20=(EFFECTIVITY('e','e',$){FOR_INDIVIDUALS}SERIAL_EFFECTIVITY('1',$));"),
    (ONE_EFFECTIVITY, INDIVIDUAL + f"#20=(EFFECTIVITY('e','e',$){FOR_INDIVIDUALS}TIME_INTERVAL_EFFECTIVITY(#11));"),
    ("bounds", INDIVIDUAL + "#20=PRODUCT_AS_INDIVIDUAL_EFFECTIVITY('e','e',$,(<#10|>));"),
    ("type", INDIVIDUAL + "#20=PRODUCT_AS_INDIVIDUAL_EFFECTIVITY('e','e',$,(<#10|#1>));"),
    ("type", "#10=PERSON('Roe',$,$,$,$); #20=ASSIGNED_PROPERTY($,'grade',$,<#10|#9>);"),

    ("month_in_year_number.wr1", "#20=CALENDAR_DATE(2024,<12|13>,1);"),
    ("day_in_month_number.wr1", "#20=CALENDAR_DATE(2024,1,<1|0>);"),
    ("hour_in_day.wr1", ZONE + "#20=LOCAL_TIME(<23|24>,$,$,#10);"),
    ("minute_in_hour.wr1", ZONE + "#20=LOCAL_TIME(0,<59|60>,$,#10);"),
    ("second_in_minute.wr1", ZONE + "#20=LOCAL_TIME(0,0,<60.|60.5>,#10);"),
    ("time_offset.wr1", "#20=TIME_OFFSET(<23|24>,$,.AHEAD.);"),
    ("time_offset.wr2", "#20=TIME_OFFSET(5,<59|60>,.AHEAD.);"),
    ("time_offset.wr3", "#20=TIME_OFFSET(0,<0|30>,.EXACT.);"),
    ("time_interval_with_bounds.wr1", """#10=TIME_UNIT('second',.T.); #11=DURATION(#10,ANY_NUMBER_VALUE(5.));
        #20=TIME_INTERVAL_WITH_BOUNDS('t','t',$,#9,<$|#9>,#11);"""),
    ("time_interval_with_bounds.wr2", "#20=TIME_INTERVAL_WITH_BOUNDS('t','t',$,$,<#9|$>,$);"),
    ("address.wr1", "#20=ADDRESS('office',$,$,$,$,$,$,$,$,$,$,$,<'123'|$>,'https://example.com');"),
    ("language.ur1", "#20=LANGUAGE('en','GB'); #21=LANGUAGE(<'de'|'en'>,$);"),
    ("attribute_translation_assignment.ur1", """#10=LANGUAGE('de',$);
        #20=ATTRIBUTE_TRANSLATION_ASSIGNMENT(#7,'name','Farbe',#10);
        #21=ATTRIBUTE_TRANSLATION_ASSIGNMENT(#7,<'string_value'|'name'>,'rot',#10);"""),

    ("part.wr1", PART + "#20=PRODUCT_CATEGORY($,<'fastener'|'tool'>,$); #21=PRODUCT_CATEGORY_ASSIGNMENT(#20,(#10));"),
    ("part_version_constraint.wr1", PART + "#20=<PART|PRODUCT>_VERSION('A',$,#10);"),
    ("part_view_definition_constraint.wr1",
     PART + "#13=PART_VERSION('A',$,#10); #20=<PART|PRODUCT>_VIEW_DEFINITION('v',$,$,#3,(),#13);"),
    ("product_concept.ur1", "#20=PRODUCT_CONCEPT('C-1','a',$,$); #21=PRODUCT_CONCEPT(<'C-2'|'C-1'>,'b',$,$);"),
    ("product_version_relationship.wr1",
     "#10=PRODUCT_VERSION('A',$,#1); #20=PRODUCT_VERSION_RELATIONSHIP('next',$,#2,<#10|#2>);"),
    ("product_version_relationship.wr2", """#10=REQUIREMENT('R',$,$); #11=REQUIREMENT_VERSION('A',$,#10);
        #12=REQUIREMENT_VERSION('B',$,#10); #20=<REQUIREMENT|PRODUCT>_VERSION_RELATIONSHIP($,$,#11,#12);"""),
    ("supplied_part_relationship.wr1",
     "#10=PRODUCT_VERSION('B',$,#1); #20=SUPPLIED_PART_RELATIONSHIP(<'supplied item'|'bought'>,$,#2,#10);"),
    ("product_view_definition.wr1",
     "#10=VIEW_DEFINITION_CONTEXT('a','b',$); #20=PRODUCT_VIEW_DEFINITION('w',$,$,#3,(#10<|,#3>),#2);"),
    ("product_view_definition.wr2", "#20=PRODUCT_VIEW_DEFINITION(<'w'|$>,$,$,#3,(),#2);"),
    ("view_definition_context.wr1",
     "#10=VIEW_DEFINITION_CONTEXT('a','b',$); #20=PRODUCT_VIEW_DEFINITION('w',$,$,#3,(<#10|>),#2);"),

    ("document_version_constraint.wr1", DOCUMENT + "#20=<DOCUMENT|PRODUCT>_VERSION('B',$,#10);"),
    ("document_definition_constraint.wr1", DOCUMENT + "#20=<DOCUMENT|PRODUCT_VIEW>_DEFINITION('w',$,$,#3,(),#11);"),
    ("document_location_identification.wr1",
     DOCUMENT + "#20=DOCUMENT_LOCATION_IDENTIFICATION('vault','URL',<#13|#12>,$);"),
    ("file_location_identification.wr1",
     DOCUMENT + "#20=FILE_LOCATION_IDENTIFICATION('vault','URL',<#12|#13>,$,'a.pdf');"),
    ("document_definition_relationship.wr1", DOCUMENT + """#14=DOCUMENT_DEFINITION($,$,$,#3,(),#11);
        #20=DOCUMENT_DEFINITION_RELATIONSHIP('copy',$,#13,<#14|#13>);"""),
    ("file_relationship.wr1", DOCUMENT + "#14=HARDCOPY('a',$,$); #20=FILE_RELATIONSHIP('print',$,#12,<#14|#12>);"),
    ("assigned_document_property.ur1", DOCUMENT + """#20=ASSIGNED_DOCUMENT_PROPERTY($,*,$,#12);
        #21=ASSIGNED_DOCUMENT_PROPERTY($,*,$,<#13|#12>);"""),
    ("assigned_document_property.wr1 type", DOCUMENT + "#20=ASSIGNED_DOCUMENT_PROPERTY($,*,$,<#13|#4>);"),
    ("document_property_representation.wr1", """#10=DIGITAL_FILE('a.pdf',$,$);
        #11=ASSIGNED_DOCUMENT_PROPERTY($,*,$,#10); #12=PROPERTY_REPRESENTATION($,#11,<#20|#8>,$);
        #13=REPRESENTATION_CONTEXT('d','document parameters'); #14=DESCRIPTIVE_DOCUMENT_PROPERTY('data format','PDF');
        #20=DOCUMENT_PROPERTY_REPRESENTATION($,'document format',$,#13,(#14));"""),
    ("document_property_representation.wr2", FILE_PROPERTY.replace("parameters", "<parameters|size>") + """
        #14=DESCRIPTIVE_DOCUMENT_PROPERTY('data format','PDF');
        #20=DOCUMENT_PROPERTY_REPRESENTATION($,'document format',$,#13,(#14));"""),
    ("document_property_representation.wr3", FILE_PROPERTY + """#14=DESCRIPTIVE_DOCUMENT_PROPERTY('page count','3');
        #20=DOCUMENT_PROPERTY_REPRESENTATION($,'document <size|format>',$,#13,(#14));"""),
    ("document_property_representation.wr3", FILE_PROPERTY + """
        #14=DESCRIPTIVE_DOCUMENT_PROPERTY('<creating|operating> system','Debian');
        #20=DOCUMENT_PROPERTY_REPRESENTATION($,'document creation',$,#13,(#14));"""),
    ("document_property_representation.wr4", FILE_PROPERTY + """#14=DESCRIPTIVE_DOCUMENT_PROPERTY('page count','3');
        #15=DESCRIPTIVE_DOCUMENT_PROPERTY(<'file size'|'page count'>,'4');
        #20=DOCUMENT_PROPERTY_REPRESENTATION($,'document size',$,#13,(#14,#15));"""),

    ("representation.wr1", "#20=REPRESENTATION($,<'named'|$>,$,#6,(#7));"),
    ("representation_relationship.wr1", "#20=REPRESENTATION_RELATIONSHIP(<'same'|$>,'why',#8,#8);"),
    ("representation_relationship.wr2", "#20=REPRESENTATION_RELATIONSHIP('same',<'why'|$>,#8,#8);"),
    ("measure_item.wr1", "<" + HOLDER + "|>#20=NUMERICAL_ITEM_WITH_UNIT('d',#5,LENGTH_MEASURE(2.));"),
    ("numerical_item_with_global_unit.wr1", """#10=NUMERICAL_REPRESENTATION_CONTEXT('n','values',<(#5)|$>,$);
        #11=PROPERTY_VALUE_REPRESENTATION($,$,$,#10,(#20));
        #20=NUMERICAL_ITEM_WITH_GLOBAL_UNIT('d',LENGTH_MEASURE(2.));"""),
    ("pre_defined_type_qualifier.wr1", "#20=PRE_DEFINED_TYPE_QUALIFIER(<'set point'|'guessed'>);"),
    
    ("qualified_representation_item.wr1", HOLDER + """#11=PRECISION_QUALIFIER(3); #12=PRECISION_QUALIFIER(4);
        #20=QUALIFIED_NUMERICAL_ITEM_WITH_UNIT('d',#5,LENGTH_MEASURE(2.),(#11<|,#12>));"""),
    ("measure_qualification.wr1", HOLDER + """#11=PRECISION_QUALIFIER(3); #12=VALUE_WITH_UNIT(#5,LENGTH_MEASURE(2.));
        #20=NUMERICAL_ITEM_WITH_UNIT('d',#5,LENGTH_MEASURE(2.)); #21=MEASURE_QUALIFICATION('q','',<#12|#20>,(#11));"""),
    ("measure_qualification.wr2", """#10=VALUE_WITH_UNIT(#5,LENGTH_MEASURE(2.)); #11=PRECISION_QUALIFIER(3);
        #12=PRECISION_QUALIFIER(4); #20=MEASURE_QUALIFICATION('q','',#10,(#11<|,#12>));"""),
    ("context_dependent_unit.wr1 required", "#20=CONTEXT_DEPENDENT_UNIT(<'pallet'|$>,.F.);"),
    ("conversion_based_unit.wr1 required",
     "#10=VALUE_WITH_UNIT(#5,LENGTH_MEASURE(0.0254)); #20=CONVERSION_BASED_UNIT(<'inch'|$>,.F.,#10);"),
    ("duration.wr1", "#10=TIME_UNIT('second',.T.); #20=DURATION(<#10|#5>,ANY_NUMBER_VALUE(5.));"),
]

MIM_BASE = """
#1=APPLICATION_CONTEXT('support'); #2=PRODUCT_CONTEXT('',#1,''); #3=PRODUCT('D-1','manual',$,(#2));
#4=PRODUCT_DEFINITION_FORMATION('A',$,#3); #5=PRODUCT_DEFINITION_CONTEXT('',#1,'');
#6=PRODUCT_DEFINITION('v',$,#4,#5); #7=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#3));
#8=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));
"""
STAND_IN = "#10=DOCUMENT_TYPE('configuration controlled document%s'); #11=DOCUMENT('','',$,#10);"
FILE = "#10=DOCUMENT_TYPE(''); #11=DOCUMENT_REPRESENTATION_TYPE('digital',#20);"
RANGE = """#9=REPRESENTATION_CONTEXT('',''); #10=REPRESENTATION('',(#20,#11,#12),#9);
#11=MEASURE_REPRESENTATION_ITEM('lower limit',LENGTH_MEASURE(1.),#8);"""
UPPER = "#12=MEASURE_REPRESENTATION_ITEM('upper limit',LENGTH_MEASURE(2.),#8);"
BOTH_LIMITS = "#20=VALUE_RANGE('',SET_REPRESENTATION_ITEM((#11,#12)));"
LANGUAGES = """#10=LANGUAGE('de',$); #11=LANGUAGE('en',$); #12=CLASSIFICATION_ROLE('primary',$);
#13=CLASSIFICATION_ROLE('translated',$); #14=ATTRIBUTE_VALUE_ROLE('alternate language',$);"""
TRANSLATION = "#20=MULTI_LANGUAGE_ATTRIBUTE_ASSIGNMENT('name',LABEL('Handbuch'),#14,(#3));"
IN_GERMAN = "#21=ATTRIBUTE_LANGUAGE_ASSIGNMENT(#10,'attribute_value',#13,(#20));"
CONNECTOR = """#10=PRODUCT('C-1','plug',$,(#2)); #11=INTERFACE_CONNECTOR_%s('1',$,#10);
#12=INTERFACE_CONNECTOR_%s('2',$,<#10|#3>); #20=INTERFACE_CONNECTOR_%s('','',$,#11,#12);"""

MIM_CASES = [
    ("type", """#10=PRODUCT_AS_INDIVIDUAL('SN-1','',$,(#2)); #11=EFFECTIVITY('e'); #12=EFFECTIVITY_CONTEXT_ROLE('',$);
        #13=APPLIED_EFFECTIVITY_ASSIGNMENT(#11,(#3)); #20=APPLIED_EFFECTIVITY_CONTEXT_ASSIGNMENT(#13,#12,(<#10|#3>));"""),
    ("type", "#10=<CHARACTERIZED_PERSON('',$,|PERSON(>'1','Roe',$,$,$,$); #20=PROPERTY_DEFINITION('grade',$,#10);"),

    ("document_product_equivalence.wr1",
     STAND_IN % "" + "#20=DOCUMENT_PRODUCT_EQUIVALENCE(<'equivalence'|'same'>,$,#11,#3);"),
    ("document_product_equivalence.wr2", STAND_IN % "" + """#20=DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,#11,#3);
        #21=PRODUCT_RELATED_PRODUCT_CATEGORY(<'manual'|'document'>,$,(#3));"""),
    ("document_product_equivalence.wr3",
     STAND_IN % "< version|>" + "#20=DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,#11,#4);"),
    ("document_product_equivalence.wr4",
     STAND_IN % " <definition|version>" + "#20=DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,#11,#6);"),
    ("document_file.wr1", FILE + "#20=DOCUMENT_FILE('a.pdf','a',$,#10,<''|'a'>,$);"),
    ("document_file.wr2", FILE + "#20=DOCUMENT_FILE('a.pdf','a','b',#10,'',<$|''>);"),
    ("document_file.wr3", FILE + """#20=DOCUMENT_FILE('a.pdf','a',$,#10,'',$);
        #21=DOCUMENT_REPRESENTATION_TYPE(<'scanned'|'physical'>,#20);"""),
    ("value_range.wr1", RANGE + UPPER + "#20=VALUE_RANGE('',<SET|LIST>_REPRESENTATION_ITEM((#11,#12)));"),
    ("value_range.wr1", """#10=REPRESENTATION('',(#20,#11,#12),#13); #13=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#8));
        #11=VALUE_REPRESENTATION_ITEM('lower limit',LENGTH_MEASURE(1.));
        #12=<VALUE|MEASURE>_REPRESENTATION_ITEM('upper limit',LENGTH_MEASURE(2.)<|,#8>);""" + BOTH_LIMITS),
    ("value_range.wr2", RANGE + UPPER.replace("upper", "<upper|lower>") + BOTH_LIMITS),
    ("value_range.wr3", RANGE + UPPER.replace("#8", "<#8|#13>") + BOTH_LIMITS +
     "#13=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));"),
    ("subtype_exclusiveness_representation_item.wr1", """#10=REPRESENTATION('',(#20),#11);
        #11=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#8)); #20=(MEASURE_REPRESENTATION_ITEM()
        MEASURE_WITH_UNIT(LENGTH_MEASURE(1.),#8)REPRESENTATION_ITEM('')<|VALUE_REPRESENTATION_ITEM(LENGTH_MEASURE(1.))>);
        """),
    ("groupable_item.wr1 combination", """#10=GROUP('g',$);
        #11=<INTERFACE_CONNECTOR_DEFINITION('w',$,#4,#5)|(GROUP('h',$)PRODUCT_DEFINITION('w',$,#4,#5))>;
        #20=APPLIED_GROUP_ASSIGNMENT(#10,(#11));"""),
    ("person_and_organization_address.wr1", """#10=PERSON('1','Roe',$,$,$,$); #11=ORGANIZATION($,'Works',$);
        #12=ORGANIZATION($,'Yard',$); #13=PERSON_AND_ORGANIZATION(#10,<#11|#12>);
        #20=PERSON_AND_ORGANIZATION_ADDRESS($,$,$,$,'Hull',$,$,$,$,$,$,$,(#11),$,(#10),$);"""),
    ("language.wr1", "#20=LANGUAGE(<'en'|''>,$);"),
    ("attribute_language_assignment.wr1", LANGUAGES + """#15=CLASSIFICATION_ROLE('other',$);
        #20=ATTRIBUTE_LANGUAGE_ASSIGNMENT(#11,'name',<#12|#15>,(#3));"""),
    ("attribute_language_assignment.wr2", LANGUAGES + "#20=ATTRIBUTE_LANGUAGE_ASSIGNMENT(#11,<'name'|''>,#12,(#3));"),
    ("restrict_language_assignment_per_attribute.wr1", LANGUAGES + """
        #20=ATTRIBUTE_LANGUAGE_ASSIGNMENT(#11,'name',#12,(#3));
        #21=ATTRIBUTE_LANGUAGE_ASSIGNMENT(#11,<'description'|'name'>,#12,(#3));"""),
    ("multi_language_attribute_assignment.wr1",
     LANGUAGES.replace("alternate", "<alternate|other>") + TRANSLATION + IN_GERMAN),
    ("multi_language_attribute_assignment.wr2", LANGUAGES + TRANSLATION + IN_GERMAN.replace("#13", "<#13|#12>")),
    ("multi_language_attribute_assignment.wr3", LANGUAGES + TRANSLATION.replace("'name'", "<'name'|''>") + IN_GERMAN),
    ("multi_language_attribute_assignment.wr4", LANGUAGES + TRANSLATION + IN_GERMAN + """
        #22=MULTI_LANGUAGE_ATTRIBUTE_ASSIGNMENT('name',LABEL('Anleitung'),#14,(#3));
        #23=ATTRIBUTE_LANGUAGE_ASSIGNMENT(<#11|#10>,'attribute_value',#13,(#22));"""),
    ("multi_language_attribute_assignment.wr5",
     LANGUAGES + TRANSLATION + IN_GERMAN + "#22=ATTRIBUTE_LANGUAGE_ASSIGNMENT(<#11|#10>,'name',#12,(#3));"),
    ("interface_connector_design_to_planned.wr1", CONNECTOR % ("DESIGN", "AS_PLANNED", "DESIGN_TO_PLANNED")),
    ("interface_connector_design_to_realized.wr1", CONNECTOR % ("DESIGN", "AS_REALIZED", "DESIGN_TO_REALIZED")),
    ("interface_connector_planned_to_realized.wr1", CONNECTOR % ("AS_PLANNED", "AS_REALIZED", "PLANNED_TO_REALIZED")),
]


def broken_rules(schema: str, data: str, side: int) -> set[str]:
    """What step-validate finds with the good (1) or the bad (2) alternatives."""
    data = re.sub(r"<([^<|]*)\|([^>]*)>", lambda match: match[side], data)
    text = ("ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
            f"FILE_SCHEMA(('{schema}'));ENDSEC;DATA;{data}ENDSEC;END-ISO-10303-21;")
    report = json.loads(harness.run("step-validate", "--json", stdin=text.encode(), status=None).stdout)
    assert not report["unchecked"], report["unchecked"]
    return {".".join(filter(None, (problem["owner"], problem["rule"]))).lower() for problem in report["problems"]}


class Rules(unittest.TestCase):
    def check(self, schema: str, base: str, cases: list[tuple[str, str]]) -> None:
        for rule, data in cases:
            with self.subTest(rule=rule):
                self.assertEqual(broken_rules(schema, base + data, 1), set())
                self.assertEqual(broken_rules(schema, base + data, 2), set(rule.split()))

    def test_arm(self) -> None:
        self.check(ARM, ARM_BASE, ARM_CASES)

    def test_mim(self) -> None:
        self.check(MIM, MIM_BASE, MIM_CASES)

    def test_1295_admits_properties_but_not_what_1293_adds(self) -> None:
        data = """#10=APPROVAL_STATUS('approved'); #11=APPROVAL(#10,'release',$,$); #12=ASSIGNED_PROPERTY($,'mass',$,#4);
            #20=APPROVAL_ASSIGNMENT(#11,(<#12|#4>),$);"""
        self.check("AP239_PROPERTIES_ARM", ARM_BASE, [("type", data)])
        self.assertEqual(broken_rules(ARM, ARM_BASE + data, 2), set())


if __name__ == "__main__":
    harness.main()
