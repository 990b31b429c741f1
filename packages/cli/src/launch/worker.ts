import { load } from "./load.ts";

void load().startWorker();
