// The build runs this in place of the CLI, so that the functions which a usual run needs are compiled when it saves them.
import { writeFileSync } from "node:fs";
import { bytecodePath, load } from "./load.ts";

const { bundle, script } = load();
process.once("exit", () => writeFileSync(bytecodePath(), script.createCachedData()));
void bundle.startCli();
