import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { imported } from './imported';

const page = (roff: string) => imported({ 'kettle.1': `.TH KETTLE 1\n${roff}\n` });

test('a gzipped page becomes a man page project whose options are a description list', async () => {
  const roff = String.raw`.TH KETTLE 1 2024-01-02 "Kettle 2"
.SH NAME
kettle \- boil water
.SH OPTIONS
.TP
.BR \-t ", " \-\-top\-up =\fIlitres\fP
Fill
.B kettle
.I first.
.IP
Then wait.
`;
  const { text, project } = await imported({ 'kettle.1.gz': gzipSync(roff) });
  expect(text).toBe(String.raw`\cfg{man-identity}{KETTLE}{1}{2024-01-02}{Kettle 2}
\cfg{man-code-hyphens}{true}

\C{name} NAME

kettle \- boil water

\C{options} OPTIONS

\dt \cw{-t}, \cw{--top-up}=\e{litres}

\dd Fill \cw{kettle} \e{first.}

\lcont{

Then wait.

}
`);
  expect(project.documents[0]).toMatchObject({
    name: 'kettle(1)',
    targets: [{ format: 'man', filename: 'kettle.1' }, {}],
  });
});

test.each([
  ['.ie \\n(.g .ds Aq \\(aq\n.el .ds Aq x\nit\\*(Aqs \\(em \\[u00E9]\\(:u \\s-1A\\s0\\&.', "it's — éü A."],
  [
    '.de Two\n\\\\$2 \\\\$1\n..\n.Two a "b c"\n.if t \\{\\\nhidden\n.\\}\n.if !(1>2) \\{\\\nshown\n.\\}',
    'b c a shown',
  ],
  ['.nf\n.ft CW\na \\fIb\\fP\n.sp\nc\n.fi', '\\c a b\n\\e   i\n\\c\n\\c c'],
  ['.IP \\(bu 2\na\n.IP \\(bu\nb\n.RS\n.IP 1.\nc\n.RE', '\\b a\n\n\\b b\n\n\\lcont{\n\n\\n c\n\n}'],
  ['.PP\n\\fB\\-x\\fR\n.RS 4\nDoes.\n.RE', '\\dt \\cw{-x}\n\n\\dd Does.'],
  [".RS 4\n\\h'-04'\\(bu\\h'+03'\\c\nItem\n.RE", '\\b Item'],
  ['.IP 2.\na', '\\dt 2.\n\n\\dd a'],
  ['.TS\nl l\n.\na\tb\n.TE', '\\table{\n\\tr a \\| b\n}'],
  ['.UR https://e.org/a\\-b\nThe site\n.UE .', '\\W{https://e.org/a-b}{The site}.'],
  [
    '.TS\ntab(:);\nlb lb\nl r.\nA:B\n_\nT{\n.I long\nT}:2\n.TE',
    '\\table{\n\\columns{left}{right}\n\\th A \\| B\n\\tr \\e{long} \\| 2\n}',
  ],
])('%j', async (roff, markup) => {
  expect((await page(roff)).body).toBe(markup);
});

test('requests that would run a command or read a file are only reported', async () => {
  const { report, body } = await page('Text\n.sy touch x\n.so other.1');
  expect(body).toBe('Text');
  expect(report).toEqual([
    'kettle.1:3 -> kettle.but:4: the request ".sy touch x" is left out',
    'kettle.1:4 -> kettle.but:4: the request ".so other.1" is left out',
  ]);
});

test.each(['.de X\n.X\n..\n.X', '.ds a \\\\*a\\\\*a\n\\*a', `.ds a xx\n${'.as a \\*a\n'.repeat(60)}`])(
  'endless expansion is refused: %#',
  async (roff) => {
    await expect(page(roff)).rejects.toThrow('expand without end');
  },
);

test('an escape that never closes is read as text, without a search of every way to close it', async () => {
  expect((await page(`\\h|${"\\w'a'".repeat(60)} end`)).body).toMatch(/end$/);
});
