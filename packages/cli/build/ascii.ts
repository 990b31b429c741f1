import ts from "typescript";

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * The same program in ASCII, which Node reads with no decoding and V8 keeps in half the memory. esbuild escapes all but
 * regexes, tagged templates and comments. In a template an escape would stay raw, so it goes into a substitution.
 */
export function toAscii(code: string): string {
  const templates: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTemplateLiteralToken(node)) templates.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("bundle.js", code, ts.ScriptTarget.Latest));
  return code.replace(/[^\0-\x7f]/g, (character: string, at: number): string =>
    templates.some(({ pos, end }: ts.Node): boolean => pos <= at && at < end)
      ? `$\{"${escaped(character)}"}`
      : escaped(character),
  );
}
