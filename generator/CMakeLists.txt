sudkit_library(sudkit_generator
  SOURCES
    attempt.cpp clue_tests.cpp dig.cpp fill.cpp generator.cpp lane_digger.cpp order.cpp
    origin.cpp request.cpp symmetry.cpp window_digger.cpp
  USES sudkit_engine sudkit_rater)
