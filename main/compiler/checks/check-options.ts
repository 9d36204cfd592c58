import type { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import type { Document } from '../document/model';
import type { SourceFile } from '../source/source-file';
import { type DescribedOption, describedOptions } from './described-options';
import { ignoredNames } from './ignored-names';
import { isShort, type Spelling } from './option-names';
import { type Help, readHelp } from './read-help';

/** Nearly every program has these, and its help or its manual often leaves them out. */
const TAKEN_FOR_GRANTED = ['help', 'version', 'usage', 'licence', 'license', '?'];
/** A group this large, in which most options are unknown, is about another program. */
const FOREIGN_GROUP_SIZE = 3;
const MOST_SUGGESTIONS = 30;

/**
 * Compares a program's saved `--help` with its manual. `documents` are the manual's editions and formats: an option
 * needs describing in only one of them.
 */
export function checkOptions(documents: readonly Document[], helpFile: SourceFile, report: Reporter): void {
  const help = readHelp(helpFile);
  if (help.options.length === 0) {
    return report.warn(
      'nothing-to-check',
      { file: helpFile, start: 0, end: 0 },
      {
        message: 'this help text lists no options, so none were checked',
        hint: 'Save all that the program prints for --help. Some print it on standard error, which 2>&1 catches.',
      },
    );
  }
  const isIgnored = ignoredNames(documents);
  const isExcused = (spellings: readonly Spelling[]): boolean =>
    spellings.some(
      ({ text, keys }) => isIgnored(text) || keys.some((key) => TAKEN_FOR_GRANTED.includes(key)),
    );
  const described = documents.map(describedOptions);
  const isDescribed = ({ keys }: Spelling): boolean =>
    described.some(({ mentioned }) => keys.some((key) => mentioned.has(key)));

  const reported = new Set<string>();
  for (const option of help.options) {
    const name = longestFirst(option.spellings)[0]?.text ?? '';
    if (option.spellings.some(isDescribed) || isExcused(option.spellings) || reported.has(name)) continue;
    reported.add(name);
    report.warn('undescribed-option', option, {
      message: `the program has the option ${name}, which the document does not describe`,
      hint: `Describe it, or pass over it with \\cfg{check-ignore}{${name}}.`,
    });
  }

  const undescribed = help.options.flatMap(({ spellings }) =>
    spellings.filter((each) => !isShort(each) && !isDescribed(each)),
  );
  const entries = described.flatMap(({ groups }) => groupsAbout(help, groups)).flat();
  const lacking = entries.flatMap(({ spellings }) =>
    isExcused(spellings) ? [] : lackingSpellings(spellings, help, isDescribed),
  );
  lacking.forEach(({ text, span }, count) => {
    const like =
      count < MOST_SUGGESTIONS
        ? nearest(
            text,
            undescribed.map((each) => each.text),
          )
        : undefined;
    report.warn('unknown-option', span, {
      message: `the document describes ${text}, which the program's help does not list`,
      hint: like ? `Is it now ${like}?` : `Remove it, or pass over it with \\cfg{check-ignore}{${text}}.`,
    });
  });
}

function longestFirst<S extends Spelling>(spellings: readonly S[]): S[] {
  return [...spellings].sort((a, b) => b.text.length - a.text.length);
}

/** A program that has `--colour` is taken to have `--no-colour`, which help texts seldom list. */
function isKnown({ keys }: Spelling, { mentioned }: Help): boolean {
  return keys.some((key) => mentioned.has(key) || mentioned.has(key.replace(/^no-(?=..)/, '')));
}

/** A manual may cover several programs or subcommands. The group that agrees best with the help always counts. */
function groupsAbout(
  help: Help,
  groups: readonly (readonly DescribedOption[])[],
): (readonly DescribedOption[])[] {
  const known = groups.map(
    (group) => group.filter(({ spellings }) => spellings.some((each) => isKnown(each, help))).length,
  );
  const most = known.reduce((a, b) => Math.max(a, b), 0);
  return groups.filter(({ length }, index) => {
    const count = known[index] ?? 0;
    if (help.hasCommands) return count * 2 > length;
    return count === most || count * 2 >= length || length < FOREIGN_GROUP_SIZE;
  });
}

/** Help texts leave out aliases, so one unknown spelling among known ones counts only if it looks renamed. */
function lackingSpellings<S extends Spelling>(
  spellings: readonly S[],
  help: Help,
  isDescribed: (spelling: Spelling) => boolean,
): S[] {
  const unknown = spellings.filter((each) => !isKnown(each, help));
  if (unknown.length === 0) return [];
  if (unknown.length === spellings.length) return longestFirst(unknown).slice(0, 1);
  const keys = spellings.flatMap((each) => each.keys);
  const counterparts = help.options
    .filter((option) => option.spellings.some((each) => each.keys.some((key) => keys.includes(key))))
    .flatMap((option) => option.spellings);
  return unknown.filter((old) =>
    counterparts.some((each) => isShort(each) === isShort(old) && !isDescribed(each)),
  );
}
