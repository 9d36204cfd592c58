import type { Reporter } from '../../../diagnostics/diagnostic';
import type { Document } from '../../../document/model';
import type { Span } from '../../../source/source-file';
import type { TopicId } from './model';
import { canShow, encode } from './windows-1252';

const HASH_MULTIPLIER = 43;
const IRREGULAR_HASH_DIGITS: Readonly<Record<string, number>> = { '0': 10, '!': 11, '´': 11, '.': 12, _: 13 };
/** Other characters can mean something in a macro or a contents file. */
const PLAIN_NAME = /^[\w.-]{1,255}$/;

/** What each byte adds to a hash. Lower case falls on upper case, so names ignore case. */
const HASH_DIGITS = Int8Array.from(
  { length: 256 },
  (_, code) =>
    IRREGULAR_HASH_DIGITS[String.fromCharCode(code)] ??
    (code > 0x5a && code < 0x80 ? code - 0x50 : code - 0x30),
);

/** A help file holds no context names, only these signed hashes of them. */
function contextHash(name: string): number {
  return encode(name).reduce(
    (hash, byte) => (Math.imul(hash, HASH_MULTIPLIER) + (HASH_DIGITS[byte] ?? 0)) | 0,
    0,
  );
}

export interface Context {
  readonly name: string;
  readonly hash: number;
  readonly topic: TopicId;
}

/** The names of the topics: those that the author gave, and made-up ones for the rest. */
export class Contexts {
  /** The topics that a program can open by number. */
  readonly numbered = new Map<number, TopicId>();
  private readonly byHash = new Map<number, Context>();
  private readonly byTopic = new Map<TopicId, Context>();
  private serial = 0;

  constructor(
    { topics, sections }: Document,
    private readonly report: Reporter,
  ) {
    for (const { name, number, section = 'titlePage' as const, directive } of topics) {
      this.claim(name, section, directive);
      if (number !== undefined) this.numbered.set(number, section);
    }
    if (!this.byHash.has(contextHash('Top'))) this.add('Top', 'titlePage');
    this.of('titlePage');
    for (const section of sections) this.of(section);
  }

  all(): Context[] {
    return [...this.byHash.values()];
  }

  /** The context by which the help file itself refers to a topic. */
  of(topic: TopicId): Context {
    return this.byTopic.get(topic) ?? this.addMadeUp(topic);
  }

  private claim(name: string, topic: TopicId, source: Span | undefined): void {
    if (name === '' || !canShow(name)) {
      this.report.warn('changed-name', source, {
        message: `WinHelp cannot hold the topic name '${name}', so it is left out`,
        hint: 'Make the name of ASCII letters, digits, full stops and underscores.',
      });
      return;
    }
    const rival = this.byHash.get(contextHash(name));
    if (!rival) this.add(name, topic);
    else if (rival.topic !== topic) {
      const clash = rival.name === name ? 'is already in use' : `has the same hash as '${rival.name}'`;
      this.report.error('context-clash', source, {
        message: `the WinHelp topic name '${name}' ${clash}`,
        hint: 'Rename one of them. Case makes no difference.',
      });
    }
  }

  private add(name: string, topic: TopicId): Context {
    const context = { name, hash: contextHash(name), topic };
    this.byHash.set(context.hash, context);
    if (PLAIN_NAME.test(name)) this.byTopic.set(topic, context);
    return context;
  }

  private addMadeUp(topic: TopicId): Context {
    for (;;) {
      const name = `t${String(this.serial++).padStart(8, '0')}`;
      if (!this.byHash.has(contextHash(name))) return this.add(name, topic);
    }
  }
}
