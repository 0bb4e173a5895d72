sudkit_library(sudkit_counter
  SOURCES
    counter.cpp cubes.cpp estimate.cpp particle_filter.cpp sat_count.cpp search_count.cpp
    bands/band_count.cpp bands/box.cpp bands/kernel.cpp bands/lane_pairs.cpp bands/plan.cpp
    bands/splits.cpp bands/stack_triples.cpp bands/symmetry.cpp
  USES sudkit_engine Boost::headers)
sudkit_kernel(bands/kernel.cpp)
