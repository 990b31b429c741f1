export const STYLE: string = `
:root{color-scheme:light dark;--ink:#1c2430;--soft:#566173;--page:#fff;--panel:#f4f6f9;--rule:#d9dee6;
--secret:#c2362b;--personal:#7a4fc4;--repair:#2b7bb9;--good:#1d7a4a;--caution:#a86400}
@media screen and (prefers-color-scheme:dark){:root{--ink:#e4e8ee;--soft:#9ca7b7;--page:#14181e;--panel:#1e242d;
--rule:#343d4a;--secret:#f27d72;--personal:#b496f0;--repair:#62aee6;--good:#5cc48d;--caution:#e5ab52}}
*{box-sizing:border-box}
body{margin:0 auto;max-width:72rem;padding:2rem 1.25rem 3rem;color:var(--ink);background:var(--page);
font:15px/1.5 system-ui,sans-serif}
h1{margin:0;font-size:1.75rem}
h2{margin:2.5rem 0 .5rem;padding-bottom:.3rem;font-size:1.2rem;border-bottom:2px solid var(--rule)}
p,ul{margin:.5rem 0;max-width:52rem}
header p,small,.note{color:var(--soft)}
small{font-weight:400}
a{color:var(--repair)}
nav{display:flex;flex-wrap:wrap;gap:.25rem 1.25rem;margin-top:1rem}
code{font:.85em ui-monospace,Menlo,Consolas,monospace}
.verdict{max-width:none;margin:.75rem 0;padding:.75rem 1rem;background:var(--panel);border-left:4px solid var(--good)}
.verdict.alarm{border-color:var(--secret)}
.verdict.caution{border-color:var(--caution)}
.verdicts{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(22rem,100%),1fr));gap:.75rem;margin:1rem 0}
.verdicts>*{margin:0}
.verdict ul{margin:.25rem 0 0;padding-left:1.1rem}
.name{display:block;font:600 .95em/1.6 ui-monospace,Menlo,Consolas,monospace;min-width:9rem;overflow-wrap:anywhere}
.tiles{display:grid;grid-template-columns:repeat(auto-fit,minmax(7.5rem,1fr));gap:.6rem;margin:1.25rem 0}
.tiles div{padding:.6rem .8rem;border:1px solid var(--rule);border-radius:6px;color:var(--soft);font-size:.85rem}
.tiles b{display:block;font-size:1.35rem;color:var(--ink)}
.charts{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(24rem,100%),1fr));gap:0 2.5rem}
figure{margin:1rem 0;break-inside:avoid}
figcaption{margin-bottom:.5rem;font-weight:600}
.bars{display:grid;grid-template-columns:fit-content(45%) 1fr auto;gap:.3rem .75rem;align-items:center;font-size:.875rem}
.bars>span{overflow-wrap:anywhere}
.track{display:flex;height:.9rem;background:var(--panel)}
i{display:block;min-width:4px;print-color-adjust:exact}
i.secret{background:var(--secret)}i.personal{background:var(--personal)}i.repair{background:var(--repair)}
.axis{display:flex;justify-content:space-between;gap:.75rem;color:var(--soft);font-size:.75rem}
.scroll{overflow-x:auto;margin:.75rem 0}
table{width:100%;border-collapse:collapse;font-size:.875rem}
th,td{padding:.35rem .6rem;text-align:left;vertical-align:top;border-bottom:1px solid var(--rule)}
th{vertical-align:bottom;background:var(--panel)}
tr{break-inside:avoid}
.path{display:block;min-width:11rem;overflow-wrap:anywhere}
.hash{display:block;min-width:17ch;word-break:break-all}
time{white-space:nowrap}
.n{text-align:right;font-variant-numeric:tabular-nums}
.zero{color:var(--soft)}
details{padding:.35rem 0;border-bottom:1px solid var(--rule)}
td details{padding:0;border:0}
summary{cursor:pointer;overflow-wrap:anywhere}
dl{display:grid;grid-template-columns:auto 1fr;gap:.25rem 1.5rem}
dt{color:var(--soft)}dd{margin:0;overflow-wrap:anywhere}
@media print{body{padding:0;font-size:12px}nav{display:none}h2{break-after:avoid}.scroll{overflow:visible}
table{font-size:10px}.path{min-width:6rem}details::details-content{content-visibility:visible}}
`;
