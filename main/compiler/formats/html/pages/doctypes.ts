import type { HTML_VERSIONS } from '../../../config/directives/html';

const xhtml = (flavour: string): string =>
  `<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 ${flavour}//EN"\n` +
  `"http://www.w3.org/TR/xhtml1/DTD/xhtml1-${flavour.toLowerCase()}.dtd">`;

export const DOCTYPES: Readonly<Record<(typeof HTML_VERSIONS)[number], string>> = {
  'html3.2': '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 3.2 Final//EN">',
  html4: '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01//EN"\n"http://www.w3.org/TR/html4/strict.dtd">',
  'iso-html': '<!DOCTYPE HTML PUBLIC "ISO/IEC 15445:2000//DTD HTML//EN">',
  'xhtml1.0transitional': xhtml('Transitional'),
  'xhtml1.0strict': xhtml('Strict'),
};
