# How sources are compiled and linked, so that a clean build is quick.
include(CheckCXXSourceCompiles)
include(CheckLinkerFlag)

# The headers that nearly every unit needs are parsed once. Only units with the same options can share them.
add_library(stepkit-options INTERFACE)
target_compile_options(stepkit-options INTERFACE -fPIC -fvisibility-inlines-hidden)
target_include_directories(stepkit-options INTERFACE ${PROJECT_SOURCE_DIR}/lib)
find_package(fmt REQUIRED)
target_link_libraries(stepkit-options INTERFACE fmt::fmt)
set(STEPKIT_COMMON_HEADERS
  <algorithm> <array> <cmath> <deque> <filesystem> <functional> <map> <memory> <mutex> <numeric> <optional> <set>
  <span> <string> <unordered_map> <unordered_set> <variant> <vector> <fmt/format.h>)

# Adds those of the flags that the toolchain knows.
function(stepkit_try_flags target kind)
  foreach(flag IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER STEPKIT_HAS${flag} known)
    if(kind STREQUAL LINK)
      check_linker_flag(CXX ${flag} ${known})
      target_link_options(${target} INTERFACE $<$<BOOL:${${known}}>:${flag}>)
    else()
      set(CMAKE_REQUIRED_FLAGS "-Werror ${flag}")
      check_cxx_source_compiles("int main() {}" ${known})
      unset(CMAKE_REQUIRED_FLAGS)
      target_compile_options(${target} INTERFACE $<$<BOOL:${${known}}>:${flag}>)
    endif()
  endforeach()
endfunction()
# The library's calls of its own functions are then as direct as in a program, and cost no look-up at the start.
stepkit_try_flags(stepkit-options COMPILE -fno-semantic-interposition)
stepkit_try_flags(stepkit-options LINK LINKER:--as-needed LINKER:-Bsymbolic-functions)

# Adds every .cpp file below the folders to `target`. They form one unity group, so that the templates that they
# share are instantiated once. A LIGHT group is optimised less, unless the build type asks for less already.
function(stepkit_add_unit target group)
  cmake_parse_arguments(PARSE_ARGV 2 unit LIGHT "" "")
  list(TRANSFORM unit_UNPARSED_ARGUMENTS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  if(target STREQUAL stepkit)
    list(FILTER sources EXCLUDE REGEX /cli/shape/[^/]*$)
  endif()
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${STEPKIT_UNITY} UNITY_BUILD_MODE GROUP)
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
  if(unit_LIGHT AND CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_CXX_FLAGS_RELEASE MATCHES "-O[23]")
    # A source with options of its own would leave its group, so the group's file gets them.
    set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx
      PROPERTIES COMPILE_OPTIONS -O1)
  endif()
endfunction()
