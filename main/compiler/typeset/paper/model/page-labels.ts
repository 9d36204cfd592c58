const NUMERALS = {
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
};

/** The number that is printed on a page, in a book whose first `romanPages` are its front matter. */
export function pageLabel(page: number, romanPages: number): string {
  if (page >= romanPages) return String(page - romanPages + 1);
  let [label, left] = ['', page + 1];
  for (const [letters, value] of Object.entries(NUMERALS)) {
    label += letters.repeat(Math.floor(left / value));
    left %= value;
  }
  return label;
}
