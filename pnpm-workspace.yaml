packages:
  - packages/core
  - packages/middleware
  - packages/adapters/*
  - bench
  - conformance
  - examples
  - testing
# Their binaries come as registry packages; the install scripts only verify them.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - unrs-resolver
