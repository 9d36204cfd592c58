declare module 'hyphenopoly' {
  const hyphenopoly: {
    config(options: {
      readonly require: readonly string[];
      readonly sync: true;
      readonly loaderSync: (file: string) => Uint8Array;
      readonly leftmin: number;
      readonly rightmin: number;
    }): Map<string, (text: string) => string>;
  };
  export default hyphenopoly;
}
