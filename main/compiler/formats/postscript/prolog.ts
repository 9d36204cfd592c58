export const PROCSET = 'procset Plaice 1 0';

/** PDF's operators, as far as the painter uses them, and procedures for fonts and pictures. */
export const PROLOG = `%%BeginProlog
%%BeginResource: ${PROCSET}
/Plaice 64 dict def
Plaice begin
/pdfmark where { pop } { /pdfmark /cleartomark load def } ifelse
/g /setgray load def
/G /pop load def
/rg /setrgbcolor load def
/RG { pop pop pop } bind def
/m /moveto load def
/l /lineto load def
/c /curveto load def
/re { 4 2 roll moveto 1 index 0 rlineto 0 exch rlineto neg 0 rlineto closepath } bind def
/f /fill load def
/w /setlinewidth load def
/Tm /moveto load def
/Tw { /WordSpace exch def } bind def
/Tc { /LetterSpace exch def } bind def
/Tr { /Outlined exch 0 ne def } bind def
% font size slant Tf
/Tf {
  exch /Size exch def Size mul /Slant exch def
  [Size 0 Slant Size neg 0 0] selectfont
} bind def
/Letter 1 string def
/Outline {
  gsave { Letter 0 2 index put Letter false charpath
    32 eq { WordSpace } { 0 } ifelse LetterSpace add 0 rmoveto } forall stroke grestore
} bind def
/TJ {
  { dup type /stringtype eq {
      Outlined { dup Outline } if
      WordSpace 0 32 LetterSpace 0 6 -1 roll awidthshow
    } { Size mul -1000 div 0 rmoveto } ifelse
  } forall
} bind def
% height StartPage
/StartPage { 0 exch translate 1 -1 scale 0 Tw 0 Tc 0 Tr } bind def
% << byte name ... >> MakeEncoding array
/MakeEncoding {
  [256 { /.notdef } repeat] exch { 2 index 3 1 roll put } forall
} bind def
% name encoding original Reencode
/Reencode {
  findfont dup length dict begin
  { 1 index /FID ne { def } { pop pop } ifelse } forall
  /Encoding exch def currentdict end definefont pop
} bind def
% dictionary filter Picture, followed by the data
/Picture {
  /Data currentfile /ASCII85Decode filter def
  Data exch filter 1 index /DataSource 3 -1 roll put image Data flushfile
} bind def
end
%%EndResource
%%EndProlog
`;
