import type { FlagValue } from "./flag.ts";

/** Why one value, or one item of a list, does not suit a flag; undefined if it does. */
export function faultIn(item: unknown, value: FlagValue): string | undefined {
  if (value.type === "integer") {
    const fits = typeof item === "number" && Number.isInteger(item) && item >= value.min && item <= value.max;
    return fits ? undefined : `must be a whole number from ${value.min} to ${value.max}`;
  }
  if ("choices" in value && value.choices) {
    return value.choices.includes(item as string) ? undefined : `must be one of ${value.choices.join(", ")}`;
  }
  if (typeof item !== "string") return "must be a string";
  return item === "" ? "must not be empty" : undefined;
}

/** The items in one occurrence of a flag on the command line. */
export function itemsIn(text: string, value: FlagValue): (string | number)[] {
  if (value.type === "integer") return [/^\d+$/.test(text) ? Number(text) : text];
  return value.type === "list" ? text.split(",").map((item) => item.trim()) : [text];
}

export function takesMany(value: FlagValue): boolean {
  return value.type === "list" || value.type === "repeated";
}
