import { expect, test } from 'vitest';
import { PdfDocument } from '../../../../main/compiler/formats/pdf/pdf-document';
import { pdfText } from '../../../../main/compiler/formats/pdf/pdf-objects';
import { Printed, times } from '../../../support/paper';

function onePage(title?: string): PdfDocument {
  const pdf = new PdfDocument({ width: 100, height: 100, pageCount: 1, date: new Date(0), title });
  pdf.definePage(0, { Resources: {} });
  return pdf;
}

test('qpdf reads back every kind of value, from several object streams', () => {
  const pdf = onePage();
  const value = (at: number) => ({
    N: -at,
    Name: 'A',
    List: [true, 0.5, []],
    Text: pdfText('(é)'),
    No: undefined,
  });
  const references = times(1200, (at) => pdf.file.add(value(at)));
  const printed = new Printed(pdf.finish({ Extra: references }));
  printed.check();
  const objects = printed.json().qpdf[1];
  expect(references.map(({ syntax }) => objects[`obj:${syntax}`].value)).toEqual(
    times(1200, (at) => ({ '/N': 0 - at, '/Name': '/A', '/List': [true, 0.5, []], '/Text': 'u:(é)' })),
  );
});

test('the XMP metadata holds the title as text', () => {
  expect(new Printed(onePage('Tea & <Café>').finish()).info('-meta')).toContain('>Tea &#38; &#60;Café&#62;<');
});
