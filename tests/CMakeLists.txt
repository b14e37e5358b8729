find_package(doctest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(STEPKIT_SHARED ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "Reference files; tests that need them skip without")

# Every test finds the tools on its PATH, and none sees the schemas of the user who runs it.
function(stepkit_add_test name)
  add_test(NAME ${name} COMMAND ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/tests)
  set(environment
    "PATH=${PROJECT_BINARY_DIR}/bin:${CMAKE_CURRENT_BINARY_DIR}/bin:$ENV{PATH}"
    SHARED=${STEPKIT_SHARED} SOURCE=${PROJECT_SOURCE_DIR} BUILD=${PROJECT_BINARY_DIR}
    SANITIZE=${STEPKIT_SANITIZE} STEP_SCHEMA_PATH= SOURCE_DATE_EPOCH=
    XDG_DATA_HOME=${CMAKE_CURRENT_BINARY_DIR}/no-data
    PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support PYTHONDONTWRITEBYTECODE=1)
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77 TIMEOUT 600)
endfunction()

add_executable(unit-tests unit/main.cpp)
file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/unit unit/*)
list(REMOVE_ITEM folders main.cpp)
foreach(folder IN LISTS folders)
  stepkit_add_unit(unit-tests ${folder} unit/${folder})
endforeach()
target_include_directories(unit-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(unit-tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
# Test code is not worth the time that optimising it takes.
target_compile_options(unit-tests PRIVATE -O0)
target_precompile_headers(unit-tests PRIVATE ${STEPKIT_COMMON_HEADERS})
target_link_libraries(unit-tests PRIVATE stepkit doctest::doctest)
set_target_properties(unit-tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY bin)

add_subdirectory(occt)

file(GLOB_RECURSE unit_tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} unit/*_test.cpp)
foreach(test IN LISTS unit_tests)
  stepkit_add_test(${test} unit-tests --source-file=*${test})
  set_tests_properties(${test} PROPERTIES SKIP_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()

file(GLOB_RECURSE transcripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} cli/*.t)
foreach(test IN LISTS transcripts)
  stepkit_add_test(${test} ${Python3_EXECUTABLE} support/transcript.py ${test})
endforeach()

file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} system/*_test.py)
foreach(test IN LISTS scripts)
  stepkit_add_test(${test} ${Python3_EXECUTABLE} ${test})
endforeach()

add_subdirectory(fuzz)
