Listing, narrowing and explaining.

  $ cp "$DATA"/classify/trolleys.stp t.stp
  $ with() { local lines=$1; shift; { head -n -2 t.stp; echo "$lines"; tail -2 t.stp; } | step-classify "$@"; }
  $ step-classify t.stp
  class	class_name	member	member_name	inferred	class_id	member_id	attribute
  #10	Hardware	#21	red trolley	true		T-1	
  #10	Hardware	#31	left wheel	true		W-1	
  #10	Hardware	#41	right wheel	true		W-2	
  #11	Trolley	#21	red trolley	false		T-1	
  #12	Wheel	#31	left wheel	false		W-1	
  #12	Wheel	#41	right wheel	false		W-2	
  #14	Trolley wheel	#33	left	false		1	
  #14	Trolley wheel	#43	right	false		2	
  $ step-classify --json --explain --class hardware --member W-1 t.stp
  [
  {"class":10,"class_name":"Hardware","member":31,"member_name":"left wheel","inferred":true,"class_id":null,"member_id":"W-1","attribute":null,"because":[32,13]}
  ]
  $ step-classify --explain --class '#10' --member 'PRODUCT_AS_REALIZED[of_product.name~^r]' t.stp
  'red trolley' #21 is in 'Hardware' #10
    #22: 'red trolley' #21 is in 'Trolley' #11
    #13: 'Hardware' #10 is divided into 'Trolley' #11 and 'Wheel' #12
  'right wheel' #41 is in 'Hardware' #10
    #42: 'right wheel' #41 is in 'Wheel' #12
    #13: 'Hardware' #10 is divided into 'Trolley' #11 and 'Wheel' #12
  $ step-classify --class Wheels t.stp
  t.stp: warning: 'Wheels' is no class
  hint: did you mean Wheel?
  class	class_name	member	member_name	inferred	class_id	member_id	attribute
  [1]
  $ step-classify --hierarchy t.stp
  class	class_name	members	relation	superclass	depth	repeated	class_id	library
  #10	Hardware	3			0	false		
  #11	  Trolley	1	complement	#10	1	false		
  #12	  Wheel	2	complement	#10	1	false		
  #14	Trolley wheel	2			0	false		

Inferred memberships are stated once.

  $ step-classify --infer t.stp | tee stated.stp | tail -5
  #51=CLASSIFICATION(#10,#4,#21);
  #52=CLASSIFICATION(#10,#4,#31);
  #53=CLASSIFICATION(#10,#4,#41);
  ENDSEC;
  END-ISO-10303-21;
  $ step-classify --infer stated.stp | cmp - stated.stp

Hardware that is not among all the trolleys is a wheel.

  $ spare="#60=PRODUCT_AS_REALIZED('2',\$,#40);#61=CLASSIFICATION(#10,#4,#60);"
  $ with "$spare" --member '#60'
  class	class_name	member	member_name	inferred	class_id	member_id	attribute
  #10	Hardware	#60	right wheel	false		W-2	
  $ with "$spare #62=COMPLETE_MEMBERSHIP_OF_NON_EMPTY_SET(#11,#4,(#21));" --member '#60' --class Wheel --explain
  'right wheel' #60 is in 'Wheel' #12
    #61: 'right wheel' #60 is in 'Hardware' #10
    #13: 'Hardware' #10 is divided into 'Trolley' #11 and 'Wheel' #12
    #62: 'Trolley' #11 has no member but 'red trolley' #21

Subclasses are members of a power set. A cycle of subsets ends the tree.

  $ with "#60=CLASS('Kind of hardware',\$);#61=POWER_SET('','',\$,#10,#60);" --class '#60' --explain
  'Hardware' #10 is in 'Kind of hardware' #60
    #61: the members of 'Kind of hardware' #60 are the subsets of 'Hardware' #10
  'Trolley' #11 is in 'Kind of hardware' #60
    #13: 'Hardware' #10 is divided into 'Trolley' #11 and 'Wheel' #12
    #61: the members of 'Kind of hardware' #60 are the subsets of 'Hardware' #10
  'Wheel' #12 is in 'Kind of hardware' #60
    #13: 'Hardware' #10 is divided into 'Trolley' #11 and 'Wheel' #12
    #61: the members of 'Kind of hardware' #60 are the subsets of 'Hardware' #10
  $ with "#60=SUBSET('','',\$,#10,#12);" --hierarchy --class Hardware
  <stdin>:23:1: warning: contradiction about 'red trolley' #21; nothing is inferred from it
  hint: --check names the instances that cause it
  class	class_name	members	relation	superclass	depth	repeated	class_id	library
  #10	Hardware	2			0	false		
  #11	  Trolley	1	complement	#10	1	false		
  #12	  Wheel	2	complement	#10	1	false		
  #10	    Hardware	2	subset	#12	2	true		

A contradiction is named by --check, and keeps no other thing from its classes.

  $ step-classify --check t.stp
  $ with "#60=CLASSIFICATION(#11,#4,#31);" --check
  <stdin>:26:1: error: contradiction about 'left wheel' #31
    #32: 'left wheel' #31 is in 'Wheel' #12
    #60: 'left wheel' #31 is in 'Trolley' #11
    #13: 'Hardware' #10 is divided into 'Trolley' #11 and 'Wheel' #12
  [1]
  $ with "#60=CLASSIFICATION(#11,#4,#31);" --class Hardware
  <stdin>:26:1: warning: contradiction about 'left wheel' #31; nothing is inferred from it
  hint: --check names the instances that cause it
  class	class_name	member	member_name	inferred	class_id	member_id	attribute
  #10	Hardware	#21	red trolley	true		T-1	
  #10	Hardware	#41	right wheel	true		W-2	
  $ with "#60=PROPER_SUBSET('','',\$,#10,#12);" --check --json
  [
  {"id":21,"line":23,"severity":"error","message":"contradiction about 'red trolley' #21","because":[22,13,60]},
  {"id":60,"line":37,"severity":"error","message":"contradiction about the proper subset 'Hardware' #10","because":[13,60]}
  ]
  [1]

A statement with a missing class is not read as a smaller one.

  $ with "#60=UNION('','',\$,(#11,#99),#10);" --class Trolley
  <stdin>:37:1: warning: reference to #99, which is not defined
  <stdin>:37:1: warning: #60 (UNION) is left out: a class or a member is missing
  class	class_name	member	member_name	inferred	class_id	member_id	attribute
  #11	Trolley	#21	red trolley	false		T-1	

The ends of a relationship: unknown is a warning, and impossible an error.

  $ grep -v '^#42=' t.stp | step-classify --check
  <stdin>:32:1: warning: the part of #43, 'right wheel' #41, is not known to be in 'Wheel' #12
    #44: 'right' #43 is in 'Trolley wheel' #14
    #14: the part of each member of 'Trolley wheel' #14 is in 'Wheel' #12
  $ grep -v '^#42=' t.stp | step-classify --check --strict > /dev/null
  [1]
  $ sed 's/^#42=CLASSIFICATION(#12/#42=CLASSIFICATION(#11/' t.stp | step-classify --check -q
  <stdin>:33:1: error: the part of #43, 'right wheel' #41, cannot be in 'Wheel' #12
    #44: 'right' #43 is in 'Trolley wheel' #14
    #14: the part of each member of 'Trolley wheel' #14 is in 'Wheel' #12
    #42: 'right wheel' #41 is in 'Trolley' #11
    #13: 'Hardware' #10 is divided into 'Trolley' #11 and 'Wheel' #12
  [1]
  $ sed '/^#42=/d; s/#21,#31/#41,#31/' t.stp | step-classify --check -q
  <stdin>:32:1: error: the part of #43, 'right wheel' #41, cannot be in 'Wheel' #12
    #44: 'right' #43 is in 'Trolley wheel' #14
    #14: the part of each member of 'Trolley wheel' #14 is in 'Wheel' #12
    #34: 'left' #33 is in 'Trolley wheel' #14
    #14: the whole of each member of 'Trolley wheel' #14 is in 'Trolley' #11
    #13: 'Hardware' #10 is divided into 'Trolley' #11 and 'Wheel' #12
  [1]

Cardinalities: too many contradict, and too few only once the class is closed.

  $ with "#60=COMPOSITION_OF_INDIVIDUAL_PRODUCT('3','again',\$,#21,#41);#61=CLASSIFICATION(#14,#4,#60);" --check
  <stdin>:23:1: error: 'red trolley' #21 is the whole of 3 members of 'Trolley wheel' #14, where the cardinality is 2
    #16: each whole has 2 of the relationships in 'Trolley wheel' #14
    #34: 'left' #33 is in 'Trolley wheel' #14
    #44: 'right' #43 is in 'Trolley wheel' #14
    #61: 'again' #60 is in 'Trolley wheel' #14
  <stdin>:31:1: error: 'right wheel' #41 is the part of 2 members of 'Trolley wheel' #14, where the cardinality is 0 or 1
    #18: each part has 0 or 1 of the relationships in 'Trolley wheel' #14
    #44: 'right' #43 is in 'Trolley wheel' #14
    #61: 'again' #60 is in 'Trolley wheel' #14
  [1]
  $ grep -v '^#44=' t.stp | step-classify --check
  <stdin>:23:1: warning: 'red trolley' #21 is known as the whole of 1 member of 'Trolley wheel' #14, where the cardinality is 2
    #16: each whole has 2 of the relationships in 'Trolley wheel' #14
    #34: 'left' #33 is in 'Trolley wheel' #14
  $ sed 's/^#44=.*/#44=COMPLETE_MEMBERSHIP_OF_NON_EMPTY_SET(#14,#4,(#33));/' t.stp | step-classify --check
  <stdin>:23:1: error: 'red trolley' #21 is the whole of 1 member of 'Trolley wheel' #14, where the cardinality is 2
    #16: each whole has 2 of the relationships in 'Trolley wheel' #14
    #34: 'left' #33 is in 'Trolley wheel' #14
    #44: 'Trolley wheel' #14 has no member but 'left' #33
  [1]

The ARM has the same members and ends, but no bounds.

  $ step-map -q --arm t.stp > arm.stp
  $ step-classify arm.stp | cut -f 2,4,5 | diff - <(step-classify t.stp | cut -f 2,4,5)
  $ step-classify --check --csv arm.stp
  id,line,severity,message,because
  #16,16,warning,the cardinality #16 cannot be checked: its space does not say which counts it allows,
  #18,18,warning,the cardinality #18 cannot be checked: its space does not say which counts it allows,

One shift cannot have two ever smaller proper subsets. Nothing follows from those statements; the rest still counts.

  $ cat > shifts.stp <<'END'
  > ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');
  > FILE_SCHEMA(('FUNCTIONAL_DATA_AND_SCHEMATIC_REPRESENTATION_ARM'));ENDSEC;DATA;
  > #1=ACTIVITY_METHOD('m',$,'a','b');
  > #2=CLASS_OF_ACTIVITY('Shift','Shift',$,#1,'Shift','Shift',$);
  > #3=CLASS_OF_ACTIVITY('Late','Late',$,#1,'Late','Late',$);
  > #4=CLASS_OF_ACTIVITY('Night','Night',$,#1,'Night','Night',$);
  > #5=CLASS_OF_ACTIVITY('Repair','Repair',$,#1,'Repair','Repair',$);
  > #6=CLASS_OF_ACTIVITY('Work','Work',$,#1,'Work','Work',$);
  > #7=INDIVIDUAL_ACTIVITY('monday','monday',$,#1);
  > #8=COMPLETE_MEMBERSHIP(#2,(#7));#9=PROPER_SUBSET('a','a','',#3,#2);#10=PROPER_SUBSET('b','b','',#4,#3);
  > #11=COMPLETE_MEMBERSHIP(#5,(#7));#12=PROPER_SUBSET('c','c','',#5,#6);
  > ENDSEC;END-ISO-10303-21;
  > END
  $ step-classify --explain shifts.stp
  shifts.stp:10:33: warning: contradiction about the proper subset 'Late' #3; nothing is inferred from it
  hint: --check names the instances that cause it
  'monday' #7 is in 'Shift' #2
    #8: 'monday' #7 is in 'Shift' #2
  'monday' #7 is in 'Repair' #5
    #11: 'monday' #7 is in 'Repair' #5
  'monday' #7 is in 'Work' #6
    #11: 'monday' #7 is in 'Repair' #5
    #12: 'Repair' #5 is a proper subset of 'Work' #6
  $ step-classify -q --infer shifts.stp | grep CLASSIFICATION
  #13=CLASSIFICATION(#7,#6);
