// HarfBuzz's C interface, called on its WebAssembly build. The package's own wrapper can only be loaded
// asynchronously, and the need for shaping shows only in the middle of a layout.
import type { Host } from '../../../host';
import { FIELDS, type Sfnt } from './sfnt';

/** Lengths are in the font's own units. */
export interface ShapedGlyph {
  readonly id: number;
  /** The offset in the text of the first character of its cluster. */
  readonly cluster: number;
  readonly advance: number;
  readonly x: number;
  readonly y: number;
}

/** The part of `text` from `start` to `end`. The rest is context, which decides how letters join. */
export interface ShapingItem {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly rightToLeft: boolean;
}

type Call = (...values: number[]) => number;
type Exports = { readonly memory: WebAssembly.Memory } & Record<
  | '__wasm_call_ctors'
  | 'malloc'
  | 'free'
  | 'hb_blob_create'
  | 'hb_face_create'
  | 'hb_font_create'
  | 'hb_font_get_glyph_h_advance'
  | 'hb_language_from_string'
  | 'hb_feature_from_string'
  | 'hb_shape'
  | `hb_buffer_${'create' | 'clear_contents' | 'add_utf16' | 'guess_segment_properties'}`
  | `hb_buffer_set_${'direction' | 'language' | 'flags'}`
  | `hb_buffer_get_${'length' | 'glyph_infos' | 'glyph_positions'}`,
  Call
>;

const HB_DIRECTION = { ltr: 4, rtl: 5 };
const HB_MEMORY_MODE_WRITABLE = 2;
const HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES = 8;
/** The fields of hb_glyph_info_t and hb_glyph_position_t, in words of 32 bits. */
const GLYPH = { codepoint: 0, cluster: 2, xAdvance: 0, xOffset: 2, yOffset: 3, size: 5 };
const FEATURE_SIZE = 16;
const PAGE_SIZE = 0x10000;
const NO_SUBSTITUTIONS = ['-liga', '-clig', '-calt', '-ccmp'];

/** Shapes text in one language. It loads nothing until it is first asked to. */
export class HarfBuzz {
  private loaded: Engine | undefined;

  constructor(
    private readonly host: Host,
    private readonly language: string,
  ) {}

  /** The glyphs, from left to right. */
  shape(sfnt: Sfnt, item: ShapingItem): ShapedGlyph[] {
    return this.engine.shape(sfnt, item, 'all');
  }

  /** The font's change to the gap between two characters, in thousandths of its size. */
  kern(sfnt: Sfnt, left: number, right: number): number {
    const { engine } = this;
    const text = String.fromCodePoint(left, right);
    const glyphs = engine.shape(
      sfnt,
      { text, start: 0, end: text.length, rightToLeft: false },
      'positioning',
    );
    const change = glyphs.reduce((sum, { id, advance }) => sum + advance - engine.advanceOf(sfnt, id), 0);
    return (change * 1000) / unitsPerEm(sfnt);
  }

  private get engine(): Engine {
    return (this.loaded ??= new Engine(this.host.readAsset('dist/fonts/harfbuzz.wasm'), this.language));
  }
}

export function unitsPerEm(sfnt: Sfnt): number {
  return sfnt.optional('head').uint16(FIELDS.head.unitsPerEm);
}

/** An instance of the library. What it allocates for fonts is freed with its whole memory. */
class Engine {
  private readonly hb: Exports;
  private readonly buffer: number;
  private readonly language: number;
  private readonly noSubstitutions: number;
  private readonly fonts = new Map<Sfnt, number>();

  constructor(wasm: Uint8Array, language: string) {
    const hb = (this.hb = instantiate(wasm));
    this.buffer = hb.hb_buffer_create();
    hb.hb_buffer_set_flags(this.buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    this.language = hb.hb_language_from_string(this.copy(Buffer.from(`${language || 'und'}\0`)), -1);
    this.noSubstitutions = hb.malloc(NO_SUBSTITUTIONS.length * FEATURE_SIZE);
    NO_SUBSTITUTIONS.forEach((feature, at) => {
      const name = this.copy(Buffer.from(feature));
      hb.hb_feature_from_string(name, feature.length, this.noSubstitutions + at * FEATURE_SIZE);
    });
  }

  shape(sfnt: Sfnt, item: ShapingItem, features: 'all' | 'positioning'): ShapedGlyph[] {
    const { hb, buffer } = this;
    const text = this.copy(Buffer.from(item.text, 'utf16le'));
    hb.hb_buffer_clear_contents(buffer);
    hb.hb_buffer_add_utf16(buffer, text, item.text.length, item.start, item.end - item.start);
    hb.free(text);
    hb.hb_buffer_set_direction(buffer, item.rightToLeft ? HB_DIRECTION.rtl : HB_DIRECTION.ltr);
    hb.hb_buffer_set_language(buffer, this.language);
    hb.hb_buffer_guess_segment_properties(buffer);
    hb.hb_shape(
      this.fontOf(sfnt),
      buffer,
      this.noSubstitutions,
      features === 'all' ? 0 : NO_SUBSTITUTIONS.length,
    );

    const infos = hb.hb_buffer_get_glyph_infos(buffer, 0) / 4;
    const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) / 4;
    const words = new Int32Array(hb.memory.buffer);
    return Array.from({ length: hb.hb_buffer_get_length(buffer) }, (_, at) => {
      const field = (list: number, offset: number): number => words[list + at * GLYPH.size + offset] ?? 0;
      return {
        id: field(infos, GLYPH.codepoint),
        cluster: field(infos, GLYPH.cluster),
        advance: field(positions, GLYPH.xAdvance),
        x: field(positions, GLYPH.xOffset),
        y: field(positions, GLYPH.yOffset),
      };
    });
  }

  advanceOf(sfnt: Sfnt, glyph: number): number {
    return this.hb.hb_font_get_glyph_h_advance(this.fontOf(sfnt), glyph);
  }

  private fontOf(sfnt: Sfnt): number {
    let font = this.fonts.get(sfnt);
    if (font === undefined) {
      const { hb } = this;
      const { bytes } = sfnt.file;
      const blob = hb.hb_blob_create(this.copy(bytes), bytes.length, HB_MEMORY_MODE_WRITABLE, 0, 0);
      this.fonts.set(sfnt, (font = hb.hb_font_create(hb.hb_face_create(blob, sfnt.index))));
    }
    return font;
  }

  private copy(bytes: Uint8Array): number {
    const address = this.hb.malloc(bytes.length);
    new Uint8Array(this.hb.memory.buffer).set(bytes, address);
    return address;
  }
}

function instantiate(wasm: Uint8Array): Exports {
  const abort = (): never => {
    throw new Error('HarfBuzz stopped');
  };
  const growTo = (size: number): number => {
    hb.memory.grow(Math.ceil((size - hb.memory.buffer.byteLength) / PAGE_SIZE));
    return 1;
  };
  const imports = {
    wasi_snapshot_preview1: { proc_exit: abort },
    env: {
      emscripten_resize_heap: growTo,
      _abort_js: abort,
      _setitimer_js: abort,
      _emscripten_runtime_keepalive_clear: abort,
    },
  };
  const compiled = new WebAssembly.Module(new Uint8Array(wasm));
  const hb = new WebAssembly.Instance(compiled, imports).exports as Exports;
  hb.__wasm_call_ctors();
  return hb;
}
