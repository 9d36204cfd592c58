import type { Reporter } from '../../diagnostics/diagnostic';
import type { Link } from '../../syntax/inline';

const SCHEMES = new Set([
  'http',
  'https',
  'ftp',
  'sftp',
  'mailto',
  'news',
  'nntp',
  'irc',
  'tel',
  'telnet',
  'ssh',
  'git',
]);
const NOT_IN_ADDRESS = /%(?![0-9a-f]{2})|[^\w%!$&'()*+,./:;=?@~-]/gi;
const HOST_NAME = /^[\w.-]*$|^\[.*\]$/;

/** A book can link only to itself and to the network. Other links keep their text, with one warning for all. */
export class BookLinks {
  private readonly dropped = new Set<Link>();

  readonly hrefOf = (link: Link): string | undefined => {
    const href = strictAddress(link.url);
    if (href === undefined) this.dropped.add(link);
    return href;
  };

  reportDropped(report: Reporter): void {
    const [first] = this.dropped;
    if (!first) return;
    const others = this.dropped.size > 1 ? `, as are ${this.dropped.size - 1} more` : '';
    report.warn('broken-link', first, {
      message: `an EPUB cannot link to '${first.url}', so that link is plain text${others}`,
      hint: 'Give a whole web address, starting with https://.',
    });
  }
}

/** Reading apps are less forgiving than browsers. */
function strictAddress(address: string): string | undefined {
  let url: URL;
  try {
    url = new URL(address);
  } catch {
    return undefined;
  }
  if (!SCHEMES.has(url.protocol.slice(0, -1)) || !HOST_NAME.test(url.hostname)) return undefined;
  const tail = url.pathname + url.search + url.hash;
  if (!tail && !url.host) return undefined;
  const head = url.href.slice(0, url.href.lastIndexOf(tail));
  if (!url.href.includes(tail)) return undefined;
  const fragmentStart = tail.indexOf('#');
  const strictTail = tail.replace(NOT_IN_ADDRESS, (character, at) =>
    at === fragmentStart ? character : percentEncoded(character),
  );
  return head + strictTail;
}

function percentEncoded(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
