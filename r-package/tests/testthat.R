testthat::test_check("recency")
