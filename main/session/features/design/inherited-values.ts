import { basename } from 'node:path';
import type { DraftDocument, InheritedValue } from '../../../../shared/ipc/document';
import type { ProjectDirective } from '../../../../shared/project';
import { PAPER_SIZES } from '../../../compiler/config/directives/paper';
import { Settings } from '../../../compiler/config/settings';
import { type DirectiveKey, DIRECTIVES, interpretKey } from '../../../compiler/config/table';
import { Reporter } from '../../../compiler/diagnostics/diagnostic';
import type { Host } from '../../../compiler/host';
import { readIdentity } from '../../../compiler/theme/identity';
import { themeDefaults } from '../../../compiler/typeset/paper/design/design';
import { paperOf } from '../../../compiler/typeset/paper/design/dimensions';
import { BOOK } from '../../../compiler/typeset/paper/themes/book';
import { CLASSIC } from '../../../compiler/typeset/paper/themes/classic';
import { MODERN } from '../../../compiler/typeset/paper/themes/modern';
import type { Compiled } from '../../live/compiled';
import { Drafts } from './drafts';

function withThemeDefaults(own: Settings): Settings {
  const theme = { classic: CLASSIC, modern: MODERN, book: BOOK }[own.get('theme')];
  return new Settings([...themeDefaults(theme, own).all, ...own.all]);
}

/** As the writers would read them, so that `yes` is `true` and `letter` is `Letter`. */
function valuesOf(key: DirectiveKey, settings: Settings, host: Host): readonly string[] {
  const { type, scope } = DIRECTIVES[key];
  const uses = settings.uses(key);
  if (scope === 'each') return uses.flatMap(({ values }) => values);
  if (key === 'accent') return [readIdentity(settings, host, new Reporter()).light.brand];
  if (key === 'paper-size') {
    const { width, height } = paperOf(settings);
    const sizes = Object.entries(PAPER_SIZES);
    return sizes.flatMap(([name, [across, down]]) => (across === width && down === height ? name : []));
  }
  if (type.kind === 'boolean' || type.kind === 'choice') return [settings.get(key)].flatMap(wordOf);
  const layers = [settings.defaultOf(key) ?? [], ...uses.map(({ values }) => values)];
  if (!key.endsWith('-fonts')) return layers.at(-1) ?? [];
  // A font that is left out stays as it was.
  return [0, 1, 2, 3].map((at) => layers.flatMap((names) => names[at] || []).at(-1) ?? '');
}

const wordOf = (value: unknown): string[] =>
  typeof value === 'string' || typeof value === 'boolean' ? [String(value)] : [];

interface Question {
  readonly draft: DraftDocument;
  readonly own: readonly ProjectDirective[];
  readonly keys: readonly string[];
  readonly format: string;
}

/** What the sources, the draft's directives, the theme and the defaults give to each key. */
export function inheritedValues(
  { draft, own, keys, format }: Question,
  compiled: Compiled,
): Record<string, InheritedValue> {
  const { document } = compiled.keep(Drafts).compile({ ...draft, fonts: [] }, format, compiled);
  const entries = keys
    .flatMap((typed) => interpretKey(typed).keys)
    .map((key) => {
      const settings = withThemeDefaults(document.settings.with(own.filter(([each]) => each !== key)));
      const path = settings.lastUse(key)?.directive?.file.name;
      return [key, { values: valuesOf(key, settings, compiled.host), file: path && basename(path) }] as const;
    });
  return Object.fromEntries(entries);
}
