import type { Report } from "../../types.ts";
import { html, type Markup, piecesOf } from "./markup.ts";
import { pathsOf } from "./paths.ts";
import { type Section, sectionsOf } from "./sections.ts";
import { STYLE } from "./style.ts";
import { summary } from "./summary.ts";

/** The policy forbids scripts and requests, whatever a file's name might hold. */
export function htmlPieces(report: Report): Iterable<string> {
  const paths = pathsOf(report);
  const title = report.command === "clean" ? "Log cleaning report" : "Log audit report";
  const sections = sectionsOf(report, paths).filter(({ body }: Section): boolean => body !== false);
  const link = ({ id, title }: Section): Markup => html`<a href="#${id}">${title}</a>`;
  const section = ({ id, title, body }: Section): Markup =>
    html`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`;
  return piecesOf(html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="logrinse">
<title>${title}</title>
<style>${{ markup: [STYLE] }}</style>
</head>
<body>
<header><h1>${title}</h1><p>Made by logrinse${report.toolVersion && ` ${report.toolVersion}`}. It shows places and counts, and no hidden value.${paths.folder !== "" && html` Files are named from <code>${paths.folder}</code>.`}</p></header>
<main>
${summary(report)}<nav aria-label="Sections">${sections.map(link)}</nav>
${sections.map(section)}</main>
</body>
</html>
`);
}
