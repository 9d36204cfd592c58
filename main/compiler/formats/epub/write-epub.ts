import { type Zippable, zipSync } from 'fflate';
import { loadCodeColours } from '../../code/colours';
import { escapeXml } from '../web/escape';
import { ChapterPages } from '../web/chapter-pages';
import { languageTag } from '../web/language';
import { documentTitle, numberedTitle } from '../web/titles';
import type { Writer } from '../writer';
import { BookLinks } from './links';
import { navigation } from './navigation';
import { packageDocument, type Resource, XHTML, XML_DECLARATION } from './package-document';

const BOOK_FOLDER = 'EPUB';
const PACKAGE_PATH = `${BOOK_FOLDER}/package.opf`;
const STYLE_SHEET = 'book.css';
const CONTAINER = `${XML_DECLARATION}<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="${PACKAGE_PATH}" media-type="application/oebps-package+xml"/></rootfiles>
</container>
`;

export const writeEpub: Writer = async (document, { host, report }) => {
  const { settings, chapters, index } = document;
  const language = languageTag(settings, report);
  const links = new BookLinks();
  const pages = new ChapterPages(document, { extension: '.xhtml', notes: 'epub', colours: await loadCodeColours(document), linkHref: links.hrefOf });
  const page = (name: string, title: string, body: string): Resource => ({
    name,
    mediaType: XHTML,
    bytes: Buffer.from(contentDocument(title, body, language)),
  });

  const resources: Resource[] = [
    page(pages.ownFile('home'), documentTitle(document), pages.opening() + pages.versionIds()),
    { ...page(pages.ownFile('contents'), settings.get('contents'), navigation(pages)), isNavigation: true },
    ...chapters.map((chapter) =>
      page(pages.fileOf(chapter), numberedTitle(chapter, document), pages.section(chapter)),
    ),
  ];
  if (index.entries.length > 0) {
    const body = `<section role="doc-index">\n${pages.index()}</section>\n`;
    resources.push(page(pages.ownFile('index'), settings.get('index'), body));
  }
  resources.push(
    { name: STYLE_SHEET, mediaType: 'text/css', bytes: host.readAsset(`assets/epub/${STYLE_SHEET}`) },
    ...pages.pictures.all(),
  );
  links.reportDropped(report);

  const bytes = archive(packageDocument(document, resources, language, host.date), resources);
  return [{ name: settings.get('epub-filename'), bytes, namedBy: settings.lastUse('epub-filename') }];
};

function contentDocument(title: string, body: string, language: string): string {
  return `${XML_DECLARATION}<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="${language}" xml:lang="${language}">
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
