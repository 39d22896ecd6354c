/** The page's style and script. Neither holds anything from a profile. */

export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1d2330; --faint: #5c6577; --rule: #e2e5ec; --group: #dfe3ea; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14171d; --ink: #e7eaf0; --faint: #9ba4b5; --rule: #2b303b; --group: #aab2c0; }
}
body { max-width: 1180px; margin: 0 auto; padding: 28px 24px 48px; background: var(--page); color: var(--ink);
  font: 14px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 22px; }
h2 { margin: 0; font-size: 16px; }
p { margin: 6px 0 0; color: var(--faint); }
section { margin-top: 28px; }
.warning { padding: 8px 12px; border-left: 3px solid #e08a1e; color: var(--ink); overflow-wrap: anywhere; }

header { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px; margin-bottom: 10px; }
label { cursor: pointer; }
.legend { display: flex; flex-wrap: wrap; gap: 14px; margin-left: auto; color: var(--faint); }
.legend i { display: inline-block; width: 10px; height: 10px; margin-right: 5px; border-radius: 2px; }
.group { background: var(--group); }
.asked { background: #8fbcf5; }
.parent { background: #f8b267; }
.child { background: #8fd6a8; }
.nested { background: #d0aef2; }
.embedded { background: #f1df8a; }
.adopted { background: #8adbe0; }
.cleanup { background: #c2bab0; }

section:has([value=merged]:checked) #by-test, section:has([value=by-test]:checked) #merged { display: none; }
.box { flex: none; width: var(--width); }
.below { display: flex; }
.box button { display: block; width: 100%; height: 40px; padding: 0; overflow: hidden; border: 0; color: #161b26;
  box-shadow: inset -1px -1px var(--page); font: inherit; font-size: 13px; line-height: 16px; text-align: left;
  cursor: pointer; container-type: inline-size; }
.box button:hover { filter: brightness(1.08); }
.box button > * { display: block; padding-left: 5px; white-space: nowrap; }
.box span { mask-image: linear-gradient(to left, transparent, #000 8px); }
.box small { overflow: hidden; text-overflow: ellipsis; font-size: 11px; opacity: .8; }
@container (width < 56px) { .box small { visibility: hidden; } }
@container (width < 20px) { .box button > * { display: none; } }
.box.open { width: 100%; }
.below:has(> .open) > :not(.open) { display: none; }
#detail { min-height: 1.45em; overflow-wrap: anywhere; }

.grid { overflow-x: auto; }
table { margin-top: 6px; border-collapse: collapse; }
th, td { padding: 5px 24px 5px 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { color: var(--faint); font-weight: 500; white-space: nowrap; }
td { overflow-wrap: break-word; max-width: 60em; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
`;

export const SCRIPT = `
const detail = document.getElementById('detail');
for (const graph of document.querySelectorAll('.graph')) {
  const explain = ({ target }) => {
    const button = target.closest('button');
    if (button) detail.textContent = button.title;
  };
  graph.addEventListener('mouseover', explain);
  graph.addEventListener('focusin', explain);
  graph.addEventListener('click', ({ target }) => {
    const chosen = target.closest('button');
    if (!chosen) return;
    for (const box of graph.querySelectorAll('.open')) box.classList.remove('open');
    for (let box = chosen.parentElement; box; box = box.parentElement.closest('.box')) box.classList.add('open');
  });
}
`;
