packages:
  - shared
  - extension
  - mcp
  - relay
  - tests

# Nothing that we depend on needs an install script, and some test apps' scripts contact outside hosts.
onlyBuiltDependencies: []
