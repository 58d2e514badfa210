packages:
  - packages/*
  - apps/*
  - docs

# Examples and tests at the root import the packages. The root cannot list them as dependencies,
# since npm, which reads its manifest for an install from git, does not know `workspace:`.
publicHoistPattern:
  - "@loewner/*"
  - loewner

# These ship their binaries in platform packages and need no install script.
allowBuilds:
  esbuild: false
  koffi: false
  msgpackr-extract: false
  pnpm: true
