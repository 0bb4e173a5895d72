sudkit_library(sudkit_solver
  SOURCES csp_search.cpp flip_scores.cpp local_search.cpp solver.cpp
  USES sudkit_engine)
