import type { PdfStandard } from '../../config/directives/paper';

export interface Metadata {
  readonly date: Date;
  readonly title?: string | undefined;
  readonly subtitle?: string | undefined;
  readonly authors?: readonly string[];
}

const PDF_UA = 'http://www.aiim.org/pdfua/ns/id/';
const PDF_A = 'http://www.aiim.org/pdfa/ns';

/** PDF/A allows only the properties that it knows, and those that the file itself describes. */
const UA_SCHEMA = `<rdf:Description rdf:about="" xmlns:pdfaExtension="${PDF_A}/extension/"
 xmlns:pdfaSchema="${PDF_A}/schema#" xmlns:pdfaProperty="${PDF_A}/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>${PDF_UA}</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file meets</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>
`;

const CLAIMS: Readonly<Record<PdfStandard, string>> = {
  'ua-1': `<rdf:Description rdf:about="" xmlns:pdfuaid="${PDF_UA}"><pdfuaid:part>1</pdfuaid:part></rdf:Description>\n`,
  'a-2b': `<rdf:Description rdf:about="" xmlns:pdfaid="${PDF_A}/id/">
<pdfaid:part>2</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance></rdf:Description>\n`,
};

function escaped(text: string): string {
  return text.replace(/[\p{Cc}\ufffe\uffff]/gu, ' ').replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function inAnyLanguage(name: string, text: string | undefined): string {
  return text
    ? `<${name}><rdf:Alt><rdf:li xml:lang="x-default">${escaped(text)}</rdf:li></rdf:Alt></${name}>\n`
    : '';
}

/** The information dictionary again, in the form that archives and screen readers look for, and the standards met. */
export function xmpPacket(
  { title, subtitle, authors = [], date }: Metadata,
  met: readonly PdfStandard[],
): string {
  const names = authors.map((author) => `<rdf:li>${escaped(author)}</rdf:li>`).join('');
  const creator = names && `<dc:creator><rdf:Seq>${names}</rdf:Seq></dc:creator>\n`;
  const claims = met.map((standard) => CLAIMS[standard]).join('');
  const schema = met.includes('ua-1') && met.includes('a-2b') ? UA_SCHEMA : '';
  return `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
${inAnyLanguage('dc:title', title)}${inAnyLanguage('dc:description', subtitle)}${creator}\
<xmp:CreateDate>${date.toISOString().replace(/\.\d+/, '')}</xmp:CreateDate>
<xmp:CreatorTool>Plaice</xmp:CreatorTool>
<pdf:Producer>Plaice</pdf:Producer>
</rdf:Description>
${claims}${schema}</rdf:RDF>
</x:xmpmeta>
<?xpacket end="r"?>`;
}
