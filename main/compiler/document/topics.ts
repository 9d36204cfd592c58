import type { Reporter } from '../diagnostics/diagnostic';
import { placeName } from '../source/source-file';
import type { Directive } from '../syntax/paragraph';
import type { Division, Section, Topic } from './model';

const IDENTIFIER = /^[A-Za-z_]\w{0,254}$/;
const NUMBER = /^(\d{1,10}|0x[\da-f]{1,8})$/i;
/** Help files hold a number in 32 bits, and programs pass it as a signed one. */
const LARGEST = 0x7fff_ffff;

/** Numbers are only ever the author's, since a program has them compiled in. */
export function findTopics(preamble: Division, sections: readonly Section[], report: Reporter): Topic[] {
  const topics = [undefined, ...sections.filter(({ directives }) => directives.length > 0)].flatMap(
    (section) =>
      (section ?? preamble).directives.flatMap((directive) => topicOf(directive, section, report) ?? []),
  );
  const claimed = new Map<string | number, Topic>();
  return topics.filter((topic) => {
    // WinHelp takes no notice of case.
    const claims = [topic.name.toLowerCase(), ...(topic.number === undefined ? [] : [topic.number])];
    const clash = claims.find((claim) => clashes(topic, claimed.get(claim)));
    const rival = clash === undefined ? undefined : claimed.get(clash);
    if (rival) {
      report.error('topic-clash', topic.directive, {
        message: `the topic ${typeof clash === 'number' ? `number ${clash}` : `name ${topic.name}`} is already used at ${placeName(rival.directive)}`,
        hint: 'Each name and number must open one section. Case makes no difference.',
      });
    } else for (const claim of claims) claimed.set(claim, topic);
    return !rival;
  });
}

/** Halibut accepts clashes among `winhelp-topic` names in every format but WinHelp, whose writer reports them. */
function clashes(topic: Topic, rival: Topic | undefined): boolean {
  if (!rival || (keyOf(topic.directive) === 'winhelp-topic' && keyOf(rival.directive) === 'winhelp-topic'))
    return false;
  const renumbers =
    topic.name === rival.name &&
    topic.number !== undefined &&
    (rival.number ?? topic.number) !== topic.number;
  return rival.section !== topic.section || renumbers;
}

function keyOf({ key }: Directive): string {
  return key.text.toLowerCase();
}

function topicOf(directive: Directive, section: Section | undefined, report: Reporter): Topic | undefined {
  const key = keyOf(directive);
  const [name, number] = directive.values;
  if (key === 'winhelp-topic' && name?.text)
    return { name: name.text, number: undefined, section, directive };
  if (key !== 'topic-id' || !name) return undefined;
  if (!IDENTIFIER.test(name.text)) {
    return void report.error('bad-topic', name, {
      message: `"${name.text}" cannot be the name of a topic`,
      hint: 'Use an identifier of up to 255 letters, digits and underscores, such as IDH_FILL.',
    });
  }
  if (number && !(NUMBER.test(number.text) && Number(number.text) <= LARGEST)) {
    return void report.error('bad-topic', number, {
      message: `"${number.text}" cannot be the number of a topic`,
      hint: `Use a whole number up to ${LARGEST}, in decimal or as 0x3e9.`,
    });
  }
  return { name: name.text, number: number && Number(number.text), section, directive };
}
