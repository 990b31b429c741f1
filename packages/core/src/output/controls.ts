const CONTROL: RegExp = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, "0");
}

/** Spells out the characters that would steer a terminal or reorder a line. Tabs and line feeds stay. */
export function escapeControls(text: string): string {
  return text.replace(CONTROL, (character) =>
    character < "\u0100" ? `\\x${hex(character, 2)}` : `\\u${hex(character, 4)}`,
  );
}

/**
 * Makes JSON safe to show on a terminal, with its meaning unchanged.
 * @example
 * escapeControlsInJson(JSON.stringify("\x9b")); // '"\\u009b"'
 */
export function escapeControlsInJson(json: string): string {
  return json.replace(CONTROL, (character) => `\\u${hex(character, 4)}`);
}

/** Text that is safe on a terminal and takes one line. */
export function onOneLine(text: string): string {
  return escapeControls(text).replaceAll("\n", "\\n").replaceAll("\t", "\\t");
}
