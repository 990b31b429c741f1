// Installs the workspace, then runs one of the root's scripts under pnpm.
import { install, pnpm } from "./pnpm.mjs";

install();
pnpm(["run", ...process.argv.slice(2)], 1);
