# What a project might keep up to date from its CAD exports: `make` checks each .stp file here, and writes its
# bill of materials, its properties and its classified parts to out/.

# Without pipefail only the last tool of a pipeline would count.
SHELL := bash
.SHELLFLAGS := -o pipefail -c

models := $(basename $(wildcard *.stp))

all: $(foreach model,$(models),$(addprefix out/$(model).,report.xml bom.csv properties.csv parts.json))

out/%.report.xml: %.stp | out
	step-validate --junit $< -o $@

out/%.bom.csv: %.stp | out
	step-tree --bom --csv $< -o $@

out/%.properties.csv: %.stp | out
	step-props --csv $< -o $@

out/%.parts.json: %.stp fasteners.yaml | out
	step-map --arm $< | step-classify --rules fasteners.yaml -o $@

out:
	mkdir out

clean:
	rm -rf out

.PHONY: all clean
# An invalid file still gets its report, which must not pass for up to date.
.DELETE_ON_ERROR:
