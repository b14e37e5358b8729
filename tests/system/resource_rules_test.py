"""The rules of the resource schemas, each with a case that keeps it and one that breaks it."""

import json
import re

import harness

# What the cases refer to. Each case has the numbers from #100 to itself.
COMMON = """
#1=CARTESIAN_POINT('',(0.,0.,0.)); #2=CARTESIAN_POINT('',(1.,0.,0.)); #3=CARTESIAN_POINT('',(0.,0.));
#4=DIRECTION('',(0.,0.,1.)); #5=DIRECTION('',(1.,0.)); #6=AXIS2_PLACEMENT_3D('',#1,$,$);
#7=POLYLINE('',(#1,#2)); #8=PLANE('',#6); #9=VERTEX_POINT('',#1); #10=VERTEX_POINT('',#2);
#11=EDGE_CURVE('',#9,#10,#7,.T.); #12=ORIENTED_EDGE('',*,*,#11,.T.); #13=ORIENTED_EDGE('',*,*,#11,.F.);
#14=VERTEX_LOOP('',#9); #15=FACE_OUTER_BOUND('',#14,.T.);
#20=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.)); #21=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.));
#22=(NAMED_UNIT(*)SI_UNIT($,.SECOND.)TIME_UNIT()); #23=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#20);
#24=DERIVED_UNIT_ELEMENT(#20,1.); #25=DERIVED_UNIT_ELEMENT(#21,1.); #26=COORDINATED_UNIVERSAL_TIME_OFFSET(0,$,.EXACT.);
#30=APPLICATION_CONTEXT(''); #31=PRODUCT_CONTEXT('',#30,''); #32=PRODUCT_DEFINITION_CONTEXT('',#30,'');
#33=PRODUCT('','',$,(#31)); #34=PRODUCT_DEFINITION_FORMATION('A',$,#33); #35=PRODUCT_DEFINITION('a',$,#34,#32);
#36=PRODUCT_DEFINITION('b',$,#34,#32); #37=PRODUCT_DEFINITION('c',$,#34,#32);
#38=PRODUCT_CATEGORY('a',$); #39=PRODUCT_CATEGORY('b',$); #40=PRODUCT_CATEGORY('c',$);
#41=GEOMETRIC_REPRESENTATION_CONTEXT('','',3); #42=SHAPE_REPRESENTATION('',(#6),#41);
"""

SPLINE = "B_SPLINE_CURVE_WITH_KNOTS('',1,(#1,#2),.UNSPECIFIED.,.F.,.F.,{},.UNSPECIFIED.)"

# A rule, and instances in which {kept|broken} gives both forms.
CASES = [
    ("direction.wr1", "DIRECTION('',(0.,{1.|0.}))"),
    ("direction.wr1", "DIRECTION('',(0.,0.,{-1.E-30|0.}))"),
    ("vector.wr1", "VECTOR('',#4,{0.|-1.})"),
    ("axis2_placement_3d.wr1", "AXIS2_PLACEMENT_3D('',{#1|#3},$,$)"),
    ("axis2_placement_3d.wr3", "AXIS2_PLACEMENT_3D('',#1,$,{#4|#5})"),
    ("axis2_placement_3d.wr4", "AXIS2_PLACEMENT_3D('',#1,#4,#101);#101=DIRECTION('',({1.|0.},0.,-2.))"),
    ("line.wr1", "LINE('',{#1|#3},#101);#101=VECTOR('',#4,1.)"),
    ("positive_length_measure.wr1", "CIRCLE('',#6,{1.|0.})"),
    ("trimmed_curve.wr1", "TRIMMED_CURVE('',#7,(#1,{PARAMETER_VALUE(0.)|#2}),(#2),.T.,.CARTESIAN.)"),
    ("composite_curve.wr1", "COMPOSITE_CURVE('',(#101,#102),.F.);#101=COMPOSITE_CURVE_SEGMENT({.CONTINUOUS.|.DISCONTINUOUS.},.T.,#7);"
                            "#102=COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.T.,#7)"),
    ("b_spline_curve_with_knots.wr1", SPLINE.format("(2,{2|1}),(0.,1.)")),
    ("b_spline_curve_with_knots.wr1", SPLINE.format("(2,2),(0.,{1.|0.})")),
    ("b_spline_curve_with_knots.wr1", SPLINE.format("({2,2|3,1}),(0.,1.)")),
    ("surface_curve.wr2", "SURFACE_CURVE('',#7,(#8),{.CURVE_3D.|.PCURVE_S1.})"),
    ("compatible_dimension.wr1", "SHAPE_REPRESENTATION('',(#101),#41);#101=POLYLINE('',(#1,{#2|#3}))"),
    ("edge_loop.wr1", "EDGE_LOOP('',(#12{,#13|}))"),
    ("path.wr1", "PATH('',(#12,#101));#101=ORIENTED_EDGE('',*,*,#11,{.F.|.T.})"),
    ("path.wr1", "ORIENTED_PATH('',*,#101,.F.);#101=PATH('',(#12,#102));#102=ORIENTED_EDGE('',*,*,#11,{.F.|.T.})"),
    ("face.wr2", "ADVANCED_FACE('',(#15,#101),#8,.T.);#101=FACE{|_OUTER}_BOUND('',#14,.T.)"),
    ("torus.wr1", "TORUS('',#101,2.,{1.|2.});#101=AXIS1_PLACEMENT('',#1,$)"),
    ("mapped_item.wr1", "MAPPED_ITEM('',#101,#103);#101=REPRESENTATION_MAP(#6,{#42|#102});#102=SHAPE_REPRESENTATION('',(#6,#100),#41);"
                        "#103=AXIS2_PLACEMENT_3D('',#2,$,$)"),
    # A target that is also an item of the mapped representation is no cycle. AP242 agrees; AP214's function takes it for one.
    ("mapped_item.wr1", "MAPPED_ITEM('',#101,#6);#101=REPRESENTATION_MAP(#6,{#42|#102});#102=SHAPE_REPRESENTATION('',(#6,#100),#41)"),
    ("colour_rgb.wr2", "COLOUR_RGB('',0.,{1.|255.},0.)"),
    ("draughting_pre_defined_colour.wr1", "DRAUGHTING_PRE_DEFINED_COLOUR('{red|mauve}')"),
    ("calendar_date.wr1", "CALENDAR_DATE(2026,31,{1|2})"),
    ("calendar_date.wr1", "CALENDAR_DATE({2000|1900},29,2)"),
    ("ordinal_date.wr1", "ORDINAL_DATE({2024|2023},366)"),
    ("local_time.wr1", "LOCAL_TIME(12,{0|$},30.,#26)"),
    ("coordinated_universal_time_offset.wr3", "COORDINATED_UNIVERSAL_TIME_OFFSET(0,30,{.AHEAD.|.EXACT.})"),
    ("person.wr1", "PERSON('p',$,{'Ada'|$},$,$,$)"),
    ("address.wr1", "ADDRESS($,$,$,$,$,$,$,$,$,$,$,{'1'|$})"),
    ("length_unit.wr1", "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,{.METRE.|.SECOND.}))"),
    # AP214 derives the dimensions of a converted unit, and AP242 states them.
    ("length_unit.wr1", "(CONVERSION_BASED_UNIT('inch',{#23|#101})LENGTH_UNIT()NAMED_UNIT(*));#101=MEASURE_WITH_UNIT(MASS_MEASURE(1.),#21)"),
    ("length_unit.wr1", "(CONVERSION_BASED_UNIT('inch',#23)LENGTH_UNIT()NAMED_UNIT(#101));#101=DIMENSIONAL_EXPONENTS({1.|0.},0.,0.,0.,0.,0.,0.)"),
    ("area_unit.wr1", "AREA_UNIT((#101));#101=DERIVED_UNIT_ELEMENT(#20,{2.|3.})"),
    ("force_unit.wr1", "SI_FORCE_UNIT((#24,#25,#101),*,$,.NEWTON.);#101=DERIVED_UNIT_ELEMENT(#22,{-2.|-1.})"),
    ("derived_unit.wr1", "DERIVED_UNIT((#24{,#25|}))"),
    ("measure_with_unit.wr1", "MEASURE_WITH_UNIT(MASS_MEASURE(1.),{#21|#20})"),
    ("measure_with_unit.wr1", "MEASURE_WITH_UNIT({COUNT|POSITIVE_LENGTH}_MEASURE(1.),#21)"),
    ("uncertainty_measure_with_unit.wr1", "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({1.E-6|0.}),#20,'',$)"),
    ("product_definition.wr1", "NAME_ATTRIBUTE('x',#35);#101=NAME_ATTRIBUTE('y',{#36|#35})"),
    ("product_definition_formation.ur1", "PRODUCT_DEFINITION_FORMATION('{B|A}',$,#33)"),
    ("product_definition_usage.wr1", "NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#35,#36,$);#101=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#36,{#37|#35},$)"),
    ("product_category_relationship.wr1", "PRODUCT_CATEGORY_RELATIONSHIP('',$,#38,#39);#101=PRODUCT_CATEGORY_RELATIONSHIP('',$,#39,{#40|#38})"),
]


def validate(instances: str) -> dict:
    text = ("ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','2026-01-01T00:00:00',(''),(''),'','','');"
            f"FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;DATA;{COMMON}{instances};ENDSEC;END-ISO-10303-21;")
    return json.loads(harness.run("step-validate", "--json", "--skip", "shells,orphans,units", stdin=text.encode(), status=None).stdout)


class ResourceRules(harness.TestCase):
    def test_each_case_keeps_and_breaks_its_rule(self) -> None:
        for rule, instances in CASES:
            kept, broken = (validate("#100=" + re.sub(r"\{(.*?)\|(.*?)\}", form, instances)) for form in (r"\1", r"\2"))
            with self.subTest(rule=rule, instances=instances):
                self.assertEqual(kept["problems"], [])
                self.assertEqual({f"{each['owner']}.{each['rule']}".lower() for each in broken["problems"]}, {rule})

    def test_a_cycle_of_mappings_is_found_at_any_length(self) -> None:
        def chain(length: int, last: int) -> str:
            return ";".join(f"#{n}=SHAPE_REPRESENTATION('',(#6,#{n + 1}),#41);#{n + 1}=MAPPED_ITEM('',#{n + 2},#6);"
                            f"#{n + 2}=REPRESENTATION_MAP(#6,#{n + 3 if n + 3 < 100 + 3 * length else last})"
                            for n in range(100, 100 + 3 * length, 3))

        for length in 2, 7, 8, 50:
            with self.subTest(length):
                self.assertEqual(validate(chain(length, 42))["problems"], [])
                # The first item only leads to the cycle.
                self.assertEqual([each["id"] for each in validate(chain(length, 103))["problems"]], list(range(104, 100 + 3 * length, 3)))
        deep = validate(chain(5000, 42))
        self.assertEqual((deep["problems"], len(deep["unchecked"])), ([], len(validate(chain(2, 42))["unchecked"])))


harness.main()
