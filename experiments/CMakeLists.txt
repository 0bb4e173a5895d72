sudkit_library(sudkit_lab
  SOURCES
    comparisons.cpp lab.cpp measured_solve.cpp plot.cpp process.cpp removal.cpp
    removal_curves.cpp samples.cpp scaling.cpp table.cpp
    bench/bands.cpp bench/baselines.cpp bench/batches.cpp bench/bench.cpp bench/counting.cpp
    bench/generation.cpp bench/sizes.cpp bench/solving.cpp bench/variants.cpp bench/workloads.cpp
    bench/canonical.cpp bench/ordering.cpp bench/page.cpp bench/python.cpp
    bench/rating.cpp bench/variant_generation.cpp
  USES sudkit_counter sudkit_generator sudkit_solver sudkit_programs nlohmann_json::nlohmann_json)

sudkit_program(sudlab SOURCES main.cpp USES sudkit_lab)
add_dependencies(sudlab sudcount sudgen sudsolve sudrate sudconvert sud2sat)
foreach(optional sudweb sudkit_python)
  if(TARGET ${optional})
    add_dependencies(sudlab ${optional})
  endif()
endforeach()
sudkit_optimise_lightly(sudkit_lab sudlab)
