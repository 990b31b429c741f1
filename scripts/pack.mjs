// Writes the tarball of every published package to tarballs/.
import { buildPublished, filtersFor } from "./packages.mjs";
import { pnpm } from "./pnpm.mjs";

pnpm([...filtersFor(buildPublished()), "pack", "--pack-destination", "tarballs"], 1);
