# Writes OUTPUT, a C++ file that holds the data files below ROOT (see base/embedded.hpp).
file(GLOB_RECURSE paths RELATIVE ${ROOT} ${ROOT}/draw/page/* ${ROOT}/schemas/* ${ROOT}/mappings/*)
list(SORT paths)
file(WRITE ${OUTPUT} "#include \"base/embedded.hpp\"\n\nusing namespace std::string_view_literals;\n\n"
  "std::span<const step::EmbeddedFile> step::embedded_files() {\n  static constexpr EmbeddedFile files[] = {\n")
foreach(path IN LISTS paths)
  file(READ ${ROOT}/${path} text)
  file(APPEND ${OUTPUT} "{\"${path}\"sv, R\"stepkit(${text})stepkit\"sv},\n")
endforeach()
list(LENGTH paths count)
file(APPEND ${OUTPUT} "{}};\n  return {files, ${count}};\n}\n")
