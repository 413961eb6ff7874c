packages:
  - packages/core
  - packages/middleware
  - packages/adapters/*
  - bench
  - conformance
  - examples
  - packaging
  - testing
# No install script is needed, and the root `prepare` is for git installs.
ignoreScripts: true
