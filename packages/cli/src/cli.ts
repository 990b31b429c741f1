import { limitHeapGrowth } from "./memory/heap.ts";
import { main } from "./program.ts";

// Exiting runs the "exit" listeners, which remove unfinished outputs.
process.once("SIGINT", () => process.exit(130));
process.once("SIGTERM", () => process.exit(143));

limitHeapGrowth();

void main(process.argv.slice(2), process.env).then((status) => process.exit(status));
