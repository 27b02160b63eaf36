export const css = `
.vsf-markdown{white-space:normal}
.vsf-markdown :where(p,ul,ol,pre,blockquote,table){margin:0 0 .5em}
.vsf-markdown :where(:last-child){margin-bottom:0}
.vsf-markdown :where(ul,ol){padding-inline-start:1.6em;list-style:revert}
.vsf-markdown :where(a){color:var(--vsf-primary,LinkText);text-decoration:underline}
.vsf-markdown :where(code,pre){border-radius:3px;background:var(--vsf-subtle);font:.95em ui-monospace,monospace}
.vsf-markdown :where(pre){padding:.5em;white-space:pre-wrap}
.vsf-markdown :where(blockquote){padding-inline-start:.8em;border-inline-start:2px solid var(--vsf-line)}
.vsf-markdown :where(th,td){padding-inline:0 1em;text-align:start;vertical-align:top}
:is(.vsf-clamped,.vsf-el-clamped,.vsf-cut) :is(.vsf-markdown,.vsf-markdown *){display:inline;margin:0;padding:0;border:0;white-space:inherit}
:is(.vsf-clamped,.vsf-el-clamped,.vsf-cut) .vsf-markdown br{display:none}
`
