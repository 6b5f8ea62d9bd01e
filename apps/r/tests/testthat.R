library(testthat)
library(coexistr)

test_check("coexistr")
