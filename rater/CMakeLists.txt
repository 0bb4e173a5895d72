sudkit_library(sudkit_rater SOURCES grader.cpp rating.cpp USES sudkit_engine)
