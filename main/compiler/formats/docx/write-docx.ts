// The XML is written here, and not by a library, because the same source must always give the same bytes.
import { loadCodeColours } from '../../code/colours';
import type { Document } from '../../document/model';
import { plainText } from '../../document/plain-text';
import { sizePicture } from '../../pictures/size';
import { type Identity, readIdentity } from '../../theme/identity';
import { paperOf } from '../../typeset/paper/design/dimensions';
import { documentTitle } from '../web/titles';
import type { Writer } from '../writer';
import { BlockWriter } from './blocks';
import { Bookmarks } from './bookmarks';
import { contents, index } from './generated-lists';
import { InlineWriter, plainRun } from './inlines';
import { Numbering } from './numbering';
import { pack } from './package';
import { Media } from './pictures';
import { stylesPart } from './styles';
import { field, paragraph, part, run, setting, textRun, TWIPS_PER_POINT, w } from './xml';

/** In points. Word takes pages of up to 22 inches. */
const MARGIN = 72;
const PAGE_LIMITS = { least: 3 * MARGIN, most: 22 * 72 };
const LOGO_ROOM = { width: 180, height: 72 };

export const writeDocx: Writer = async (document, context) => {
  const { settings } = document;
  const identity = readIdentity(settings, context.host, context.report);
  const media = new Media();
  for (const [image, picture] of document.pictures) await media.add(picture, image, context);
  if (identity.logo) await media.add(identity.logo, settings.lastUse('logo')?.directive, context);

  const paper = paperOf(settings);
  const [width = 0, height = 0] = [paper.width, paper.height].map((points) =>
    Math.min(Math.max(points, PAGE_LIMITS.least), PAGE_LIMITS.most),
  );
  const room = { width: width - 2 * MARGIN, height: height - 2 * MARGIN };
  const inlines = new InlineWriter(document, new Bookmarks(document), media, room);
  const numbering = new Numbering();
  const blocks = new BlockWriter(inlines, numbering, await loadCodeColours(document));
  const relationships = inlines.bodyRelationships;
  for (const name of ['styles', 'numbering', 'settings', 'footnotes'])
    relationships.idOf(name, `${name}.xml`);

  const body = [
    titleBlock(identity, inlines, media),
    blocks.write(document.preamble.blocks),
    contents(inlines),
    ...document.sections.map((section) => blocks.heading(section) + blocks.write(section.blocks)),
    index(inlines),
    pageSetup(width, height, relationships.idOf('footer', 'footer.xml')),
  ];
  const bytes = pack(
    [
      { name: 'document', xml: part('document', w('body', {}, body.join(''))), relationships },
      { name: 'styles', xml: stylesPart(identity, settings.locale) },
      { name: 'numbering', xml: numbering.toXml() },
      { name: 'settings', xml: SETTINGS },
      {
        name: 'footnotes',
        xml: part('footnotes', SEPARATORS + inlines.footnotes.join('')),
        relationships: inlines.footnoteRelationships,
      },
      { name: 'footer', xml: footerPart(document, identity) },
    ],
    media.files,
    { title: documentTitle(document), authors: identity.authors, language: settings.locale.tag ?? 'en' },
  );
  return [{ name: settings.get('docx-filename'), bytes, namedBy: settings.lastUse('docx-filename') }];
};

/** Word keeps the rules above footnotes as two notes of its own. */
const SEPARATORS = ['separator', 'continuationSeparator']
  .map((type, at) => w('footnote', { type, id: at - 1 }, w('p', {}, run(w(type)))))
  .join('');

/** Changes are tracked from the start, since the file is for review. Mode 15 keeps Word out of compatibility mode. */
const SETTINGS = part(
  'settings',
  w('trackRevisions') +
    w('footnotePr', {}, w('footnote', { id: -1 }) + w('footnote', { id: 0 })) +
    w(
      'compat',
      {},
      w('compatSetting', {
        name: 'compatibilityMode',
        uri: 'http://schemas.microsoft.com/office/word',
        val: 15,
      }),
    ),
);

function titleBlock({ logo, subtitle, authors }: Identity, inlines: InlineWriter, media: Media): string {
  const drawing =
    logo &&
    media.drawing(
      logo,
      sizePicture(logo, { amount: 100, unit: '%' }, LOGO_ROOM),
      '',
      inlines.bodyRelationships,
    );
  return [
    drawing ? paragraph('Figure', drawing, setting('jc', 'left')) : '',
    ...inlines.document.titles.map((title) => paragraph('Title', inlines.write(title.inlines))),
    subtitle ? paragraph('Subtitle', plainRun(subtitle)) : '',
    ...authors.map((author) => paragraph('Author', plainRun(author))),
  ].join('');
}

function pageSetup(width: number, height: number, footerId: string): string {
  const twips = (points: number): number => Math.round(points * TWIPS_PER_POINT);
  const [margin, half] = [twips(MARGIN), twips(MARGIN / 2)];
  const margins = w('pgMar', {
    top: margin,
    right: margin,
    bottom: margin,
    left: margin,
    header: half,
    footer: half,
    gutter: 0,
  });
  return w(
    'sectPr',
    {},
    w('footerReference', { type: 'default', 'r:id': footerId }) +
      w('pgSz', { w: twips(width), h: twips(height) }) +
      margins,
  );
}

function footerPart(document: Document, { isDraft, footer }: Identity): string {
  const versions = document.versionIds.map(({ inlines }) => plainText(inlines, document));
  const words = [isDraft && document.settings.locale.say('Draft'), footer, ...versions].flatMap((text) =>
    text ? plainRun(text) : [],
  );
  return part('ftr', paragraph('Footer', [...words, field('PAGE', textRun('1'))].join(textRun('  ·  '))));
}
