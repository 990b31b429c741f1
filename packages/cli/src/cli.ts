import { main } from "./program.ts";

// Exiting runs the "exit" listeners, which remove unfinished outputs.
process.once("SIGHUP", () => process.exit(129));
process.once("SIGINT", () => process.exit(130));
process.once("SIGTERM", () => process.exit(143));

void main(process.argv.slice(2), process.env).then((status) => process.exit(status));
