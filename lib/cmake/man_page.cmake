# Writes OUTPUT, the manual page for SOURCE, a Markdown file called NAME.SECTION.md.
cmake_path(GET SOURCE FILENAME file)
string(REGEX MATCH "^(.*)\\.([0-9])\\.md$" _ ${file})
string(TOUPPER ${CMAKE_MATCH_1} title)
execute_process(
  COMMAND ${LOWDOWN} -s -Tman --out-no-smarty --nroff-nolinks --parse-no-autolink --parse-no-super
          --parse-no-intraemph -M title=${title} -M section=${CMAKE_MATCH_2} -M date=${DATE} ${SOURCE}
  OUTPUT_VARIABLE page COMMAND_ERROR_IS_FATAL ANY)

# Terminals have no typewriter font, so literal text is bold, as in other pages.
string(REGEX REPLACE "\\\\f(C|\\(C[RBI]|\\[C[RBI]\\])" "\\\\fB" page "${page}")
# whatis(1) needs a heading on one line.
string(REGEX REPLACE "\n(\\.S[HS])\n" "\n\\1 " page "${page}")
string(REGEX REPLACE "(\n\\.S[HS] [^\n]*\n)\\.[LP]P\n" "\\1" page "${page}")
string(REGEX REPLACE "\n(\\.[LP]P\n)?([^\n]*)\n\\.if n \\\\\n\\.sp -1v\n\\.if t \\\\\n\\.sp -0.25v\n\\.IP \"\" [0-9]+n\n"
  "\n.TP\n\\2\n" page "${page}")
# A cell is too narrow to be justified.
string(REPLACE "\n.TS\n" "\n.na\n.TS\n" page "${page}")
string(REPLACE "\n.TE\n" "\n.TE\n.ad\n" page "${page}")
# groff may set a plain hyphen as another character, which would spoil a copied option.
string(REGEX REPLACE "^(.*\n\\.TH [^\n]*\n)(.*)" "\\1" head "${page}")
string(REPLACE "${head}" "" page "${page}")
string(REPLACE "-" "\\-" page "${page}")
# In a request it is a minus sign, and must stay one.
string(REPLACE "\n.sp \\-" "\n.sp -" page "${page}")
file(WRITE ${OUTPUT} "${head}${page}")
