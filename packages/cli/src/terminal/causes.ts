import { LogrinseError } from "@logrinse/core";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "not permitted",
  EISDIR: "is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "already exists",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  EROFS: "the file system is read-only",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
  EMFILE: "too many open files; lower --jobs",
  EBUSY: "in use by another program",
  EIO: "input/output error",
};

/** An error's cause in a few words. An unexpected error's own message is left out, since it may quote log text. */
export function causeOf(error: unknown): string {
  if (error instanceof LogrinseError) return error.message;
  const { code, name } = (error ?? {}) as NodeJS.ErrnoException;
  if (process.env.LOGRINSE_DEBUG) console.error(error);
  if (typeof code === "string" && /^E[A-Z]+$/.test(code)) return CAUSES[code] ?? `system error ${code}`;
  return `unexpected ${code ?? name ?? "error"}; set LOGRINSE_DEBUG=1 for details, which may show log text`;
}
