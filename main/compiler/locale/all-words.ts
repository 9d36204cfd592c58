import { AR } from './languages/ar';
import { DE } from './languages/de';
import { EN } from './languages/en';
import { ES } from './languages/es';
import { FR } from './languages/fr';
import { HE } from './languages/he';
import { IT } from './languages/it';
import { JA } from './languages/ja';
import { KO } from './languages/ko';
import { NL } from './languages/nl';
import { PL } from './languages/pl';
import { PT } from './languages/pt';
import { RU } from './languages/ru';
import { SV } from './languages/sv';
import { TR } from './languages/tr';
import { UK } from './languages/uk';
import { ZH_CN } from './languages/zh-cn';
import { ZH_TW } from './languages/zh-tw';
import type { Words } from './words';

/** By language, or by language and script where that matters. All but English are model-translated. */
export const ALL_WORDS: Readonly<Record<string, Words>> = {
  ar: AR,
  de: DE,
  en: EN,
  es: ES,
  fr: FR,
  he: HE,
  it: IT,
  ja: JA,
  ko: KO,
  nl: NL,
  pl: PL,
  pt: PT,
  ru: RU,
  sv: SV,
  tr: TR,
  uk: UK,
  'zh-Hans': ZH_CN,
  'zh-Hant': ZH_TW,
};
