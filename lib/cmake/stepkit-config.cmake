# For find_package(stepkit): defines the target stepkit::stepkit.
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/stepkit-targets.cmake)
