# The root is the one published package. These members are private: they only hold the tools that
# their tests and demos need, so that installing lensmith from git does not fetch them.
packages:
  - bench
  - examples/*
  - test
