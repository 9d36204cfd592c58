/** Sends the reader on from an address that names a help topic, or a section that is on another page. */
import {
  ADDRESSES_FILE,
  SECTION_PARAMETER,
  type SiteAddresses,
  TOPIC_PARAMETER,
} from '../../shared/site-addresses';
import { decoded, make } from './elements';

declare global {
  interface Window {
    siteAddresses?: SiteAddresses;
  }
}

/** Absent if the script cannot be loaded, and the reader then stays on this page. */
async function loadAddresses(): Promise<SiteAddresses | undefined> {
  if (!window.siteAddresses) {
    const script = document.head.appendChild(make('script', { src: ADDRESSES_FILE }));
    await new Promise((resolve) => (script.onload = script.onerror = resolve));
  }
  return window.siteAddresses;
}

/** A program may write a topic's number in hexadecimal, or with leading zeros. */
function topicKey(topic: string): string {
  return /^(\d+|0x[\da-f]+)$/i.test(topic) ? String(Number(topic)) : topic;
}

async function followAddress(isMissingPage: boolean): Promise<void> {
  const query = new URLSearchParams(location.search);
  const topic = query.get(TOPIC_PARAMETER);
  const fragment = decoded(location.hash.slice(1));
  const names = [
    ...(fragment && !document.getElementById(fragment) ? [fragment] : []),
    ...(query.get(SECTION_PARAMETER)?.split(',') ?? []),
    ...(isMissingPage ? [decoded(location.pathname).replace(/^.*\/|\.html$/g, '')] : []),
  ];
  const addresses = topic || names.length > 0 ? await loadAddresses() : undefined;
  if (!addresses) return;
  const byName = new Map(addresses.names);
  const found = [
    topic && new Map(addresses.topics).get(topicKey(topic)),
    ...names.map((name) => byName.get(name)),
  ];
  const href = found.find(Boolean);
  const target = href && new URL(href, document.baseURI);
  // A page that the server has lost must not send the reader to itself for ever.
  if (target && !(isMissingPage && target.pathname === location.pathname)) location.replace(target);
}

export function setUpAddresses(isMissingPage: boolean): void {
  addEventListener('hashchange', () => void followAddress(isMissingPage));
  void followAddress(isMissingPage);
}

/** Leaves the place of a renamed page for the same section of the new one. */
export function leaveFor(href: string): void {
  location.replace(location.hash ? href.replace(/#.*/, '') + location.hash : href);
}

/** Makes the links to other editions and languages ask first for the section that is being read. */
export function aimSiblingsAt(names: readonly string[]): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.siblings a:not([aria-current])')) {
    const url = new URL((link.dataset.page ??= link.href));
    const above = url.searchParams.get(SECTION_PARAMETER);
    if (above) url.searchParams.set(SECTION_PARAMETER, [...names, above].join(','));
    link.href = url.href;
  }
}
