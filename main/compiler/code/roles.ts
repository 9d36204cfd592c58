import type { CodeRun } from '../syntax/paragraph';

/** The kinds of word that coloured code tells apart. */
export type CodeRole =
  'keyword' | 'string' | 'comment' | 'number' | 'name' | 'type' | 'meta' | 'added' | 'removed';

export interface ColouredRun extends CodeRun {
  /** Absent for text in the ordinary colour. */
  readonly role?: CodeRole | undefined;
}

export interface RoleStyle {
  /** For a light and a dark background. Each has a contrast of at least 4.5 with those of code blocks. */
  readonly light: string;
  readonly dark: string;
  /** So that keywords and comments stand out in grey print too. */
  readonly face?: 'bold' | 'italic';
}

export const ROLE_STYLES: Readonly<Record<CodeRole, RoleStyle>> = {
  keyword: { light: '#8a1f72', dark: '#f0a3dd', face: 'bold' },
  string: { light: '#14652f', dark: '#93d9a5' },
  comment: { light: '#59616c', dark: '#a3acb9', face: 'italic' },
  number: { light: '#934100', dark: '#f5b67f' },
  name: { light: '#174ea6', dark: '#93bfff' },
  type: { light: '#0b6169', dark: '#7fd6de' },
  meta: { light: '#6b5300', dark: '#dcc673' },
  added: { light: '#14652f', dark: '#93d9a5' },
  removed: { light: '#a8201a', dark: '#ffa39c' },
};
