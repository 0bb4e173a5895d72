sudkit_library(sudkit_generator
  SOURCES
    attempt.cpp clue_tests.cpp dig.cpp fill.cpp generator.cpp grader.cpp lane_digger.cpp
    origin.cpp request.cpp session_digger.cpp symmetry.cpp
  USES sudkit_engine)

if(SUDKIT_PROGRAMS)
  sudkit_program(sudgen
    SOURCES main.cpp generate_command.cpp printer.cpp USES sudkit_generator sudkit_cli)
endif()
