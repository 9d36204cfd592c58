/** Every warning, by the code that silences it. Errors cannot be silenced, so they need no list. */
export const WARNINGS = {
  'undeclared-charset': 'A file is not UTF-8 and does not say what it is.',
  'bad-bytes': 'Bytes mean nothing in the charset that the file declares.',
  'unknown-directive': 'A \\cfg key is not one that Plaice knows.',
  'bad-directive-value': 'A \\cfg value is missing or of the wrong kind.',
  'ignored-directive': 'A \\cfg directive has no effect where it stands.',
  'unknown-flag': 'A condition or -D names a flag that the document does not declare.',
  'path-spelling': 'A path has a backslash or the wrong case, and the file was found in spite of it.',
  todo: 'The document has reminders, which were left out.',
  'missing-picture': 'A picture cannot be read, and its description stands in for it.',
  'unknown-code-language': 'A \\listing names a language that Plaice cannot colour.',
  'dialect-tags': "The text has the HTML tags of NSIS's dialect, which is not turned on.",
  'not-conforming': 'Something keeps the PDF from meeting PDF/UA or PDF/A, so it does not claim to.',
  'undrawn-svg':
    'Part of an SVG picture cannot be drawn, or was removed because it could run or fetch something.',
  'index-case': 'Two index tags differ only in case, and were merged.',
  'dropped-character': 'An output lacks a character, and there is no fallback text.',
  'dropped-text': 'An output has no place for some text.',
  'unsafe-link': 'A link would run a script, and was written as plain text.',
  'broken-link': 'A link or reference has nothing to point to in an output.',
  'hidden-headings': 'man-mindepth hides every heading.',
  'missing-glyph': 'No font has a character.',
  'unsupported-script': 'Text runs right to left, which paper output cannot set.',
  'font-not-embedded': 'A font is used but cannot be embedded.',
  'long-code-line': 'A code line is wider than the page.',
  'too-wide': 'A word, picture or table is wider than its space, and was broken or shrunk.',
  'changed-name': 'A format cannot hold a name or text as given, and it was changed.',
  'unportable-name': 'An output has a name that Windows or macOS cannot hold beside the others.',
  'spacer-paragraph': 'A \\u000 spacer was ignored.',
  'ragged-table': 'A table row has fewer cells than the widest row.',
} as const;

export type WarningCode = keyof typeof WARNINGS;
