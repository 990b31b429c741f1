import type { JSX } from "preact";
import { Snippets } from "../parts/snippets.tsx";
import { input } from "../state/inputs.ts";
import { settings } from "../state/settings.ts";
import type { Recipe } from "./recipes.ts";

/** `recipe` is given the names of the open files. */
export function RecipePanel({ recipe }: { readonly recipe: (names: string[]) => Recipe }): JSX.Element {
  const { command, code, note } = recipe(input.value.files.map((file: File): string => file.name));
  const { pii, keyFile } = settings.value;
  const keyNote = pii.length > 0 && `The same pseudonyms need this page's key, saved as ${keyFile}.`;
  return (
    <Snippets
      heading="The same result from"
      note={[note, keyNote].filter(Boolean).join(" ")}
      snippets={[
        { title: "Command", text: command },
        { title: "Code", text: code },
      ]}
    />
  );
}
