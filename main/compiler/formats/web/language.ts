import type { Settings } from '../../config/settings';
import type { Reporter } from '../../diagnostics/diagnostic';
import { Locale } from '../../locale/locale';

const DEFAULT_LANGUAGE = 'en';

export interface PageLanguage {
  /** A valid tag, which reading apps and screen readers need. */
  readonly tag: string;
  readonly direction: Locale['direction'];
}

export function pageLanguage(settings: Settings, report: Reporter): PageLanguage {
  // `language` goes first, and has been checked already.
  const given = settings.get('language') ? undefined : settings.get('html-lang');
  const { tag, direction } = given ? new Locale(given) : settings.locale;
  if (given && !tag) {
    report.warn('bad-directive-value', settings.lastUse('html-lang')?.directive, {
      message: `'${given}' is not a language tag, so the language is given as ${DEFAULT_LANGUAGE}`,
      hint: 'Use a tag such as de or en-GB.',
    });
  }
  return { tag: tag ?? DEFAULT_LANGUAGE, direction };
}

/** The attributes of a page's root element, with a leading space. */
export function languageAttributes({ tag, direction }: PageLanguage): string {
  return ` lang="${tag}"${direction === 'rtl' ? ' dir="rtl"' : ''}`;
}
