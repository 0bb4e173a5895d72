if(NOT TARGET sudweb)
  return()
endif()

# Debian's Selenium is installed for Debian's own interpreter, which need not be first on the path.
find_program(SUDKIT_SELENIUM_PYTHON python3 HINTS /usr/bin REQUIRED)
foreach(name page server)
  add_test(NAME web.${name} COMMAND ${SUDKIT_SELENIUM_PYTHON} -B -m unittest test_${name}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_property(TEST web.${name} PROPERTY ENVIRONMENT SUDKIT_BUILD=${PROJECT_BINARY_DIR}
    PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/programs:${PROJECT_SOURCE_DIR}/experiments/bench)
endforeach()
set_tests_properties(web.page PROPERTIES COST 50)
