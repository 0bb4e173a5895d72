sudkit_library(sudkit_generator
  SOURCES
    attempt.cpp cages.cpp clue_tests.cpp completion.cpp dig.cpp fill.cpp generator.cpp jigsaw.cpp
    killer.cpp lane_digger.cpp order.cpp origin.cpp pattern.cpp regions.cpp request.cpp sampling.cpp
    symmetry.cpp tries.cpp window_digger.cpp
    uniform/band_fillings.cpp uniform/uniform_grid.cpp
    walk/appraisal.cpp walk/climb.cpp walk/descent.cpp walk/lane_probe.cpp walk/neighbourhood.cpp
    walk/walk.cpp
  USES sudkit_engine sudkit_rater)
sudkit_kernel(walk/lane_probe.cpp)
