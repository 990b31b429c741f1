import type { Column } from "../stats/column.ts";
import { detach } from "../text/detach.ts";
import { contextOf, differInVariables, fits, joinParts, type Parts, partsOf, type Slot, slotOf } from "./evidence.ts";
import { shapeOf, WILDCARD } from "./shape.ts";

/** A message template, such as `Connection from <*> closed`, and how many messages it stands for. */
export interface Template {
  readonly template: string;
  readonly count: number;
}

/** Stands for the messages of one template, to the miner that gave it. It has nothing to read. */
export type TemplateGroup = object;

/** Groups merge as the miner learns which words vary. */
interface Group extends Parts {
  count: number;
  /** The messages that it may have had before it was last forgotten. */
  missed: number;
  /** The slots that were seen to vary, and so take any word, by their places. */
  readonly learned: Map<number, Slot>;
  mergedInto: Group | undefined;
  /** 0 until it is asked for. */
  id: number;
}

/** The most shapes, and characters of shapes, that are remembered. */
const MAX_SHAPES: number = 10_000;
const MAX_CHARACTERS: number = 1_000_000;
/** A new shape is compared with this many of the latest groups that have its punctuation. */
const MAX_NEIGHBOURS: number = 128;

function rootOf(group: Group): Group {
  let root = group;
  while (root.mergedInto) root = root.mergedInto;
  return root;
}

/** The places where `other` has different words and would not take any, or nothing if they are too many. */
function differences(group: Group, other: Group, limit: number): number[] | undefined {
  const places: number[] = [];
  for (let at = 0; at < group.words.length; at++) {
    const word = group.words[at] as string;
    if (word === other.words[at]) continue;
    const slot = other.learned.get(at);
    if (!(slot && fits(word, slot)) && places.push(at) > limit) return undefined;
  }
  return places;
}

function absorb(into: Group, group: Group): void {
  group.mergedInto = into;
  into.count += group.count;
  into.missed = Math.max(into.missed, group.missed);
  if (into.id === 0 || (group.id !== 0 && group.id < into.id)) into.id = group.id;
}

/**
 * Finds message templates in one pass and bounded memory. When it is full it forgets the rarest.
 * @example
 * const miner = new TemplateMiner();
 * const groups = ["Job 1 done", "Job 2 done"].map((message) => miner.add(message));
 * groups.map((group) => miner.idOf(group)); // [1, 1]
 * miner.top(10); // [{ template: "Job <*> done", count: 2 }]
 */
export class TemplateMiner {
  #byShape: Map<string, Group> = new Map();
  #byPunctuation: Map<string, Group[]> = new Map();
  #characters: number = 0;
  #forgottenCount: number = 0;
  #lastId: number = 0;

  /** False once a template has been forgotten: counts may then be too low. */
  get exact(): boolean {
    return this.#forgottenCount === 0;
  }

  /** Counts a message, and gives its group. */
  add(message: string): TemplateGroup {
    return this.addShape(shapeOf(message));
  }

  /** Counts a message that `shapeOf` has masked already, perhaps on another thread. */
  addShape(shape: string): TemplateGroup {
    const group = this.#groupOf(shape);
    group.count++;
    return group;
  }

  /** The same as `addShape` for each pick, but it looks each shape up only once. */
  addColumn({ values, picks }: Column): void {
    const groups = new Array<Group | undefined>(values.length);
    let remembered = this.#byShape;
    for (const pick of picks) {
      const group = groups[pick] ?? this.#groupOf(values[pick] as string);
      if (remembered !== this.#byShape) groups.fill(undefined);
      remembered = this.#byShape;
      groups[pick] = group;
      rootOf(group).count++;
    }
  }

  /** A group's id, from 1 in the order of asking. Ask as late as you can, since a later message may merge two groups. */
  idOf(group: TemplateGroup): number {
    const root = rootOf(group as Group);
    root.id ||= ++this.#lastId;
    return root.id;
  }

  /** A group's template as it stands now. */
  templateOf(group: TemplateGroup): string {
    return joinParts(rootOf(group as Group));
  }

  /** The commonest templates, commonest first. */
  top(limit: number): Template[] {
    return this.#groups()
      .sort((a, b) => b.count - a.count)
      .slice(0, limit)
      .map((group) => ({ template: joinParts(group), count: group.count }));
  }

  #groupOf(shape: string): Group {
    return rootOf(this.#byShape.get(shape) ?? this.#admit(detach(shape)));
  }

  #groups(): Group[] {
    return [...new Set([...this.#byShape.values()].map(rootOf))];
  }

  #admit(shape: string): Group {
    if (this.#byShape.size >= MAX_SHAPES || this.#characters >= MAX_CHARACTERS) this.#forget();
    const { words, gaps } = partsOf(shape);
    const missed = this.#forgottenCount;
    const group: Group = { words, gaps, count: 0, missed, learned: new Map(), mergedInto: undefined, id: 0 };
    const punctuation = gaps.join("\n");
    let neighbours = this.#byPunctuation.get(punctuation) ?? [];
    if (this.#settle(group, neighbours)) neighbours = neighbours.filter((other) => !other.mergedInto);
    if (!group.mergedInto && neighbours.push(group) > MAX_NEIGHBOURS) neighbours.shift();
    this.#byPunctuation.set(punctuation, neighbours);
    this.#byShape.set(shape, rootOf(group));
    this.#characters += shape.length;
    return group;
  }

  /** Puts a new group into a template that covers it, or makes it the template of those that it proves alike. */
  #settle(group: Group, neighbours: readonly Group[]): boolean {
    const limit = Math.max(1, Math.floor(contextOf(group.words) / 3));
    const families = new Map<string, { slots: Slot[]; members: Group[] }>();
    for (const other of neighbours) {
      const places = other.mergedInto ? undefined : differences(group, other, limit);
      if (!places) continue;
      if (places.length === 0) {
        absorb(other, group);
        return true;
      }
      const slots = places.map((at) => slotOf(at, group.words[at] as string, other.words[at] as string));
      const key = slots.map(({ place, prefix, suffix }) => `${place} ${prefix.length} ${suffix.length}`).join();
      const family = families.get(key) ?? { slots, members: [group] };
      family.members.push(other);
      families.set(key, family);
    }
    const proven = [...families.values()].find(({ members, slots }) => differInVariables(members, slots));
    if (!proven) return false;
    for (const slot of [...proven.members.flatMap((member) => [...member.learned.values()]), ...proven.slots]) {
      group.words[slot.place] = slot.prefix + WILDCARD + slot.suffix;
      group.learned.set(slot.place, slot);
    }
    for (const other of neighbours) {
      if (!other.mergedInto && (proven.members.includes(other) || differences(other, group, 0))) absorb(group, other);
    }
    this.#settle(group, neighbours);
    return true;
  }

  /** Keeps the commonest groups, in half of the room. A newcomer is credited with what it may have lost here. */
  #forget(): void {
    const ranked = this.#groups().sort((a, b) => b.count + b.missed - (a.count + a.missed));
    this.#byShape = new Map();
    this.#byPunctuation = new Map();
    this.#characters = 0;
    for (const group of ranked) {
      if (this.#byShape.size >= MAX_SHAPES / 2 || this.#characters >= MAX_CHARACTERS / 2) {
        this.#forgottenCount = Math.max(this.#forgottenCount, group.count + group.missed);
        break;
      }
      const shape = joinParts(group);
      const twin = this.#byShape.get(shape);
      if (twin) {
        absorb(twin, group);
        continue;
      }
      this.#byShape.set(shape, group);
      this.#characters += shape.length;
      const punctuation = group.gaps.join("\n");
      const neighbours = this.#byPunctuation.get(punctuation) ?? [];
      if (neighbours.length < MAX_NEIGHBOURS) neighbours.unshift(group);
      this.#byPunctuation.set(punctuation, neighbours);
    }
  }
}
