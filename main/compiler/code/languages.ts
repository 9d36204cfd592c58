import type { LanguageFn } from 'highlight.js';

export interface Language {
  readonly aliases: readonly string[];
  /** Absent for plain text. A grammar is loaded only when a document has code in it. */
  readonly load?: () => Promise<{ default: LanguageFn }>;
}

function grammar(load: Language['load'], ...aliases: string[]): Language {
  return { load, aliases };
}

/** The languages that `\listing` knows. */
export const LANGUAGES: Readonly<Record<string, Language>> = {
  text: { aliases: ['plain', 'plaintext', 'txt', 'none'] },
  halibut: grammar(async () => ({ default: (await import('./halibut-grammar')).halibut }), 'but', 'plaice'),
  apache: grammar(() => import('highlight.js/lib/languages/apache'), 'apacheconf'),
  bash: grammar(() => import('highlight.js/lib/languages/bash'), 'sh', 'zsh'),
  c: grammar(() => import('highlight.js/lib/languages/c'), 'h'),
  cmake: grammar(() => import('highlight.js/lib/languages/cmake')),
  cpp: grammar(() => import('highlight.js/lib/languages/cpp'), 'c++', 'cc', 'cxx', 'hpp'),
  csharp: grammar(() => import('highlight.js/lib/languages/csharp'), 'cs', 'c#'),
  css: grammar(() => import('highlight.js/lib/languages/css')),
  dart: grammar(() => import('highlight.js/lib/languages/dart')),
  delphi: grammar(() => import('highlight.js/lib/languages/delphi'), 'pascal'),
  diff: grammar(() => import('highlight.js/lib/languages/diff'), 'patch'),
  dockerfile: grammar(() => import('highlight.js/lib/languages/dockerfile'), 'docker'),
  dos: grammar(() => import('highlight.js/lib/languages/dos'), 'bat', 'batch', 'cmd'),
  elixir: grammar(() => import('highlight.js/lib/languages/elixir')),
  erlang: grammar(() => import('highlight.js/lib/languages/erlang')),
  fortran: grammar(() => import('highlight.js/lib/languages/fortran')),
  go: grammar(() => import('highlight.js/lib/languages/go'), 'golang'),
  graphql: grammar(() => import('highlight.js/lib/languages/graphql')),
  groovy: grammar(() => import('highlight.js/lib/languages/groovy'), 'gradle'),
  haskell: grammar(() => import('highlight.js/lib/languages/haskell'), 'hs'),
  http: grammar(() => import('highlight.js/lib/languages/http')),
  ini: grammar(() => import('highlight.js/lib/languages/ini'), 'toml'),
  java: grammar(() => import('highlight.js/lib/languages/java')),
  javascript: grammar(() => import('highlight.js/lib/languages/javascript'), 'js', 'jsx', 'mjs', 'cjs'),
  json: grammar(() => import('highlight.js/lib/languages/json'), 'jsonc'),
  julia: grammar(() => import('highlight.js/lib/languages/julia')),
  kotlin: grammar(() => import('highlight.js/lib/languages/kotlin'), 'kt'),
  latex: grammar(() => import('highlight.js/lib/languages/latex'), 'tex'),
  lisp: grammar(() => import('highlight.js/lib/languages/lisp'), 'elisp'),
  lua: grammar(() => import('highlight.js/lib/languages/lua')),
  makefile: grammar(() => import('highlight.js/lib/languages/makefile'), 'make'),
  markdown: grammar(() => import('highlight.js/lib/languages/markdown'), 'md'),
  matlab: grammar(() => import('highlight.js/lib/languages/matlab')),
  nginx: grammar(() => import('highlight.js/lib/languages/nginx')),
  nix: grammar(() => import('highlight.js/lib/languages/nix')),
  nsis: grammar(() => import('highlight.js/lib/languages/nsis'), 'nsi'),
  objectivec: grammar(() => import('highlight.js/lib/languages/objectivec'), 'objc'),
  ocaml: grammar(() => import('highlight.js/lib/languages/ocaml')),
  perl: grammar(() => import('highlight.js/lib/languages/perl'), 'pl'),
  php: grammar(() => import('highlight.js/lib/languages/php')),
  powershell: grammar(() => import('highlight.js/lib/languages/powershell'), 'ps1', 'pwsh'),
  properties: grammar(() => import('highlight.js/lib/languages/properties')),
  protobuf: grammar(() => import('highlight.js/lib/languages/protobuf'), 'proto'),
  python: grammar(() => import('highlight.js/lib/languages/python'), 'py'),
  r: grammar(() => import('highlight.js/lib/languages/r')),
  ruby: grammar(() => import('highlight.js/lib/languages/ruby'), 'rb'),
  rust: grammar(() => import('highlight.js/lib/languages/rust'), 'rs'),
  scala: grammar(() => import('highlight.js/lib/languages/scala')),
  scheme: grammar(() => import('highlight.js/lib/languages/scheme')),
  scss: grammar(() => import('highlight.js/lib/languages/scss')),
  shell: grammar(() => import('highlight.js/lib/languages/shell'), 'console', 'shell-session'),
  sql: grammar(() => import('highlight.js/lib/languages/sql')),
  swift: grammar(() => import('highlight.js/lib/languages/swift')),
  tcl: grammar(() => import('highlight.js/lib/languages/tcl')),
  typescript: grammar(() => import('highlight.js/lib/languages/typescript'), 'ts', 'tsx'),
  vbnet: grammar(() => import('highlight.js/lib/languages/vbnet'), 'vb'),
  vim: grammar(() => import('highlight.js/lib/languages/vim')),
  xml: grammar(() => import('highlight.js/lib/languages/xml'), 'html', 'svg', 'xhtml'),
  yaml: grammar(() => import('highlight.js/lib/languages/yaml'), 'yml'),
};

/** Every name and alias. */
export function languageNames(): string[] {
  return Object.entries(LANGUAGES).flatMap(([name, { aliases }]) => [name, ...aliases]);
}

/** The key in `LANGUAGES` of a name or alias, in any case. */
export function findLanguage(typed: string): string | undefined {
  const name = typed.toLowerCase();
  if (Object.hasOwn(LANGUAGES, name)) return name;
  return Object.keys(LANGUAGES).find((key) => LANGUAGES[key]?.aliases.includes(name));
}
