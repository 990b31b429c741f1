import { X } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { capitalized, messageOf } from "../wording.ts";
import { TextField } from "./controls.tsx";

interface AddFieldProps {
  readonly label: string;
  readonly placeholder: string;
  /** What it throws is shown under the field, which then keeps its text. */
  readonly onAdd: (text: string) => unknown;
}

/** A field that hands over its text on Enter, and on leaving it, so that nothing typed is silently unused. */
export function AddField({ label, placeholder, onAdd }: AddFieldProps): JSX.Element {
  const [text, setText] = useState("");
  const [fault, setFault] = useState("");
  async function add(): Promise<void> {
    setFault("");
    setText("");
    try {
      if (text.trim() !== "") await onAdd(text.trim());
    } catch (error) {
      setText(text);
      setFault(capitalized(messageOf(error)));
    }
  }
  function submit(event: Event): void {
    event.preventDefault();
    void add();
  }
  return (
    <form onSubmit={submit} onFocusOut={add}>
      <TextField label={label} value={text} placeholder={placeholder} onChange={setText} />
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
    </form>
  );
}

interface RemovableProps<Item> {
  readonly items: readonly Item[];
  readonly nameOf: (item: Item) => string;
  readonly onChange: (items: Item[]) => void;
}

/** A chip for each item, which a click removes. */
export function Removable<Item>({ items, nameOf, onChange }: RemovableProps<Item>): JSX.Element {
  return (
    <div class="chips">
      {items.map(
        (item: Item): JSX.Element => (
          <button
            key={nameOf(item)}
            type="button"
            class="chip clicked"
            aria-label={`Remove ${nameOf(item)}`}
            onClick={(): void => onChange(items.filter((other: Item): boolean => other !== item))}
          >
            <span>{nameOf(item)}</span>
            <X size={12} aria-hidden />
          </button>
        ),
      )}
    </div>
  );
}
