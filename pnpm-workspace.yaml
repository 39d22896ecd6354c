packages:
  - packages/*
  - e2e

autoInstallPeers: false

onlyBuiltDependencies:
  - esbuild
