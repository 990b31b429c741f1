import { load } from "./load.ts";

void load().bundle.startWorker();
