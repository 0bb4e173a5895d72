if(NOT TARGET sudkit_python)
  return()
endif()

file(GLOB modules CONFIGURE_DEPENDS test_*.py)
list(TRANSFORM modules REPLACE ".*/test_(.*)[.]py" [[\1]])
foreach(name ${modules})
  add_test(NAME python.${name} COMMAND ${PROJECT_BINARY_DIR}/bin/sudkit-python -B -m unittest test_${name}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(python.${name} PROPERTIES
    ENVIRONMENT "SUDKIT_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/programs")
endforeach()
set_tests_properties(python.package PROPERTIES COST 50)
