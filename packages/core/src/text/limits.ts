/** The largest record, in bytes, measured after splitting. */
export const MAX_RECORD_BYTES: number = 64 * 1024 * 1024;
