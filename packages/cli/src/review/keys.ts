import { on } from "node:events";
import { emitKeypressEvents, type Key } from "node:readline";

/** The name of each key as it is pressed, without an echo. Ctrl-C and Ctrl-D end it, as does a terminal that closes. */
export async function* pressedKeys(): AsyncGenerator<string, void> {
  const { stdin } = process;
  const hangUp = (): boolean => stdin.emit("keypress", "", { name: "d", ctrl: true });
  emitKeypressEvents(stdin);
  stdin.setRawMode(true).once("end", hangUp).once("error", hangUp).resume();
  try {
    for await (const [, key] of on(stdin, "keypress") as AsyncIterable<[string, Key]>) {
      if (key.ctrl && (key.name === "c" || key.name === "d")) return;
      if (!key.ctrl && !key.meta && key.name !== undefined) yield key.name;
    }
  } finally {
    stdin.setRawMode(false).pause();
  }
}
