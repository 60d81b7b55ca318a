import { html } from './markup.js';

export const STYLE = html`
:root { color-scheme: light dark; --page: #f5f6f8; --card: #fff; --text: #1d2430; --quiet: #5b6575; --rule: #d9dde4;
  --blue: #1d5fc2; --green: #187345; --amber: #935a00; --red: #b3323a; --violet: #7345bd; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171c; --card: #1d2128; --text: #e3e7ee; --quiet: #9aa5b5; --rule: #39414d;
    --blue: #7fb0ff; --green: #62cc94; --amber: #e6b257; --red: #f58a90; --violet: #bb9af5; }
}
* { box-sizing: border-box; }
body { display: flex; align-items: start; margin: 0; background: var(--page); color: var(--text);
  font: 14px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; }
code, pre, .number, .line, .node span { font: 12.5px/1.55 ui-monospace, Menlo, Consolas, monospace; }
small, .about, .number, .legend, .findings p { color: var(--quiet); }
small { font-size: 12px; font-weight: 400; }
a { color: var(--blue); text-decoration: none; }

nav { position: sticky; top: 0; flex: 0 0 240px; max-height: 100vh; padding: 20px 8px 20px 16px; overflow-y: auto; }
h1 { margin: 0 8px 12px; font-size: 17px; }
nav a { display: block; padding: 5px 8px; border-radius: 6px; font-weight: 600; }
nav a:hover { background: var(--card); }
nav small { display: block; }
.legend { margin: 16px 8px; font-size: 12px; }
.legend .node { display: block; margin-top: 6px; padding: 2px 8px; color: var(--text); }

main { flex: 1; min-width: 0; padding: 20px 20px 20px 8px; }
article { margin-bottom: 20px; padding: 18px 20px; border: 1px solid var(--rule); border-radius: 10px; background: var(--card); }
h2 { margin: 0; font-size: 19px; }
h3, figcaption { margin: 14px 0 4px; font-size: 13.5px; font-weight: 700; }
h3:first-child { margin-top: 0; }
.about { margin: 2px 0 14px; }
.columns { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 22px; align-items: start; }
.columns:has(> :empty) { display: block; }

.listing { position: sticky; top: 12px; padding: 8px 0; border-radius: 8px; background: var(--page); }
.listing div { display: flex; align-items: baseline; gap: 4px; padding-right: 8px; scroll-margin-top: 40vh; }
.listing div:target { background: color-mix(in srgb, var(--amber) 22%, transparent); }
.listing code { flex: 1; white-space: pre-wrap; tab-size: 4; }
.number { flex: 0 0 48px; padding-right: 10px; text-align: right; user-select: none; }
.tag { flex: none; padding: 0 6px; border-radius: 9px; color: var(--tint); font-size: 11px; font-style: normal;
  font-weight: 600; vertical-align: middle; user-select: none; background: color-mix(in srgb, var(--tint) 13%, transparent); }
.loop, .sync, .array { --tint: var(--green); }
.tag.plan, .async, .database { --tint: var(--blue); }
.bounds, .division { --tint: var(--red); }
.overflow { --tint: var(--amber); }
.copy { --tint: var(--violet); }
.null, .local { --tint: var(--quiet); }

.findings { margin: 0; padding: 0; list-style: none; }
.findings li[class] { margin: 6px 0; padding-left: 10px; border-left: 3px solid var(--tint); }
.findings p { margin: 0; }
.findings .remedy { color: var(--text); }
.remedy::before { content: "Remedy: "; font-weight: 600; }
.line { margin-left: 7px; }
.findings .line::before { content: ":"; }

.plans { display: flex; flex-wrap: wrap; gap: 0 16px; }
figure { flex: 1 1 auto; max-width: 100%; margin: 16px 0 0; padding: 0 14px 14px; border: 1px solid var(--rule);
  border-radius: 8px; overflow-x: auto; }
figcaption .line { margin: 0; font: inherit; }
ul.plan, .plan ul { display: flex; justify-content: safe center; margin: 0; padding: 0; list-style: none; }
.plan li { position: relative; display: flex; flex-direction: column; align-items: center; padding: 0 8px; }
.plan ul { position: relative; padding-top: 10px; }
.plan ul li { padding-top: 12px; }
.plan ul::before, .plan ul li::before, .plan ul li::after { content: ""; position: absolute; top: 0; border: 0 solid var(--quiet); }
.plan ul::before { left: 50%; height: 10px; border-left-width: 1px; }
.plan ul li::before { left: 50%; height: 12px; border-left-width: 1px; }
.plan ul li::after { left: 0; right: 0; border-top-width: 1px; }
.plan ul li:first-child::after { left: 50%; }
.plan ul li:last-child::after { right: 50%; }
.node { min-width: 110px; max-width: 300px; padding: 6px 10px; border: 1px solid var(--tint); border-radius: 7px;
  text-align: center; background: color-mix(in srgb, var(--tint) 8%, var(--card)); }
.node.database { max-width: 480px; }
.node b { color: var(--tint); }
.node.local b { color: var(--text); }
.node span { display: block; }
.node pre { margin: 4px 0; padding: 6px 8px; border-radius: 5px; background: var(--card); text-align: left; white-space: pre-wrap; }

@media (max-width: 1000px) {
  body, .columns { display: block; }
  nav, .listing { position: static; max-height: none; margin-bottom: 14px; }
  main { padding: 0 12px; }
}
`;
