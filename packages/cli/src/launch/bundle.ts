// The root of the one bundle that holds the CLI. A module in it runs only when an import reaches it.

export function startCli(): Promise<unknown> {
  return import("../cli.ts");
}

export function startWorker(): Promise<unknown> {
  return import("../threads/worker.ts");
}
