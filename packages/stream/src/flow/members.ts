import { encodeText } from "@logrinse/core/internal/text";
import type { Archive, Member, Owner } from "../archives/container.ts";
import type { ByteReader } from "../chunks/reader.ts";
import type { Place } from "./place.ts";
import { SecondLook } from "./second-look.ts";

/** A member that can be read, or that has no content. */
export interface PlacedMember {
  readonly member: Member;
  readonly place: Place;
  /** Its own, or that of the excluded member that it is a hard link to. */
  readonly content: AsyncIterable<Uint8Array> | undefined;
  readonly newName: string;
  /** The new form of the path that a hard link gives. */
  readonly newSameAs: string | undefined;
  readonly newOwner: Owner | undefined;
}

/** An archive's members, without those that the filter leaves out or that cannot be read, which are reported. */
export async function* placeMembers(archive: Archive, reader: ByteReader, outer: Place): AsyncGenerator<PlacedMember> {
  const { filter, rename, mapOwner, onHint } = outer.options;
  /** The excluded members whose content no hard link has taken yet. */
  const excluded = new Map<string, number>();
  const secondLook = new SecondLook(outer);
  const renamed = (path: string): string => rename?.(path, { kind: "member", within: outer.name }) ?? path;
  const changedOwners = new Set<string>();
  let index = -1;

  function newOwnerOf(owner: Owner): Owner | undefined {
    const mapped = mapOwner?.(owner);
    for (const part of ["user", "group"] as const)
      if (mapped && mapped[part] !== owner[part]) changedOwners.add(owner[part]);
    return mapped;
  }

  try {
    for await (const member of archive.members) {
      index++;
      const { name, sameAs, isHeader, owner } = member;
      let { content, refusal } = member;
      const newName = isHeader ? name : renamed(name);
      const newSameAs = sameAs && renamed(sameAs);
      const place = isHeader ? outer : outer.inside(member, index, newName);
      const isFile = content !== undefined || refusal !== undefined || sameAs !== undefined;
      if (isFile && filter && (filter.excludes(place.path) || !filter.includes(place.path))) {
        if (content !== undefined && refusal === undefined) excluded.set(name, index);
        if (outer.rewriting) place.report("excluded", "left out by --include or --exclude");
        continue;
      }
      const target = sameAs === undefined ? undefined : excluded.get(sameAs);
      if (target !== undefined && (outer.input.once ?? outer.input.live)) {
        refusal = "it is a hard link to an excluded member, and a stream cannot be read twice; name the file instead";
      } else if (target !== undefined) {
        excluded.delete(sameAs as string);
        content = secondLook.contentOf(target);
      }
      if (refusal !== undefined) place.report("unreadable", refusal);
      else yield { member, place, content, newName, newSameAs, newOwner: owner && newOwnerOf(owner) };
    }
    // The checksum of the compression around it comes last.
    while (await reader.next());
  } catch (error) {
    outer.fail(error, "damaged");
  } finally {
    await secondLook.close();
  }
  // As a label, each owner is a finding like any other: once an archive, and also in a reading that writes nothing.
  const owners = [...changedOwners].map((name) => `user="${name}"\n`).join("");
  archive.labels?.push({ what: "owners", text: encodeText(owners) });
  if (archive.unlisted?.()) {
    const reason =
      "it holds members that its directory does not list; they are read like the others, and stay unlisted";
    onHint?.({ name: outer.name, kind: "unlisted", reason });
  }
}
