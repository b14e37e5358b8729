# A small plant in all five modules. `make` validates, maps, classifies and draws it into out/.
#
#   plant.stp     equipment, maintenance work and the diagram: the MIM of parts 421, 1169 and 1205
#   pump.arm.stp  the data sheet of a pump: the ARM of parts 1293 and 1295
#   spares.yaml   rules that put some of the equipment into further classes
#   diagram.svg   what step-draw makes of plant.stp
#   source/       the program that wrote plant.stp; after changing it, run `make refresh`

.PHONY: all validate map classify draw refresh clean
.DELETE_ON_ERROR:

all: validate map classify draw

validate: plant.stp pump.arm.stp out/plant.arm.stp out/pump.stp out/spares.stp
	for file in $^; do step-validate $$file || exit; done

map: out/plant.arm.stp out/pump.stp
classify: out/members.csv
draw: out/diagram.svg out/diagram.html

# The ARM has no geometry, so step-map counts the curves and styles that it leaves behind.
out/plant.arm.stp: plant.stp | out
	step-map --arm $< -o $@

out/pump.stp: pump.arm.stp | out
	step-map --mim --strict $< -o $@

out/spares.stp: plant.stp spares.yaml | out
	step-classify --rules spares.yaml $< -o $@

out/members.csv: out/spares.stp
	step-classify --check $<
	step-classify --csv $< > $@

out/diagram.svg: plant.stp | out
	step-draw $< -o $@

out/diagram.html: plant.stp | out
	step-draw --html $< -o $@

out:
	mkdir $@

refresh:
	python3 -B source/plant.py > plant.stp
	step-draw plant.stp -o diagram.svg

clean:
	rm -rf out
