#pragma once

namespace ped {

inline constexpr const char* page_style = R"(
:root { color-scheme: light dark; --ink: #1c2330; --soft: #5b6576; --line: #d9dee7; --paper: #fff; --tint: #f3f5f9; }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e4e8ef; --soft: #a0a9b8; --line: #39414f; --paper: #14181f; --tint: #1e242e; }
}
body { max-width: 62rem; margin: 0 auto; padding: 1rem; font: 16px/1.5 system-ui, sans-serif;
  color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
h1 { line-height: 1.2; }
h2 { margin-top: 2.2rem; border-bottom: 2px solid var(--line); }
nav a { display: inline-block; margin-right: 1.2rem; color: inherit; }
small, footer, em, summary span, details > p { color: var(--soft); }
footer { margin: 2rem 0; }
code { font-size: .82em; user-select: all; }
summary { padding: .45rem 0; cursor: pointer; }
#sweeps > div > details { border-bottom: 1px solid var(--line); }
button { margin-left: .3rem; padding: .1rem .4rem; font: inherit; font-size: .75rem; white-space: nowrap; cursor: pointer;
  color: var(--soft); background: var(--tint); border: 1px solid var(--line); border-radius: 4px; }
.badge { padding: .05rem .45rem; border-radius: 4px; font-size: .8rem; font-weight: 600; white-space: nowrap;
  color: #1c2330; background: #dfe3ea; }
.badge.holds { background: #c4ebd2; }
.badge.erratum { background: #cfe0fb; }
.badge.fails { color: #fff; background: #b3261e; }
.badge.partial, .warning { color: #1c2330; background: #ffd978; }
.warning { padding: .5rem .8rem; border-radius: 4px; }
tr.partial { background: repeating-linear-gradient(135deg, #ffb30026 0 8px, transparent 8px 16px); }
.verdicts { margin: 0; padding: 0; list-style: none; }
.verdicts li { padding: .5rem 0; border-top: 1px solid var(--line); }
#growth > div { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(22rem, 100%), 1fr)); gap: 1.5rem; }
figure { margin: 0; }
.plot figcaption { font-weight: 600; }
.plot text { font-size: 12px; fill: var(--soft); }
.plot ul { display: flex; flex-wrap: wrap; gap: 0 1rem; margin: 0; padding: 0; list-style: none; font-size: .85rem; }
.grid { stroke: var(--line); }
.curve { fill: none; stroke-linejoin: round; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .3rem .45rem; border-top: 1px solid var(--line); text-align: left; }
th { overflow-wrap: normal; }
.sweep td:last-child { width: 62%; }
.count { min-width: 3.5rem; }
.graphs { display: flex; flex-wrap: wrap; gap: .4rem 1.6rem; align-items: center; }
.graphs figure { max-width: 100%; }
.graphs figcaption { display: flex; flex-wrap: wrap; gap: 0 .6rem; font-size: .9rem; }
.graph { display: block; max-width: 100%; max-height: 9rem; margin: .2rem 0; stroke: var(--soft); stroke-width: 1.4; }
.graph path + path { stroke: var(--ink); stroke-width: 7; stroke-linecap: round; }
@media (max-width: 36rem) {
  .sweep tr { display: grid; grid-template-columns: 5rem 3.5rem 1fr; }
  .sweep td:last-child { grid-column: 1 / -1; width: auto; border: 0; }
  .sweep tr:first-child th:last-child { display: none; }
}
.wide { overflow-x: auto; }
.numbers { font-size: .88rem; white-space: nowrap; }
.numbers th, .numbers td { text-align: right; }
.numbers th:first-child { position: sticky; left: 0; background: var(--paper); }
.numbers tr:nth-child(2) { font-weight: 600; background: var(--tint); }
)";

/// Copies a graph6 string, unpacking its runs. Without a clipboard it shows the string instead.
inline constexpr const char* page_script = R"(
document.addEventListener('click', async ({target}) => {
  if (target.tagName !== 'BUTTON') return;
  const graph6 = target.dataset.graph6?.replace(/\d+/g, run => '?'.repeat(run))
      ?? target.previousElementSibling.textContent;
  const label = target.dataset.label ??= target.textContent;
  try {
    await navigator.clipboard.writeText(graph6);
    target.textContent = 'copied';
    setTimeout(() => { target.textContent = label; }, 1500);
  } catch {
    target.replaceWith(Object.assign(document.createElement('code'), {textContent: target.dataset.graph6 ? graph6 : ''}));
  }
});
)";

}  // namespace ped
