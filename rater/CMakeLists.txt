sudkit_library(sudkit_rater
  SOURCES
    grader.cpp ladder.cpp rater.cpp rating.cpp
    board/board.cpp board/geometry.cpp board/hunt.cpp board/planes.cpp board/wording.cpp
    chains/aids.cpp chains/branch.cpp chains/closure.cpp chains/forcing_chains.cpp chains/links.cpp
    chains/simple_chains.cpp chains/story.cpp
    techniques/aligned_exclusion.cpp techniques/bivalue_grave.cpp techniques/fish.cpp
    techniques/locked.cpp techniques/sets.cpp techniques/singles.cpp techniques/unique_loops.cpp
    techniques/wings.cpp
  USES sudkit_engine)
