import { closeSync, existsSync, fstatSync, fsyncSync, ftruncateSync, mkdirSync, openSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { isDevice, type Overwrite, writeAll } from "./atomic-file.ts";
import { syncFolder } from "./folders.ts";
import { existsFailure, writing } from "./write-failure.ts";

/** A private file that grows under its own name, so that what was written outlasts a kill. */
export interface Journal {
  write(data: Uint8Array): void;
  /** Gives a function that takes back what is written from now on. */
  mark(): () => void;
  sync(): void;
  commit(): Promise<void>;
}

export function openJournal(path: string, existing: Overwrite | "append"): Journal {
  const device = isDevice(path);
  const fd = writing(path, () => {
    if (!device && existing !== "append" && existsSync(path)) {
      if (existing !== "always") throw existsFailure(path);
      rmSync(path);
    }
    mkdirSync(dirname(path), { recursive: true });
    return openSync(path, "a", 0o600);
  });
  syncFolder(dirname(path));
  let written = 0;
  let synced = 0;

  function sync(): void {
    if (!device && synced !== written) writing(path, () => fsyncSync(fd));
    synced = written;
  }

  return {
    write(data: Uint8Array): void {
      writing(path, () => writeAll(fd, data));
      written += data.length;
    },
    mark(): () => void {
      const [size, before] = [fstatSync(fd).size, written];
      return (): void => {
        // If another run has added lines too, ours stay: a line twice is better than one lost.
        if (!device && fstatSync(fd).size === size + written - before) ftruncateSync(fd, size);
      };
    },
    sync,
    async commit(): Promise<void> {
      sync();
      closeSync(fd);
    },
  };
}
