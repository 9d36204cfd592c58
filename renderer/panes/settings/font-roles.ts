// A font is chosen for a role, such as headings. The directives name a face for each style of each kind of text.
import type { FontFamily } from '../../../shared/ipc/document';
import type { ProjectDirective } from '../../../shared/project';

/** A directive, with its level if it takes one, and the face that a role puts at each of its places. */
interface Part {
  readonly lead: readonly [key: string, level?: string];
  readonly faces: Readonly<Record<number, (family: FontFamily) => string>>;
}

export interface FontRole {
  readonly label: string;
  /** The directive, and the place in it, that shows which family has the role. */
  readonly shownBy: readonly [key: string, place: number];
  readonly parts: readonly Part[];
}

const regular = (family: FontFamily): string => family.regular;
const italic = (family: FontFamily): string => family.italic ?? family.regular;
const bold = (family: FontFamily): string => family.bold ?? family.regular;
const boldItalic = (family: FontFamily): string => family.boldItalic ?? bold(family);

const HEADINGS: readonly Part['lead'][] = [
  ['paper-title-fonts'],
  ['paper-chapter-fonts'],
  ...['0', '1', '2'].map((level) => ['paper-section-fonts', level] as const),
];

export const FONT_ROLES: readonly FontRole[] = [
  {
    label: 'Text font',
    shownBy: ['paper-base-fonts', 0],
    parts: [
      { lead: ['paper-base-fonts'], faces: { 0: regular, 1: italic, 3: (family) => family.bold ?? '' } },
    ],
  },
  {
    label: 'Heading font',
    shownBy: ['paper-chapter-fonts', 0],
    parts: HEADINGS.map((lead) => ({ lead, faces: { 0: bold, 1: boldItalic } })),
  },
  {
    label: 'Code font',
    shownBy: ['paper-code-fonts', 2],
    parts: [
      { lead: ['paper-code-fonts'], faces: { 0: bold, 1: italic, 2: regular } },
      { lead: ['paper-base-fonts'], faces: { 2: regular } },
      ...HEADINGS.map((lead) => ({ lead, faces: { 2: bold } })),
    ],
  },
];

/** The list with a family in a role, or with the role left to the theme. An empty name leaves a face as it was. */
export function withFont(
  directives: readonly ProjectDirective[],
  { parts }: FontRole,
  family: FontFamily | undefined,
): readonly ProjectDirective[] {
  return parts.reduce((list, { lead, faces }) => {
    const start = lead.flatMap((word) => word ?? []);
    const isPart = (directive: ProjectDirective): boolean =>
      start.every((word, at) => directive[at] === word);
    const old = list.filter(isPart).at(-1)?.slice(start.length) ?? [];
    const names = [0, 1, 2, 3].map((at) => (faces[at] ? family && faces[at](family) : old[at]) ?? '');
    while (names.at(-1) === '') names.pop();
    return [...list.filter((each) => !isPart(each)), ...(names.length > 0 ? [[...start, ...names]] : [])];
  }, directives);
}
