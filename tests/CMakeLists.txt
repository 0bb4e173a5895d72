find_package(doctest CONFIG REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

sudkit_program(unit_tests
  SOURCES
    main.cpp support/cases.cpp support/reference.cpp
    engine/board_test.cpp engine/cnf_reader_test.cpp engine/reader_errors_test.cpp
    engine/reader_forms_test.cpp engine/run_test.cpp engine/sat_test.cpp engine/search_test.cpp
    counter/counter_test.cpp counter/estimate_test.cpp
    generator/generator_test.cpp generator/grader_test.cpp
    solver/solver_test.cpp library/library_test.cpp
  USES doctest::doctest sudkit sudkit_counter sudkit_generator sudkit_solver)
target_compile_definitions(unit_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
target_compile_options(unit_tests PRIVATE -O1) # tests take longer to optimise than to run

# The tests labelled "quick" also run under the sanitizers.
foreach(folder engine counter generator solver library)
  add_test(NAME ${folder} COMMAND unit_tests --source-file=*/tests/${folder}/* --test-suite-exclude=slow)
  set_tests_properties(${folder} PROPERTIES LABELS quick)
endforeach()
add_test(NAME slow COMMAND unit_tests --test-suite=slow)

add_subdirectory(fuzz)

if(NOT SUDKIT_PROGRAMS)
  return()
endif()

target_sources(unit_tests PRIVATE experiments/report_test.cpp)
target_link_libraries(unit_tests PRIVATE sudkit_lab)
add_test(NAME experiments COMMAND unit_tests --source-file=*/tests/experiments/*)

foreach(name sudcount sudgen toolbox sudlab streams shards independent manual install)
  add_test(NAME programs.${name} COMMAND Python3::Interpreter -B -m unittest test_${name}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/programs)
  set_tests_properties(programs.${name} PROPERTIES ENVIRONMENT SUDKIT_BUILD=${PROJECT_BINARY_DIR})
endforeach()
