const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const entityOf = (character: string): string => ENTITIES[character] ?? character;

const SPECIAL = /[&<>]/;
const SPECIAL_IN_ATTRIBUTE = /[&<>"]/;
const SPECIAL_IN_ADDRESS = /[&<>"\x80-\uffff]/;
/** Finds every character that `NOT_XML` does, and a few more, in much less time. */
const MAYBE_NOT_XML = /[^\t\n\x20-\ud7ff]/;
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeText(text: string): string {
  return SPECIAL.test(text) ? text.replace(/[&<>]/g, entityOf) : text;
}

export function escapeAttribute(text: string): string {
  return SPECIAL_IN_ATTRIBUTE.test(text) ? text.replace(/[&<>"]/g, entityOf) : text;
}

/** Puts U+FFFD for each character that XML forbids. */
export function xmlCharacters(text: string): string {
  return MAYBE_NOT_XML.test(text) ? text.replace(NOT_XML, '\ufffd') : text;
}

/** An address as an attribute value, with whatever is beyond ASCII percent-encoded as UTF-8. */
export function escapeAddress(address: string): string {
  if (!SPECIAL_IN_ADDRESS.test(address)) return address;
  return escapeAttribute(address).replace(/[^\0-\x7f]+/g, (text) => encodeURIComponent(xmlCharacters(text)));
}

/** Any text, made safe as content or as an attribute, in HTML or XML. */
export function escapeXml(text: string): string {
  return xmlCharacters(escapeAttribute(text));
}
