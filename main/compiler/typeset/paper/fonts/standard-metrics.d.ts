declare module 'pdfkit/standard-fonts/*' {
  const metrics: {
    readonly name: string;
    readonly bbox: readonly number[];
    readonly ascender: number;
    readonly descender: number;
    readonly capHeight: number;
    /** Separated by spaces. */
    readonly glyphNames: string;
    readonly glyphWidths: readonly number[];
    /** An amount, then the steps between the pairs that have it, and so on. */
    readonly kernPairs: readonly (number | readonly number[])[];
  };
  export default metrics;
}
