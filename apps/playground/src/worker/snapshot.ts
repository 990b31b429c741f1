import { MAX_BYTES } from "../limits.ts";
import { storedBytes } from "./platform.ts";

async function copyOf(file: File): Promise<File> {
  try {
    return new File([await file.arrayBuffer()], file.name, { lastModified: file.lastModified });
  } catch {
    // Cleaning meets the same fault, and tells the user.
    return file;
  }
}

/** Copies files into memory, since a browser refuses to read a file that has changed on disk, as live logs do. */
export async function snapshot(files: readonly File[]): Promise<readonly File[]> {
  return storedBytes(files) > MAX_BYTES ? files : Promise.all(files.map(copyOf));
}
