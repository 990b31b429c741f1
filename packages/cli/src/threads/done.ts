/** What a task gives back. The buffers in `transfer` move to the main thread without a copy. */
export interface Done<Output> {
  readonly output: Output;
  readonly transfer?: ArrayBuffer[];
}
