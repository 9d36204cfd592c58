import { type Zippable, zipSync } from 'fflate';
import { loadCodeColours } from '../../code/colours';
import type { Settings } from '../../config/settings';
import { inspectPicture } from '../../pictures/inspect';
import { type Identity, readIdentity } from '../../theme/identity';
import { escapeXml } from '../web/escape';
import { ChapterPages } from '../web/chapter-pages';
import { draftMark, draftWord, footerLine } from '../web/identity-markup';
import { languageAttributes, pageLanguage, type PageLanguage } from '../web/language';
import { documentTitle, numberedTitle } from '../web/titles';
import type { PictureFile } from '../web/picture-files';
import type { Writer, WriterContext } from '../writer';
import { coverImage, hasCover } from './cover';
import { BookLinks } from './links';
import { navigation } from './navigation';
import { packageDocument, type Resource, XHTML, XML_DECLARATION } from './package-document';
import { bookStyles, STYLE_SHEET } from './styles';

const BOOK_FOLDER = 'EPUB';
const PACKAGE_PATH = `${BOOK_FOLDER}/package.opf`;
/** No chapter's name has a full stop in it. */
const COVER_PAGE = 'front.cover.xhtml';
const CONTAINER = `${XML_DECLARATION}<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="${PACKAGE_PATH}" media-type="application/oebps-package+xml"/></rootfiles>
</container>
`;

export const writeEpub: Writer = async (document, context) => {
  const { host, report } = context;
  const { settings, chapters, index } = document;
  const language = pageLanguage(settings, report);
  const identity = withBookAuthors(readIdentity(settings, host, report), settings);
  const links = new BookLinks();
  const pages = new ChapterPages(document, {
    extension: '.xhtml',
    notes: 'epub',
    colours: await loadCodeColours(document),
    linkHref: links.hrefOf,
  });
  const title = documentTitle(document);
  const barePage = (name: string, heading: string, body: string): Resource => ({
    name,
    mediaType: XHTML,
    bytes: Buffer.from(contentDocument(heading, body, language)),
  });
  const page = (name: string, heading: string, body: string): Resource =>
    barePage(name, heading, draftMark(settings) + body + footerLine(identity));

  const resources: Resource[] = [];
  const coverText = { title, draft: draftWord(settings), language };
  const image =
    hasCover(identity) &&
    (await coverImage(identity, coverText, context, settings.lastUse('logo')?.directive));
  if (image) {
    const body = `<div class="cover" epub:type="cover"><img role="doc-cover" src="${image.name}" alt="${escapeXml(title)}"/></div>\n`;
    resources.push(barePage(COVER_PAGE, title, body), image);
  }
  resources.push(
    page(pages.ownFile('home'), title, pages.titleBlock(identity) + pages.preamble() + pages.versionIds()),
    { ...page(pages.ownFile('contents'), settings.get('contents'), navigation(pages)), role: 'nav' },
    ...chapters.map((chapter) =>
      page(pages.fileOf(chapter), numberedTitle(chapter, document), pages.section(chapter)),
    ),
  );
  if (index.entries.length > 0) {
    const body = `<section role="doc-index">\n${pages.index()}</section>\n`;
    resources.push(page(pages.ownFile('index'), settings.get('index'), body));
  }
  resources.push(...bookStyles(identity, host), ...(await withFallbacks(pages.pictures.all(), context)));
  links.reportDropped(report);

  const bytes = archive(packageDocument(document, identity, resources, language, host.date), resources);
  return [{ name: settings.get('epub-filename'), bytes, namedBy: settings.lastUse('epub-filename') }];
};

/** WebP came only with EPUB 3.3, so each such picture also goes in as a PNG. */
async function withFallbacks(
  pictures: readonly PictureFile[],
  { host, report }: WriterContext,
): Promise<Resource[]> {
  const resources: Resource[] = [];
  for (const file of pictures) {
    if (file.mediaType !== 'image/webp') {
      resources.push(file);
      continue;
    }
    try {
      const bytes = await (await import('../../pictures/pixels')).toPng(inspectPicture(file.bytes), host);
      resources.push(
        { ...file, hasFallback: true },
        { name: `${file.name}.png`, mediaType: 'image/png', bytes },
      );
    } catch (error) {
      report.error('bad-picture', undefined, {
        message: `cannot draw the picture "${file.name}" for the EPUB: ${(error as Error).message}`,
        hint: 'Save it again, or give a PNG file in its place.',
      });
    }
  }
  return resources;
}

/** The authors that `epub-author` names take the place of the document's. */
function withBookAuthors(identity: Identity, settings: Settings): Identity {
  const authors = settings.uses('epub-author').map(({ values }) => values[0] ?? '');
  return authors.length > 0 ? { ...identity, authors } : identity;
}

function contentDocument(title: string, body: string, language: PageLanguage): string {
  return `${XML_DECLARATION}<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"${languageAttributes(language)} xml:lang="${language.tag}">
<head>
<title>${escapeXml(title.trim() || '…')}</title>
<link rel="stylesheet" type="text/css" href="${STYLE_SHEET}"/>
</head>
<body>
${body}</body>
</html>
`;
}

function archive(packageXml: string, resources: readonly Resource[]): Uint8Array {
  const files: Zippable = {
    // Reading apps know an EPUB by this file, which must come first and not be compressed.
    mimetype: [Buffer.from('application/epub+zip'), { level: 0 }],
    'META-INF/container.xml': Buffer.from(CONTAINER),
    [PACKAGE_PATH]: Buffer.from(packageXml),
  };
  for (const { name, bytes, mediaType } of resources) {
    files[`${BOOK_FOLDER}/${name}`] = [bytes, { level: mediaType.startsWith('image/') ? 0 : 6 }];
  }
  // A ZIP file holds local times, so only a fixed local time gives the same bytes everywhere.
  return zipSync(files, { mtime: new Date(2000, 0, 1, 12) });
}
