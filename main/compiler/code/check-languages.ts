import type { Reporter } from '../diagnostics/diagnostic';
import { nearest } from '../diagnostics/nearest';
import type { Code } from '../syntax/paragraph';
import { findLanguage, languageNames } from './languages';

export function checkLanguages(paragraphs: readonly Code[], report: Reporter): void {
  for (const { listing } of paragraphs) {
    if (!listing || findLanguage(listing.language.text)) continue;
    const { language } = listing;
    const like = nearest(language.text, languageNames());
    const isTypedHere = language.start > listing.start;
    report.warn('unknown-code-language', language, {
      message: `Plaice cannot colour the language "${language.text}"`,
      hint: like
        ? `Did you mean "${like}"?`
        : 'The code is shown without colours. To say that this is meant, use "text".',
      fixes: like && isTypedHere ? [{ title: `Change to ${like}`, span: language, replacement: like }] : [],
    });
  }
}
