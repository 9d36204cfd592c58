import strftime from 'strftime';

export interface Clock {
  readonly date: Date;
  readonly utc: boolean;
}

/** The conversions that the C locale spells in terms of others. */
const COMPOUND: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};
const SIMPLE = 'aAbBCdDeFhHIjklmMnpPrRsStTuUwWyYz%';
const LOCAL: Readonly<Record<string, Intl.DateTimeFormatOptions>> = {
  a: { weekday: 'short' },
  A: { weekday: 'long' },
  b: { month: 'short' },
  h: { month: 'short' },
  B: { month: 'long' },
  c: { dateStyle: 'long', timeStyle: 'short' },
  x: { dateStyle: 'long' },
};
const DAY = 24 * 60 * 60 * 1000;

/** As C's `strftime` in the C locale. Like Halibut, it takes no flags, and leaves what it does not know. With a `language`, names and whole dates are that language's. */
export function formatDate(format: string, clock: Clock, language?: string): string {
  const { date, utc } = clock;
  const convert = utc ? strftime.utc() : strftime;
  return (format || (language ? '%x' : '%c')).replace(/%(.)/g, (conversion, letter: string) => {
    if (language && Object.hasOwn(LOCAL, letter)) return inLanguage(letter, format, clock, language);
    if (letter === 'Z') return utc ? 'UTC' : zoneName(date);
    if ('GgV'.includes(letter)) return isoWeekField(letter, convert('%F', date));
    const pattern = COMPOUND[letter] ?? (SIMPLE.includes(letter) ? conversion : undefined);
    return pattern ? convert(pattern, date) : conversion;
  });
}

function inLanguage(letter: string, format: string, { date, utc }: Clock, language: string): string {
  const options = { ...LOCAL[letter], timeZone: utc ? 'UTC' : undefined, calendar: 'gregory' };
  const alone = new Intl.DateTimeFormat([language, 'en'], options).format(date);
  if (!options.month || !/%[de]/.test(format)) return alone;
  // Beside a day, Slavic languages put the month in another case.
  const parts = new Intl.DateTimeFormat([language, 'en'], { ...options, day: 'numeric' }).formatToParts(date);
  const month = parts.find(({ type }) => type === 'month')?.value ?? '';
  return /\p{L}/u.test(month) ? month : alone;
}

function zoneName(date: Date): string {
  const parts = new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' }).formatToParts(date);
  return parts.find((part) => part.type === 'timeZoneName')?.value ?? '';
}

/** An ISO week belongs to the year of its Thursday. */
function isoWeekField(letter: string, day: string): string {
  const midnight = new Date(day);
  const thursday = new Date(midnight.getTime() + (4 - (midnight.getUTCDay() || 7)) * DAY);
  const year = thursday.getUTCFullYear();
  if (letter === 'G') return String(year);
  const week = Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / (7 * DAY)) + 1;
  return String(letter === 'V' ? week : year % 100).padStart(2, '0');
}
