declare module 'markdown-it-deflist' {
  const plugin: unknown;
  export default plugin;
}

declare module 'markdown-it-footnote' {
  const plugin: unknown;
  export default plugin;
}
