import { EditorState, type Extension, type Transaction } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, MatchDecorator } from "@codemirror/view";
import type { JSX } from "preact";
import { Editor } from "../../parts/editor.tsx";
import { pattern } from "../../state/query.ts";

const NAMES: MatchDecorator = new MatchDecorator({
  regexp: /%\{[^{}]*\}|\(\?P?<\w+>/g,
  decoration: Decoration.mark({ class: "reference" }),
});

const EXTENSIONS: Extension = [
  EditorView.decorations.of((view: EditorView): DecorationSet => NAMES.createDeco(view)),
  // A pattern is one line. Enter does nothing, and a pasted line end is dropped.
  EditorView.clipboardInputFilter.of((text: string): string => text.replace(/[\r\n]/g, "")),
  EditorState.changeFilter.of((transaction: Transaction): boolean => transaction.newDoc.lines === 1),
];

export function PatternEditor(): JSX.Element {
  return (
    <Editor
      label="Pattern"
      hint="%{TIMESTAMP_ISO8601:time} %{LOGLEVEL:level} (?<message>.*)"
      value={pattern.value}
      extensions={EXTENSIONS}
      onChange={(text: string): string => (pattern.value = text)}
    />
  );
}
