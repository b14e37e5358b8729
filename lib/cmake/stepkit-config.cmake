# For find_package(stepkit): defines the target stepkit::stepkit.
include(${CMAKE_CURRENT_LIST_DIR}/stepkit-targets.cmake)
