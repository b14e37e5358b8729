find_package(CLI11 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(DEFLATE REQUIRED IMPORTED_TARGET libdeflate)
pkg_check_modules(RE2 REQUIRED IMPORTED_TARGET re2)
pkg_check_modules(SERD REQUIRED IMPORTED_TARGET serd-0)
# Not as a target, whose flags would turn on threads of its own.
pkg_check_modules(SIMDJSON REQUIRED simdjson)
pkg_check_modules(XXHASH REQUIRED IMPORTED_TARGET libxxhash)
# Before 0.8 the target has no namespace.
set(yaml $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)

file(GLOB_RECURSE data_files CONFIGURE_DEPENDS draw/page/* schemas/* mappings/*)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
# The list is a dependency of its own, so that removing a data file also renews the result.
file(CONFIGURE OUTPUT embedded_files.list CONTENT "${data_files}")
add_custom_command(OUTPUT ${embedded}
  COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_SOURCE_DIR} -DOUTPUT=${embedded}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${data_files} cmake/embed.cmake ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.list
  COMMENT "Embedding schemas, mappings and the page of step-draw")

# One copy of the code and the schemas serves all tools.
add_library(stepkit SHARED ${embedded})
stepkit_add_unit(stepkit express express)
stepkit_add_unit(stepkit formats formats query grep stat)
stepkit_add_unit(stepkit reading base model part21)
stepkit_add_unit(stepkit diff diff)
stepkit_add_unit(stepkit map map)
# These spend most of their time in the units above.
stepkit_add_unit(stepkit jobs LIGHT classify draw edit editing set)
stepkit_add_unit(stepkit product LIGHT classes extract product tree validate)
stepkit_add_unit(stepkit interfaces LIGHT cli schema stepkit)
set_target_properties(stepkit PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0 DEFINE_SYMBOL "")
target_compile_features(stepkit PUBLIC cxx_std_20)
target_compile_definitions(stepkit PRIVATE STEPKIT_VERSION="${PROJECT_VERSION}")
target_include_directories(stepkit INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(stepkit SYSTEM PRIVATE ${SIMDJSON_INCLUDE_DIRS})
target_precompile_headers(stepkit PRIVATE ${STEPKIT_COMMON_HEADERS} model/model.hpp)
target_link_libraries(stepkit
  PUBLIC $<BUILD_INTERFACE:stepkit-options>
  PRIVATE CLI11::CLI11 Iconv::Iconv nlohmann_json::nlohmann_json PkgConfig::DEFLATE PkgConfig::RE2
          PkgConfig::SERD PkgConfig::XXHASH pugixml::pugixml ${SIMDJSON_LINK_LIBRARIES} Threads::Threads
          ${yaml} ZLIB::ZLIB)

if(STEPKIT_SHAPE)
  include(cmake/shape.cmake)
endif()
