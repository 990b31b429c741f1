import { Copy } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { copy } from "../state/sharing.ts";
import { Button } from "./controls.tsx";

export interface Snippet {
  readonly title: string;
  readonly text: string;
}

interface SnippetsProps {
  readonly heading: string;
  readonly note?: string;
  readonly snippets: readonly Snippet[];
}

/** Ways to get a view's result outside the page, one at a time. */
export function Snippets({ heading, note, snippets }: SnippetsProps): JSX.Element {
  const [wanted, choose] = useState(0);
  const chosen = Math.min(wanted, snippets.length - 1);
  const { title, text } = snippets[chosen] as Snippet;
  const name = title.toLowerCase();
  return (
    <section class="snippets" aria-label={heading}>
      <div class="toolbar">
        <h2>{heading}</h2>
        <div class="segments">
          {snippets.map(
            (snippet: Snippet, at: number): JSX.Element => (
              <Button key={snippet.title} pressed={at === chosen} onClick={(): void => choose(at)}>
                {snippet.title}
              </Button>
            ),
          )}
        </div>
        <p class="note grow">{note}</p>
        <Button icon={Copy} label={`Copy the ${name}`} onClick={(): Promise<void> => copy(name, text)} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre tabIndex={0}>{text}</pre>
    </section>
  );
}
