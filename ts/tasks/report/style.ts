import { Markup } from './html.js';

export const style = new Markup(`
:root { color-scheme: light dark; --ink: #1c2430; --faint: #5b6675; --line: #dde2e9; --paper: #fff; --blue: 31 111 208; --orange: 205 90 20 }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e5e9ef; --faint: #9aa6b5; --line: #333c48; --paper: #151a21; --blue: 98 164 245; --orange: 240 145 75 }
}
body { max-width: 960px; margin: 0 auto; padding: 24px 16px 64px; font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper) }
h1 { font-size: 26px; margin: 0 }
h1, p { overflow-wrap: anywhere }
h2 { font-size: 19px; margin: 36px 0 0 }
p { margin: 4px 0 12px; color: var(--faint) }
.warning { padding: 8px 12px; border-left: 4px solid rgb(var(--orange)); background: rgb(var(--orange) / 0.1); color: var(--ink) }
.scroll { overflow: auto; max-height: 760px }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: 4px 12px; border-bottom: 1px solid var(--line); text-align: left; unicode-bidi: isolate }
thead th { position: sticky; top: 0; background: var(--paper); vertical-align: bottom }
.number { text-align: right; white-space: nowrap }
.value { display: block; width: max-content; max-width: 420px; overflow-wrap: anywhere }
.matrix td { min-width: 22px; padding: 4px 6px; border: 1px solid var(--line); text-align: center }
.matrix th { border: 0; font-weight: normal; white-space: nowrap }
.matrix tbody th { text-align: right }
.matrix thead th { position: static; padding: 4px 6px; text-align: center }
.matrix.many thead span { writing-mode: sideways-lr }
.bar { display: block; height: 12px; background: rgb(var(--blue)) }
.track { display: block; width: min(360px, 30vw) }
.pair, .gallery { display: flex; flex-wrap: wrap; gap: 16px; align-items: flex-start }
.pair > .scroll { max-height: 480px }
figure { width: 160px; margin: 0; font-size: 13px; overflow-wrap: anywhere }
img { width: 160px; height: 160px }
svg { width: 460px; max-width: 100%; font-size: 12px; fill: var(--faint) }
.grid { stroke: var(--line) }
.ideal { stroke: var(--faint); stroke-dasharray: 5 4 }
.series-0 { color: rgb(var(--blue)); fill: currentColor }
.series-1 { color: rgb(var(--orange)); fill: currentColor }
.series-2 { color: var(--ink); fill: currentColor }
.series-2 polyline { stroke-width: 1 }
.band ~ .series-1 polyline { stroke-width: 1; stroke-dasharray: 4 3 }
.band ~ g circle { display: none }
.band { fill: rgb(var(--blue) / 0.25) }
h3 { font-size: 15px; margin: 12px 0 0 }
.scatter circle { opacity: 0.4 }
polyline { fill: none; stroke: currentColor; stroke-width: 2 }
`);
