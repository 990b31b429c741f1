import type { Renamer } from "@logrinse/core/internal/share";
import type { Owner } from "../archives/container.ts";
import type { NameUse, ReadOptions } from "./types.ts";

/** The hooks with which a reading renames members, link targets and owners. `onOwner` is told of each owner that changes. */
export function namingHooks(
  renamer: Renamer,
  onOwner?: () => void,
): Required<Pick<ReadOptions, "rename" | "mapOwner">> {
  return {
    rename(path: string, { kind, within, link = "" }: NameUse): string {
      return renamer.path(
        path,
        kind === "gzip" ? `${within} (name)` : within,
        link.slice(0, link.lastIndexOf("/") + 1),
      );
    },
    mapOwner(owner: Owner): Owner {
      const [user, group] = [renamer.owner(owner.user), renamer.owner(owner.group)];
      if (user !== owner.user || group !== owner.group) onOwner?.();
      return { ...owner, user, group };
    },
  };
}
