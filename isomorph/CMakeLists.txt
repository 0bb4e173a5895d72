sudkit_library(sudkit_isomorph
  SOURCES
    isomorph.cpp line_orders.cpp lines.cpp minlex.cpp plain_minlex.cpp row_pairs.cpp shuffle.cpp
    stage.cpp ties.cpp
  USES sudkit_engine)
sudkit_kernel(minlex.cpp)
