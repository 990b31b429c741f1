import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import Slugger from "github-slugger";
import { marked } from "marked";
import type { Page } from "./pages.ts";

function anchorsIn(path: string): string[] {
  const slugger = new Slugger();
  const tokens = marked.lexer(readFileSync(path, "utf8"));
  return tokens.flatMap((token) => (token.type === "heading" ? [slugger.slug(token.text)] : []));
}

/** A page's links to files or headings that do not exist. */
export function brokenLinksIn({ path, text }: Page): string[] {
  const links: string[] = [];
  marked.walkTokens(marked.lexer(text), (token): void => {
    if ((token.type === "link" || token.type === "image") && !/^\w+:/.test(token.href)) links.push(token.href);
  });
  return links.filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
  });
}
