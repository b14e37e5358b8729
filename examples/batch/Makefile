# Counts the contents of every STEP file below ARCHIVE into all.jsonl:
#
#   make -j"$(nproc)" ARCHIVE=/path/to/files
#
# Only new and changed files are read again. A file that cannot be read gets a line with "error", and the rest
# go on. make cannot handle names with blanks, colons or dollar signs; with-parallel can.

ARCHIVE ?= .
files := $(sort $(shell cd '$(ARCHIVE)' && find . -type f \( -iname '*.stp' -o -iname '*.step' -o -iname '*.ifc' \)))
here := $(dir $(lastword $(MAKEFILE_LIST)))

all.jsonl: $(files:./%=results/%.json)
	find results -name '*.json' -print0 | sort -z | xargs -0 cat >$@

results/%.json: $(ARCHIVE)/%
	@mkdir -p '$(@D)'
	$(here)stat-or-error '$<' >'$@'

.DELETE_ON_ERROR:
