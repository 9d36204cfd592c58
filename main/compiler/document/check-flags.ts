import type { Settings } from '../config/settings';
import type { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import type { Expansion } from '../expand/expand';
import { isFlagName } from '../syntax/condition';

const MOST_SUGGESTIONS = 30;

/** The flags that `\cfg{flags}` declares. */
export function declaredFlags(settings: Settings): string[] {
  return [...new Set(settings.uses('flags').flatMap(({ values }) => values))];
}

/** Warns of names that are most likely slips, in conditions and among the flags that were set. */
export function checkFlags({ files, flags, formats }: Expansion, settings: Settings, report: Reporter): void {
  for (const { values, directive } of settings.uses('flags')) {
    for (const name of values.filter((value) => !isFlagName(value))) {
      report.warn('bad-directive-value', directive, {
        message: `"${name}" cannot be the name of a flag`,
        hint: 'Give each flag its own braces. A name is a letter, then letters, digits, hyphens and underscores.',
      });
    }
  }
  const declared = declaredFlags(settings);
  const uses = files.flatMap((file) => file.flagUses);
  const known = new Set([...formats, ...(declared.length > 0 ? declared : flags)]);
  uses
    .filter(({ text }) => !known.has(text))
    .forEach((use, count) => {
      const like = count < MOST_SUGGESTIONS ? nearest(use.text, known) : undefined;
      const isTypedHere = use.file.text.slice(use.start, use.end) === use.text;
      report.warn('unknown-flag', use, {
        message: `"${use.text}" is neither a declared flag nor a format`,
        hint: like ? `Did you mean "${like}"?` : `Declare it with \\cfg{flags}{${use.text}}.`,
        fixes: like && isTypedHere ? [{ title: `Change to ${like}`, span: use, replacement: like }] : [],
      });
    });

  // One command or edition often serves several documents, and one with no conditions has no use for any flag.
  const meant = new Set([...formats, ...declared, ...uses.map(({ text }) => text)]);
  for (const flag of declared.length > 0 ? flags : []) {
    if (meant.has(flag)) continue;
    const like = nearest(flag, declared);
    report.warn('unknown-flag', undefined, {
      message: `the flag "${flag}" is set, but the document does not declare it`,
      hint: like ? `Did you mean "${like}"?` : `The document declares ${declared.join(', ')}.`,
    });
  }
}
