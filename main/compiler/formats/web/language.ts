import type { Settings } from '../../config/settings';
import type { Reporter } from '../../diagnostics/diagnostic';

const DEFAULT_LANGUAGE = 'en';

/** The document's language as a valid tag, which reading apps and screen readers need. */
export function languageTag(settings: Settings, report: Reporter): string {
  const key = settings.get('language') ? 'language' : 'html-lang';
  const given = settings.get(key);
  if (!given) return DEFAULT_LANGUAGE;
  try {
    return new Intl.Locale(given.replaceAll('_', '-')).toString();
  } catch {
    report.warn('bad-directive-value', settings.lastUse(key)?.directive, {
      message: `'${given}' is not a language tag, so the language is given as ${DEFAULT_LANGUAGE}`,
      hint: 'Use a tag such as de or en-GB.',
    });
    return DEFAULT_LANGUAGE;
  }
}
