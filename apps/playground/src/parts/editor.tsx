import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, placeholder, type ViewUpdate } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface EditorProps {
  readonly label: string;
  readonly hint: string;
  readonly value: string;
  /** Read once, when the editor opens. */
  readonly extensions: Extension;
  readonly focused?: boolean;
  readonly onChange: (value: string) => void;
}

const THEME: Extension = EditorView.theme({
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "20px" },
  ".cm-content": { caretColor: "var(--text)", padding: "8px 4px" },
  ".cm-gutters": { background: "transparent", color: "var(--muted)", border: "none", paddingLeft: "6px" },
  ".cm-placeholder, .cm-specialChar": { color: "var(--muted)" },
});

export function Editor({ label, hint, value, extensions, focused, onChange }: EditorProps): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const latest = useRef({ value, onChange });
  latest.current.onChange = onChange;

  useLayoutEffect((): (() => void) => {
    const editor = new EditorView({
      parent: parent.current as HTMLDivElement,
      doc: value,
      extensions: [
        extensions,
        THEME,
        // A carriage return then stays in the text, instead of becoming a line feed.
        EditorState.lineSeparator.of("\n"),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of((update: ViewUpdate): void => {
          const text = update.docChanged ? update.state.doc.toString() : latest.current.value;
          if (text === latest.current.value) return;
          latest.current.value = text;
          latest.current.onChange(text);
        }),
        highlightSpecialChars(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        placeholder(hint),
      ],
    });
    view.current = editor;
    if (focused) editor.focus();
    return (): void => editor.destroy();
  }, []);

  useLayoutEffect((): void => {
    if (value === latest.current.value) return;
    latest.current.value = value;
    view.current?.dispatch({ changes: { from: 0, to: view.current.state.doc.length, insert: value } });
  }, [value]);

  return <div class="editor" ref={parent} />;
}
