# What find_package(ordo [COMPONENTS io draw dimension]) reads.

include(${CMAKE_CURRENT_LIST_DIR}/Parts.cmake)

foreach(ordo_part ${ordo_parts})
  set(ordo_${ordo_part}_FOUND FALSE)
  if(NOT ordo_${ordo_part}_lacks)
    include(${CMAKE_CURRENT_LIST_DIR}/ordo-${ordo_part}.cmake OPTIONAL RESULT_VARIABLE ordo_${ordo_part}_FOUND)
  endif()
endforeach()

foreach(ordo_part mathematics ${ordo_FIND_COMPONENTS})
  if(ordo_${ordo_part}_FOUND OR NOT (ordo_part STREQUAL "mathematics" OR ordo_FIND_REQUIRED_${ordo_part}))
    continue()
  endif()
  set(ordo_FOUND FALSE)
  if(ordo_${ordo_part}_lacks)
    string(JOIN ", " ordo_lacking ${ordo_${ordo_part}_lacks})
    set(ordo_NOT_FOUND_MESSAGE "The part \"${ordo_part}\" needs packages that were not found: ${ordo_lacking}")
  else()
    set(ordo_NOT_FOUND_MESSAGE "No part \"${ordo_part}\" is installed; Ordo has io, draw and dimension")
  endif()
endforeach()
