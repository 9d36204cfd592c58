import type { Code, CodeLine, Paragraph } from '../syntax/paragraph';
import type { Token } from './highlight';
import { findLanguage, LANGUAGES } from './languages';
import type { ColouredRun } from './roles';

/** A code paragraph's runs, a list for each line, cut wherever the colour or the `\e` line's style changes. */
export type CodeColours = (code: Code) => readonly (readonly ColouredRun[])[];

/** Some grammars take quadratic time over a very long line, so code past either limit is left uncoloured. */
const LONGEST_LINE = 1000;
const MOST_LINES = 20_000;

/** Nodes never change, so each paragraph is coloured once. */
const coloured = new WeakMap<Code, ReturnType<CodeColours>>();

/** Colours a document's listings. For a document that has none, nothing is loaded. */
export async function loadCodeColours({
  sequence,
}: {
  readonly sequence: readonly Paragraph[];
}): Promise<CodeColours> {
  const pending = new Map<Code, string>();
  for (const paragraph of sequence) {
    if (paragraph.kind !== 'code' || coloured.has(paragraph)) continue;
    const language = grammarFor(paragraph);
    if (language) pending.set(paragraph, language);
  }
  if (pending.size > 0) {
    const highlight = await (await import('./highlight')).loadHighlighter(new Set(pending.values()));
    for (const [code, language] of pending) {
      const tokens = highlight(language, code.lines.map(({ text }) => text).join('\n'));
      coloured.set(code, overlay(code.lines, tokens));
    }
  }
  return (code) => coloured.get(code) ?? code.lines.map(({ runs }) => runs);
}

function grammarFor({ listing, lines }: Code): string | undefined {
  const language = listing && findLanguage(listing.language.text);
  if (!language || !LANGUAGES[language]?.load || lines.length > MOST_LINES) return undefined;
  return lines.every(({ text }) => text.length <= LONGEST_LINE) ? language : undefined;
}

/** The text is taken from the lines, and only its colours from the tokens. */
function overlay(lines: readonly CodeLine[], tokens: readonly Token[]): ColouredRun[][] {
  const roles = tokens.flatMap(({ text, role }) => Array<Token['role']>(text.length).fill(role));
  let offset = 0;
  return lines.map((line) => {
    const runs: ColouredRun[] = [];
    for (const { text, style } of line.runs) {
      for (let start = 0, end = 1; end <= text.length; end++) {
        const role = roles[offset + start];
        if (end < text.length && roles[offset + end] === role) continue;
        runs.push({ text: text.slice(start, end), style, role });
        start = end;
      }
      offset += text.length;
    }
    offset += '\n'.length;
    return runs;
  });
}
