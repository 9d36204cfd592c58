import type { Colour, Theme } from '../config/directives/design';
import type { Settings } from '../config/settings';
import type { Reporter } from '../diagnostics/diagnostic';
import type { Picture } from '../document/model';
import { readNamedFile } from '../expand/named-files';
import type { Host } from '../host';
import { inspectPicture } from '../pictures/inspect';
import { type Palette, paletteOf } from './palette';

/** What makes a manual look like its maker's, in every format that has a design. Its texts are plain. */
export interface Identity {
  readonly theme: Theme;
  /** Whether the author chose the accent. If not, a classic output keeps the colours that it always had. */
  readonly hasOwnAccent: boolean;
  readonly light: Palette;
  readonly dark: Palette;
  readonly logo: Picture | undefined;
  readonly subtitle: string | undefined;
  readonly authors: readonly string[];
  readonly footer: string | undefined;
  /** Whether every page is to be marked as a draft. */
  readonly isDraft: boolean;
}

const THEME_ACCENTS: Readonly<Record<Theme, Colour>> = {
  classic: '#08668f',
  modern: '#2457c5',
  book: '#8c2332',
};

/** A bad theme or accent was reported with its directive, and gives way to the default here. */
export function readIdentity(settings: Settings, host: Host, report: Reporter): Identity {
  const theme = settings.get('theme');
  const ownAccent = settings.get('accent');
  const accent = ownAccent ?? THEME_ACCENTS[theme];
  return {
    theme,
    hasOwnAccent: ownAccent !== undefined,
    light: paletteOf(accent, 'light'),
    dark: paletteOf(accent, 'dark'),
    logo: readLogo(settings, host, report),
    subtitle: settings.get('subtitle')?.trim() || undefined,
    authors: settings.uses('author').flatMap(({ values }) => values[0]?.trim() || []),
    footer: settings.get('footer')?.trim() || undefined,
    isDraft: settings.get('draft'),
  };
}

/** A host returns the same bytes for a file that has not changed, so a logo is inspected once. */
const logos = new WeakMap<Uint8Array, Picture>();

/** Reports an error at the directive if the logo cannot be used. */
export function readLogo(settings: Settings, host: Host, report: Reporter): Picture | undefined {
  const use = settings.lastUse('logo');
  const [path] = use?.values ?? [];
  if (!path) return undefined;
  const typed = use?.directive?.values[0];
  try {
    const bytes = typed
      ? readNamedFile(typed, host, report, (each, beside) => host.readFile(each, beside))
      : host.readFile(path);
    const logo = logos.get(bytes) ?? asLogo(bytes);
    logos.set(bytes, logo);
    return logo;
  } catch (error) {
    report.error('bad-picture', typed, {
      message: `cannot use the logo "${path}": ${(error as Error).message}`,
      hint: `Give the path of a picture, relative to ${typed ? 'this source file' : 'the working folder'}.`,
    });
    return undefined;
  }
}

/** The names of a document's pictures never start with a hyphen, so this one is the logo's alone. */
function asLogo(bytes: Uint8Array): Picture {
  const picture = inspectPicture(bytes);
  return { ...picture, name: `-logo.${picture.type}` };
}
