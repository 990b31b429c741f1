// An entry of its own, so that a worker thread loads no more than this.
export { type ChunkTask, type Guess, guessChunk } from "../flow/clean-task.ts";
