packages:
  - packages/*
  - apps/*

# esbuild and koffi ship their binaries in platform packages and need no install script.
allowBuilds:
  esbuild: false
  koffi: false
  pnpm: true
