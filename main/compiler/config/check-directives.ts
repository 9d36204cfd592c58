import type { Problem, Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import { lackingCharset } from '../source/charsets/registry';
import type { Span } from '../source/source-file';
import type { Directive } from '../syntax/paragraph';
import { type DirectiveUse, type Override, usesOf, usesOfDirective } from './settings';
import { DIRECTIVES } from './table';

/** Checks one `\cfg` from a document, and returns its uses. */
export function checkDirective(directive: Directive, report: Reporter): DirectiveUse[] {
  const uses = usesOfDirective(directive);
  const [use] = uses;
  if (use) checkValues(use, report);
  else reportUnknownKey(directive.key.text, directive.key, report);
  return uses;
}

/** Checks one directive from the command line or a project, and returns its uses. */
export function checkOverride(override: Override, report: Reporter): DirectiveUse[] {
  const uses = usesOf(override);
  const [use] = uses;
  if (!use) reportUnknownKey(override[0] ?? '', undefined, report);
  else if (use.key !== 'input-charset') checkValues(use, report);
  else {
    report.warn('ignored-directive', undefined, {
      message: 'input-charset has no effect here, since the files have already been read',
      hint: "Use --input-charset, or the document's input charset in a project.",
    });
  }
  return uses;
}

/** A charset that we lack stops only the formats that would be written in it. */
export function checkOutputCharsets(
  uses: readonly DirectiveUse[],
  keyPrefix: string,
  report: Reporter,
): void {
  for (const use of uses) {
    const { type } = DIRECTIVES[use.key];
    if (type.kind !== 'charset' || !use.key.startsWith(keyPrefix) || type.accepts(use.values)) continue;
    report.error('unknown-charset', valueSpan(use), unknownCharset(use.values[0] ?? ''));
  }
}

export function unknownCharset(name: string): Problem {
  const lacking = lackingCharset(name);
  return {
    message: lacking ? `Plaice does not have the charset ${lacking}` : `unknown charset "${name}"`,
    hint: 'Use UTF-8, or another of those that plaice --list-charsets prints.',
  };
}

function reportUnknownKey(key: string, span: Span | undefined, report: Reporter): void {
  const [prefix = 'html-'] = /^(xhtml|htmlall)-/i.exec(key) ?? [];
  const like = nearest(
    key,
    Object.keys(DIRECTIVES).map((known) => known.replace(/^html-/, prefix)),
  );
  report.warn('unknown-directive', span, {
    message: `unknown directive "${key}"`,
    hint: like ? `Did you mean "${like}"?` : 'It is ignored.',
    fixes: like && span ? [{ title: `Change to ${like}`, span, replacement: like }] : [],
  });
}

function checkValues(use: DirectiveUse, report: Reporter): void {
  const { type } = DIRECTIVES[use.key];
  if (type.accepts(use.values)) return;
  const [value] = use.values;
  const span = valueSpan(use);
  if (type.kind === 'charset') {
    const problem = unknownCharset(value ?? '');
    if (use.key === 'input-charset') report.error('unknown-charset', span, problem);
    else report.warn('bad-directive-value', span, problem);
    return;
  }
  const like = value === undefined ? undefined : nearest(value, type.choices ?? []);
  const given = value === undefined ? 'nothing' : use.values.map((each) => `{${each}}`).join('');
  const problem = {
    message: `${use.key} expects ${type.expected}, but is given ${given}`,
    hint: like ? `Did you mean "${like}"?` : DIRECTIVES[use.key].description,
    fixes: like && span ? [{ title: `Change to ${like}`, span, replacement: like }] : [],
  };
  if (DIRECTIVES[use.key].mustBeValid) report.error('bad-directive-value', span, problem);
  else report.warn('bad-directive-value', span, problem);
}

function valueSpan({ directive, values }: DirectiveUse): Span | undefined {
  return (values.length > 0 && directive?.values.at(-values.length)) || directive;
}
