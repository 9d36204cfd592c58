import type { LineEnd, Survey } from '../../../shared/ipc/buffers';

export const MARKED_UTF_8 = 'UTF-8 with BOM';
const MOST_NAMED = 2;

export function encodingLabel({ charsets, mark }: Survey): string {
  if (charsets.length > MOST_NAMED) return `${charsets.length} encodings`;
  const label = charsets.join(', ');
  return mark && label === 'UTF-8' ? MARKED_UTF_8 : label;
}

/** The commonest, with what each is for. */
export const COMMON_CHARSETS: Readonly<Record<string, string>> = {
  'UTF-8': 'Every language',
  'UTF-16LE': 'Every language',
  'UTF-16BE': 'Every language',
  ASCII: 'Unaccented English',
  CP1252: 'Western European, Windows',
  'ISO-8859-1': 'Western European',
  'ISO-8859-15': 'Western European, with €',
  'Mac Roman': 'Western European, old Mac',
  CP1250: 'Central European, Windows',
  'ISO-8859-2': 'Central European',
  CP1251: 'Cyrillic, Windows',
  'KOI8-R': 'Russian',
  CP1253: 'Greek, Windows',
  CP1254: 'Turkish, Windows',
  'Shift-JIS': 'Japanese',
  'EUC-JP': 'Japanese',
  'EUC-CN': 'Simplified Chinese, GB2312',
  GB18030: 'Simplified Chinese',
  Big5: 'Traditional Chinese',
  'EUC-KR': 'Korean',
};

export const LINE_END_TITLES: Readonly<Record<LineEnd, string>> = {
  LF: 'LF (Linux, macOS)',
  CRLF: 'CRLF (Windows)',
  CR: 'CR (old Mac)',
};
