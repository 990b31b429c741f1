/** A log format, as plain data. */
export interface Format {
  readonly name: string;
}
