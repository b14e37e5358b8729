# The tools that need Open CASCADE are a package of their own, the component "shape".
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME main)

# Sets `result` to the component of a tool or a manual page, or to nothing if this build leaves it out.
function(stepkit_component_of name result)
  if(NOT name MATCHES "^step-(measure|render)")
    set(${result} main PARENT_SCOPE)
  elseif(STEPKIT_SHAPE)
    set(${result} shape PARENT_SCOPE)
  else()
    set(${result} "" PARENT_SCOPE)
  endif()
endfunction()
