sudkit_library(sudkit_counter
  SOURCES
    candidates.cpp choice.cpp counter.cpp cubes.cpp estimate.cpp lane_count.cpp particle_filter.cpp sat_count.cpp
    search_count.cpp shared_search.cpp spare_givens.cpp survey.cpp swarm_count.cpp tally.cpp
    bands/band_count.cpp bands/box.cpp bands/kernel.cpp bands/lane_pairs.cpp bands/plan.cpp
    bands/roles.cpp bands/share_plan.cpp bands/shares.cpp
    bands/splits.cpp bands/stack_triples.cpp bands/symmetry.cpp
    pairs/block.cpp pairs/diagram.cpp pairs/join.cpp pairs/kernel.cpp pairs/plan.cpp
    pairs/under_each.cpp
  USES sudkit_engine Boost::headers)
sudkit_kernel(bands/kernel.cpp pairs/kernel.cpp)
