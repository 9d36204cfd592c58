import { decodeText } from '../decode-text';
import type { Reader } from '../reader';
import { readConverted } from './converted';

/** Formats that are archives, and so not text. */
const PACKED = ['odt', 'epub'];

const TEMPLATE = `<html$if(lang)$ lang="$lang$"$endif$><head>
$if(title)$<title>$pagetitle$</title>$endif$
$for(author-meta)$<meta name="author" content="$author-meta$">$endfor$
</head><body>$if(subtitle)$<p>$subtitle$</p>$endif$$if(abstract)$<div>$abstract$</div>$endif$
$body$
</body></html>
`;

/** `format` is pandoc's name for it. In its sandbox, pandoc can open no other file and fetch nothing. */
export const pandocReader =
  (format: string): Reader =>
  async (file, bytes, host) => {
    const args = [
      '--sandbox',
      `--from=${format}`,
      '--to=html5',
      '--template=page.html',
      '--wrap=none',
      '--no-highlight',
    ];
    const input = PACKED.includes(format) ? bytes : decodeText(file, bytes);
    const run = {
      program: 'pandoc',
      args,
      input,
      files: { 'page.html': TEMPLATE },
      harmless: /nonempty <title>|Deprecated|translation/,
    };
    return readConverted(file, run, host);
  };
