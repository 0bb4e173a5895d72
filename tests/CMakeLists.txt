find_package(doctest CONFIG REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(folders engine formats counter solver rater isomorph generator library)
list(TRANSFORM folders APPEND /*.cpp OUTPUT_VARIABLE patterns)
file(GLOB sources CONFIGURE_DEPENDS main.cpp support/*.cpp ${patterns})
sudkit_program(unit_tests
  SOURCES ${sources}
  USES doctest::doctest sudkit sudkit_formats sudkit_counter sudkit_solver sudkit_generator
    sudkit_isomorph sudkit_sheets)
target_compile_definitions(unit_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
sudkit_optimise_lightly(unit_tests)

# The tests labelled "quick" also run under the sanitizers. Those of highest cost start first, so
# that no core is left alone with a long one.
foreach(folder ${folders})
  add_test(NAME ${folder} COMMAND unit_tests --source-file=*/tests/${folder}/* --test-suite-exclude=slow)
  set_tests_properties(${folder} PROPERTIES LABELS quick)
endforeach()
add_test(NAME slow COMMAND unit_tests --test-suite=slow)
set_tests_properties(slow PROPERTIES COST 100)
set_tests_properties(counter formats engine generator PROPERTIES COST 10)

add_subdirectory(fuzz)

if(NOT SUDKIT_PROGRAMS)
  return()
endif()

target_sources(unit_tests PRIVATE experiments/report_test.cpp)
target_link_libraries(unit_tests PRIVATE sudkit_lab)
add_subdirectory(python)
add_subdirectory(web)
add_test(NAME experiments COMMAND unit_tests --source-file=*/tests/experiments/*)

file(GLOB modules CONFIGURE_DEPENDS programs/test_*.py)
list(TRANSFORM modules REPLACE ".*/test_(.*)[.]py" [[\1]])
foreach(name ${modules})
  add_test(NAME programs.${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/programs)
  set_tests_properties(programs.${name} PROPERTIES ENVIRONMENT SUDKIT_BUILD=${PROJECT_BINARY_DIR})
endforeach()
set_tests_properties(programs.sudgen programs.toolbox programs.independent PROPERTIES COST 50)
