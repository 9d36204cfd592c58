/**
 * For pages that use what Halibut lacks. It comes before the author's own head, which can override it, and
 * keeps to what the old browser inside Windows' help viewer knows.
 */
export const STYLE_ELEMENT = `<style type="text/css">
img.picture { max-width: 100%; height: auto; border: 0; vertical-align: middle; }
table.table { border-collapse: collapse; margin: 1em 0; }
table.table th, table.table td { border: 1px solid #999; padding: 0.3em 0.6em; text-align: left; vertical-align: top; }
table.table .align-center { text-align: center; }
table.table .align-right { text-align: right; }
table.table p, table.table ul, table.table ol, table.table pre { margin-top: 0; margin-bottom: 0.4em; }
div.captioned { margin: 1em 0; }
p.caption { margin: 0.4em 0; font-size: 90%; font-style: italic; }
span.missing-picture { padding: 0 0.4em; border: 1px dashed #999; }
div.footnotes { margin-top: 1.5em; border-top: 1px solid #ccc; font-size: 90%; }
kbd { padding: 0 0.3em; border: 1px solid #999; font-family: inherit; font-size: 90%; white-space: nowrap; }
div.callout { margin: 1em 0; padding: 0 1em; border: 1px solid #3b78c3; border-left-width: 0.35em; }
div.tip { border-color: #2e8b57; }
div.warning { border-color: #c76a00; }
div.callout p { margin: 0.6em 0; }
span.option { white-space: nowrap; }
a.permalink { color: #767676; font-weight: normal; text-decoration: none; }
</style>
`;
