/** Below the 255 characters that a conforming PostScript line may have, whatever stands before it. */
const HEX_LINE = /.{1,128}/g;

export function hexLines(bytes: Uint8Array): string {
  return (
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex').match(HEX_LINE)?.join('\n') ??
    ''
  );
}

export function utf16Hex(text: string): string {
  return hexLines(Buffer.from(text, 'utf16le').swap16());
}

/** Any text, as the string literal that PDF and pdfmark take for titles and descriptions. */
export function textString(text: string): string {
  if (/^[ -~]{0,150}$/.test(text) && !/[()\\%]/.test(text)) return `(${text})`;
  return `<${utf16Hex(`\ufeff${text}`)}>`;
}

/** An address as a string literal. It must be ASCII, so anything else is percent-encoded as UTF-8. */
export function urlString(url: string): string {
  const ascii = url.replace(/[^!-~]+/g, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
  return /^[^()\\%]{0,150}$/.test(ascii) ? `(${ascii})` : `<${hexLines(Buffer.from(ascii))}>`;
}
