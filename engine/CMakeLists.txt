sudkit_library(sudkit_engine
  SOURCES
    board/checker.cpp board/clashes.cpp board/layout.cpp board/rules.cpp board/shape.cpp
    constraints/combinations.cpp constraints/constraints.cpp constraints/implied_sums.cpp
    constraints/joined_sums.cpp constraints/narrower.cpp constraints/sums.cpp
    lanes/board9.cpp lanes/lane_guess.cpp lanes/lane_search.cpp
    rules/automaton.cpp rules/groups.cpp rules/lines.cpp rules/lowering.cpp rules/markers.cpp
    rules/outside.cpp rules/sum_lines.cpp rules/whole_grid.cpp
    run/batch.cpp run/budget.cpp run/natural.cpp run/parallel.cpp run/random.cpp run/simd.cpp
    run/decimal.cpp run/team.cpp
    sat/clause_index.cpp sat/constraint_clauses.cpp sat/encoding.cpp sat/enumerator.cpp sat/session.cpp
    sat/unit_propagation.cpp sat/watchdog.cpp
    search/adviser.cpp search/cover.cpp search/enforcer.cpp search/field_order.cpp search/propagator.cpp
    search/search.cpp search/singles.cpp search/solutions.cpp
    swarm/program.cpp swarm/swarm.cpp swarm/weights.cpp
  USES cryptominisat5 TBB::tbb Threads::Threads Boost::headers)
sudkit_kernel(lanes/board9.cpp lanes/lane_search.cpp search/cover.cpp search/search.cpp
  search/singles.cpp swarm/swarm.cpp)
sudkit_wraps_onetbb(run/parallel.cpp run/team.cpp)
