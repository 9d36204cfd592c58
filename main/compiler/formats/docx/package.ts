import { type Zippable, zipSync } from 'fflate';
import { PICTURE_TYPES } from '../../pictures/header';
import { escapeXml } from '../web/escape';
import { WORD_PICTURE_TYPES } from './pictures';
import { Relationships, XML_DECLARATION } from './xml';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

export interface Part {
  /** Its file's name in the `word` folder, and the last word of its relationship's and its content's types. */
  readonly name: 'document' | 'styles' | 'numbering' | 'settings' | 'footnotes' | 'footer';
  readonly xml: string;
  readonly relationships?: Relationships;
}

export interface Properties {
  readonly title: string;
  readonly authors: readonly string[];
  readonly language: string;
}

/** Packs the parts as the Open Packaging Conventions ask. */
export function pack(
  parts: readonly Part[],
  media: ReadonlyMap<string, Uint8Array>,
  properties: Properties,
): Uint8Array {
  const root = new Relationships();
  root.idOf('officeDocument', 'word/document.xml');
  root.idOf(`${PACKAGE}/relationships/metadata/core-properties`, 'docProps/core.xml');
  const files: Zippable = {
    '[Content_Types].xml': Buffer.from(contentTypes(parts)),
    '_rels/.rels': Buffer.from(root.toXml()),
    'docProps/core.xml': Buffer.from(coreProperties(properties)),
  };
  for (const { name, xml, relationships } of parts) {
    files[`word/${name}.xml`] = Buffer.from(xml);
    if (relationships) files[`word/_rels/${name}.xml.rels`] = Buffer.from(relationships.toXml());
  }
  for (const [path, bytes] of media) files[`word/${path}`] = [bytes, { level: 0 }];
  // A ZIP file holds local times, so only a fixed local time gives the same bytes everywhere.
  return zipSync(files, { mtime: new Date(2000, 0, 1, 12) });
}

function contentTypes(parts: readonly Part[]): string {
  const byExtension = (extension: string, type: string): string =>
    `<Default Extension="${extension}" ContentType="${type}"/>`;
  const byName = (name: string, type: string): string =>
    `<Override PartName="${name}" ContentType="application/vnd.openxmlformats-${type}+xml"/>`;
  const entries = [
    byExtension('rels', 'application/vnd.openxmlformats-package.relationships+xml'),
    byExtension('xml', 'application/xml'),
    ...WORD_PICTURE_TYPES.map((type) =>
      byExtension(PICTURE_TYPES[type].extensions[0], PICTURE_TYPES[type].mediaType),
    ),
    byName('/docProps/core.xml', 'package.core-properties'),
    ...parts.map(({ name }) =>
      byName(
        `/word/${name}.xml`,
        `officedocument.wordprocessingml.${name === 'document' ? 'document.main' : name}`,
      ),
    ),
  ];
  return `${XML_DECLARATION}<Types xmlns="${PACKAGE}/content-types">${entries.join('')}</Types>`;
}

function coreProperties({ title, authors, language }: Properties): string {
  const fields = Object.entries({ title, creator: authors.join('; '), language }).map(
    ([name, value]) => `<dc:${name}>${escapeXml(value)}</dc:${name}>`,
  );
  const namespaces = `xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"`;
  return `${XML_DECLARATION}<cp:coreProperties ${namespaces}>${fields.join('')}</cp:coreProperties>`;
}
