import { INDEX_ADDRESS, type SheetLink, TOP_ADDRESS } from '../../../shared/preview';
import { Reporter } from '../../compiler/diagnostics/diagnostic';
import { escapeText } from '../../compiler/formats/web/escape';
import { InfoRenderer } from '../../compiler/formats/info/info-renderer';
import { linkMarkup, type MakeSheets } from '../sheet/content';
import { linesPart } from '../text/lines-markup';
import { InfoReader, type InfoRun, readHeader } from './info-reader';

const NODE = 'node/';

/** A node a sheet. Links are read from the node's text and followed by name, as `info` follows them. */
export const infoSheets: MakeSheets = ({ document }) => {
  const renderer = new InfoRenderer(document, new Reporter());

  const runMarkup = ({ text, node }: InfoRun): string =>
    node === undefined ? escapeText(text) : linkMarkup(NODE + node, escapeText(text));
  const linkTo = (name: string): SheetLink => ({ title: name, address: NODE + name });

  return {
    find(address) {
      if (!address.startsWith(NODE)) return undefined;
      return renderer.nodes.find((node) => NODE + renderer.nameOf(node) === address);
    },
    firstTopic: (topic) => (topic === INDEX_ADDRESS && !renderer.nameOf(topic) ? TOP_ADDRESS : topic),
    make(node) {
      const [header = { text: '', span: undefined }, ...body] = renderer.node(node);
      const { previous, up, next } = readHeader(header.text);
      const reader = new InfoReader();
      const chunks = [{ ...header, span: undefined }, ...body];
      return {
        parts: [linesPart(chunks, (text) => reader.read(text).map(runMarkup).join(''))],
        columns: document.settings.get('info-width'),
        neighbours: {
          ...(previous && { previous: linkTo(previous) }),
          ...(up && node !== TOP_ADDRESS && { up: linkTo(up) }),
          ...(next && { next: linkTo(next) }),
        },
      };
    },
  };
};
