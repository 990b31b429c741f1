packages:
  - packages/*
  - apps/*
  - tools/*
  - bench

# The next majors of pnpm, changesets, vitest, fast-check, tsup and commander need Node 22,
# and TypeScript 7 breaks tsup's declarations. The root package.json names its versions itself, because npm reads it
# for an install from git.
catalog:
  "@eslint-community/regexpp": ^4.12.1
  "@types/node": ^20.19.0
  fast-check: 4.11.1
  pino: ^10.4.0
  tsup: 8.5.1
  tsx: ^4.23.16
  typescript: 6.0.3
  vite: 8.4.4
  vitest: 4.1.12
  winston: ^3.19.0

onlyBuiltDependencies:
  - esbuild
