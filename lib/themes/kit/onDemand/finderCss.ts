/** The results lie over the form, so that nothing moves under the pointer when they close. */
export const css = `
.vsf-finder{position:relative;clear:both;width:100%}
.vsf-finder-search{margin-bottom:10px}
.vsf-finder-popup{position:absolute;z-index:20;box-sizing:border-box;width:min(100%,48em);margin-top:2px;padding:4px;border:1px solid var(--vsf-border);border-radius:var(--vsf-radius);background:var(--vsf-surface);box-shadow:0 6px 20px #0003;color:var(--vsf-text);line-height:1.4;scroll-margin:8px}
.vsf-finder-popup[hidden]{display:none}
.vsf-finder-list{max-height:min(24em,55vh);overflow:auto;overscroll-behavior:contain}
.vsf-finder-picker .vsf-finder-list{margin-top:4px}
.vsf-finder-option,.vsf-finder-none:not(:empty){padding:5px 8px;border-radius:4px}
.vsf-finder-option{cursor:pointer}
.vsf-finder-option:hover,.vsf-finder-option[aria-selected=true]{background:var(--vsf-subtle)}
.vsf-finder-option[aria-selected=true]{outline:1px solid var(--vsf-primary);outline-offset:-1px}
.vsf-finder-head{display:flex;flex-wrap:wrap;align-items:baseline;column-gap:8px}
.vsf-finder-head>b{font-weight:600}
.vsf-finder-head>code{max-width:100%;margin-inline-start:auto;font:.9em ui-monospace,monospace}
.vsf-finder-aside,.vsf-finder-none{color:var(--vsf-muted);font-size:max(.9em,12px)}
.vsf-finder-more{color:var(--vsf-primary)}
:is(.el-card,.el-card__body,.vsf-scroller,.vsf-el-scroller):has(.vsf-finder-picker){overflow:visible}
`
