import type { JSX } from "preact";
import { type Snippet, Snippets } from "../parts/snippets.tsx";
import { input } from "../state/inputs.ts";
import { settings } from "../state/settings.ts";
import { savedFilesOf } from "./commands.ts";
import type { Recipe } from "./recipes.ts";

const LIST: Intl.ListFormat = new Intl.ListFormat("en-GB");

export function snippetsOf({ command, code }: Recipe): Snippet[] {
  return [{ title: "Command", text: command }, ...(code ? [{ title: "Code", text: code }] : [])];
}

/** A recipe's own note, and which of the page's files it needs. */
function noteOn({ note }: Recipe): string {
  const { config, decisions, keyFile } = savedFilesOf(settings.value);
  const needed = [config && "config", decisions && "decisions", keyFile && "key"].filter((each) => each !== false);
  return [note, needed.length > 0 && `First save this page's ${LIST.format(needed)}.`].filter(Boolean).join(" ");
}

/** `recipe` is given the names of the open files. */
export function RecipePanel({ recipe }: { readonly recipe: (names: string[]) => Recipe }): JSX.Element {
  const made = recipe(input.value.files.map((file: File): string => file.name));
  return <Snippets heading="The same result from" note={noteOn(made)} snippets={snippetsOf(made)} />;
}
