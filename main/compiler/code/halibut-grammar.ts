import type { Language } from 'highlight.js';

/** For manuals that show markup. A sample is often a fragment, so this looks only at the shape of a command. */
export function halibut(): Language {
  return {
    contains: [
      { scope: 'comment', match: /\\#(\{[^{}]*\}|.*)/ },
      { scope: 'keyword', match: /\\([A-Za-z\d]+|.)/ },
    ],
  };
}
