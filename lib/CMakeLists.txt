find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
include(cmake/dependencies.cmake)

file(GLOB_RECURSE data_files CONFIGURE_DEPENDS draw/page/* schemas/* mappings/*)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.cpp)
# The list is a dependency of its own, so that removing a data file also renews the result.
file(CONFIGURE OUTPUT embedded_files.list CONTENT "${data_files}")
add_custom_command(OUTPUT ${embedded}
  COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_SOURCE_DIR} -DOUTPUT=${embedded}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${data_files} cmake/embed.cmake ${CMAKE_CURRENT_BINARY_DIR}/embedded_files.list
  COMMENT "Embedding schemas, mappings and the page of step-draw")

add_library(stepkit STATIC ${embedded})
stepkit_add_sources(stepkit ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_features(stepkit PUBLIC cxx_std_20)
target_compile_definitions(stepkit PRIVATE STEPKIT_VERSION="${PROJECT_VERSION}")
# With these and --gc-sections a tool keeps, and loads, only the libraries that it calls.
target_compile_options(stepkit PRIVATE -ffunction-sections -fdata-sections)
target_include_directories(stepkit
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(stepkit
  PUBLIC fmt::fmt
  PRIVATE $<BUILD_INTERFACE:CLI11::CLI11> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> Iconv::Iconv
          PkgConfig::RE2 PkgConfig::XXHASH pugixml::pugixml Threads::Threads yaml-cpp ZLIB::ZLIB)
