import { expect, test } from 'vitest';
import { formatProject, parseProject } from '../../../main/workspace/project/project-file';
import { places } from '../../support/compile';

const parse = (text: string | Buffer) => parseProject('p.plaice', Buffer.from(text)) as any;

/** As version 1 stores it. Every later release must go on reading this text. */
const VERSION_1 = `{
  "version": 1,
  "documents": [
    {
      "name": "Manual",
      "sources": [
        "intro.but",
        "thé/pots.but"
      ],
      "fonts": [
        "fonts/Body.ttf"
      ],
      "inputCharset": "UTF-8",
      "directives": [
        ["text-section-suffix", "0", ": "]
      ],
      "targets": [
        {
          "format": "html",
          "folder": "out",
          "filename": "tea.html",
          "directives": [
            ["html-author", "A \\"quoted\\" name"]
          ]
        }
      ]
    }
  ],
  "strict": true,
  "words": [
    "oolong"
  ]
}
`;

test('a version 1 file is read whole, and written back the same', () => {
  const { project } = parse(VERSION_1);
  expect(project.documents[0].targets[0].directives).toEqual([['html-author', 'A "quoted" name']]);
  expect(formatProject(project)).toBe(VERSION_1);
});

/** As version 2 stores it. Every later release must go on reading this text. */
const VERSION_2 = `{
  "version": 2,
  "documents": [
    {
      "name": "Manual",
      "sources": [
        "intro.but"
      ],
      "targets": [],
      "checks": {
        "options": "help.txt"
      }
    }
  ],
  "editions": [
    {
      "name": "Windows",
      "flags": [
        "windows"
      ],
      "variables": {
        "product": "Kettle"
      },
      "directives": [
        ["chapter", "Part"]
      ]
    },
    {
      "name": "Deutsch",
      "catalogue": "de.po"
    }
  ]
}
`;

test('a version 2 file is read whole, and written back the same', () => {
  expect(formatProject(parse(VERSION_2).project)).toBe(VERSION_2);
});

test('a project is version 2 only while it has editions or checks, and loses nothing either way', () => {
  const { project } = parse(VERSION_1);
  const withChecks = (options?: string) => ({
    documents: [{ ...project.documents[0], checks: { options } }],
  });
  for (const newer of [{ editions: parse(VERSION_2).project.editions }, withChecks('help.txt')]) {
    const text = formatProject({ ...project, ...newer });
    expect(JSON.parse(text).version).toBe(2);
    expect(parse(text).project).toEqual({ ...project, ...newer });
    expect(formatProject({ ...parse(text).project, ...withChecks(), editions: [] })).toBe(VERSION_1);
  }
});

test('what is left out has its default, and backslashes become slashes', () => {
  expect(
    parse('{"version":1,"documents":[{"name":"A","sources":["a\\\\b.but"],"targets":[{"format":"pdf"}]}]}')
      .project,
  ).toEqual({
    documents: [
      {
        name: 'A',
        sources: ['a/b.but'],
        fonts: [],
        directives: [],
        targets: [{ format: 'pdf', folder: '.', directives: [] }],
      },
    ],
    strict: false,
    words: [],
  });
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le')],
  ['Windows-1252', Buffer.from(VERSION_1, 'latin1')],
])('a file saved with %s reads the same', (_, bytes) => expect(parse(bytes)).toEqual(parse(VERSION_1)));

test.each([
  ['', '1:1', 'not valid JSON'],
  ['{\n"version": 1,\n}', '3:1', 'not valid JSON'],
  ['['.repeat(100_000), '1:1', 'not valid JSON'],
  ['{"version": 3, "chapters": []}', '1:13', 'from a newer Plaice'],
  [VERSION_2.replace('"Deutsch"', '"windows!"'), '17:15', 'would share the folder windows'],
  [VERSION_2.replace('"Windows"', '".."'), '17:15', 'needs a letter or a digit'],
  [VERSION_2.replace('"Kettle"', '7'), '22:20', 'should be string'],
  ['{"version": 1}', '1:1', '"documents" is missing'],
  [VERSION_1.replace('"strict"', '"strcit"'), '29:13', '"strcit" is not a setting'],
  [VERSION_1.replace('"html"', '"rtf"'), '19:21', '"documents.0.targets.0.format" should be'],
])('a faulty file gets an error with its place (%#)', (text, place, message) => {
  const { error } = parse(text);
  expect(places([error])).toEqual([`p.plaice:${place} bad-project`]);
  expect(error.message).toContain(message);
});
