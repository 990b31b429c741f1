import type { CleanedBlock, Edit } from "../clean/block.ts";
import { createByteCleaner } from "../clean/byte-cleaner.ts";
import type { CleanOptions } from "../clean/options.ts";
import { FILE_ENDINGS } from "../detect/detectors/personal/file-endings.ts";
import { lazy, wordSet } from "../detect/patterns.ts";
import { decodeText, encodeText } from "../text/utf8.ts";

const DATE: string = String.raw`(?:19|20)\d\d[-_.]?[01]\d(?:[-_.]?[0-3]\d)?(?:[-_.T]?\d\d){0,3}`;
/** What says of a file what it is and how old: `.log.2.gz`, `-20250304.tar`. Three numbers after a fourth are an address. */
const ENDING = lazy(
  () =>
    new RegExp(
      String.raw`(?<=.)(?:\.(?:${FILE_ENDINGS}|jsonl|ndjson|zip|pem|crt|key)|[-_.]${DATE}|\.\d{1,4}(?<!\d\.\d{1,3}(?=(?:\.\d{1,3}){2})|\d(?:\.\d{1,3}){2}(?=\.\d)|(?<![\d.])\d{1,3}(?:\.\d{1,3}){3})){1,8}$`,
      "i",
    ),
);
/** The folders whose entries are named after users. */
const HOMES = /(?:^|\/)(home|homes|users|(?:var|spool)\/mail|crontabs)$/i;
/** Most file systems take no more bytes in a name. This leaves room for `~2` and `.partial`. */
const LONGEST_NAME = 240;
const SYSTEM_GROUPS = wordSet(
  "staff users wheel adm admin sudo nogroup operator bin sys tty utmp mail syslog systemd-journal",
);

/**
 * Cleans the names of files, folders and owners with the rules and pseudonyms of the text. One renamer gives a name the
 * same answer each time, and never gives two names in one folder the same.
 */
export class Renamer {
  /** For each folder, the new name of each stem, and the names that are taken. */
  private readonly folders: Map<string, { readonly given: Map<string, string>; readonly taken: Set<string> }> =
    new Map();
  private readonly owners: Map<string, string> = new Map();
  /** How many files and folders have a new name. */
  renamed: number = 0;

  /** `onBlock` sees each name as it is cleaned, so that a first reading can learn from names too. */
  constructor(
    private readonly options: CleanOptions,
    private readonly onBlock?: (block: CleanedBlock) => void,
  ) {}

  /** A path with `/`, in an archive or tree that `scope` stands for. A link's target starts at `base`, the link's folder. */
  path(path: string, scope: string, base: string = ""): string {
    const folders = path.startsWith("/") ? [] : base.split("/").filter((name) => name !== "" && name !== ".");
    const rename = (name: string): string => {
      if (name === "..") folders.pop();
      if (name === "" || name === "." || name === "..") return name;
      const renamed = this.nameIn(folders.join("/"), scope, name);
      folders.push(name);
      return renamed;
    };
    return path.split("/").map(rename).join("/");
  }

  /** The user or the group that owns a file. A group often has its user's name. */
  owner(name: string): string {
    if (name === "" || SYSTEM_GROUPS().has(name)) return name;
    const cleaned = this.owners.get(name) ?? this.text(name, 'user="', '"');
    this.owners.set(name, cleaned);
    return cleaned;
  }

  /** Hides secrets and personal data in a text, which the detectors see between `before` and `after`. */
  text(text: string, before: string = "", after: string = ""): string {
    const bytes = encodeText(before + text + after);
    const [first, last] = [encodeText(before).length, bytes.length - encodeText(after).length];
    const cleaner = createByteCleaner(this.options);
    const blocks = [...cleaner.push(bytes), ...cleaner.end()];
    const edits = editsOf(blocks).filter(({ start, end }) => end > first && start < last);
    if (edits.length === 0) return text;
    for (const block of blocks) this.onBlock?.(block);
    let cleaned = "";
    let from = first;
    for (const { start, end, replacement } of edits) {
      cleaned += decodeText(bytes.subarray(from, start)) + replacement;
      from = end;
    }
    return cleaned + decodeText(bytes.subarray(from, last));
  }

  /** A log's rotations share a stem, so they share its `~2` and stay in order. */
  private nameIn(folder: string, scope: string, name: string): string {
    const ending = ENDING().exec(name)?.[0] ?? "";
    const stem = name.slice(0, name.length - ending.length);
    const id = `${scope}\0${folder}`;
    const { given, taken } = this.folders.get(id) ?? { given: new Map<string, string>(), taken: new Set<string>() };
    this.folders.set(id, { given, taken });
    const home = ending === "" ? HOMES.exec(folder)?.[1] : undefined;
    const key = home === undefined ? stem : `/${stem}`;
    let newStem = given.get(key);
    if (newStem === undefined) {
      const cleaned = this.text(stem, home === undefined ? "/" : `/${home}/`);
      const wanted = cleaned === stem ? stem : shortened(cleaned.replaceAll("/", "_"), LONGEST_NAME - ending.length);
      newStem = wanted;
      for (let copy = 2; taken.has(newStem); copy++) newStem = `${wanted}~${copy}`;
      given.set(key, newStem);
      taken.add(newStem);
    }
    if (newStem !== stem && !taken.has(`/${name}`)) {
      taken.add(`/${name}`);
      this.renamed++;
    }
    return newStem + ending;
  }
}

/** A name is no log, so it gets no repairs. */
function editsOf(blocks: readonly CleanedBlock[]): Edit[] {
  const edits: Edit[] = [];
  let offset = 0;
  for (const block of blocks) {
    for (const edit of block.edits)
      if (edit.kind === "secret" || edit.kind === "personal")
        edits.push({ ...edit, start: offset + edit.start, end: offset + edit.end });
    offset += block.input.length;
  }
  return edits;
}

function shortened(stem: string, bytes: number): string {
  const characters = [...stem];
  while (encodeText(characters.join("")).length > bytes) characters.pop();
  return characters.join("");
}
