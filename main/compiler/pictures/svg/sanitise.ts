// Rebuilds an SVG from the parts that are known only to draw. Whatever is not listed here does not reach an output.
import { childElements, type Element, textOf } from './xml';

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const ELEMENTS = names(`svg g a defs symbol use switch title desc style path rect circle ellipse line polyline
  polygon text tspan textPath image marker pattern clipPath mask linearGradient radialGradient stop filter feBlend
  feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode
  feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence`);
/** These draw nothing, so their loss needs no warning. Nor does that of an editor's own elements. */
const INVISIBLE_ELEMENTS = names('metadata view color-profile');

/** A browser reads their values as CSS, which can name a file. */
const STYLE_ATTRIBUTES =
  names(`alignment-baseline baseline-shift clip-path clip-rule color color-interpolation
  color-interpolation-filters direction display dominant-baseline fill fill-opacity fill-rule filter flood-color
  flood-opacity font-family font-size font-stretch font-style font-variant font-weight image-rendering
  letter-spacing lighting-color marker-end marker-mid marker-start mask mask-type opacity overflow paint-order
  shape-rendering stop-color stop-opacity stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin
  stroke-miterlimit stroke-opacity stroke-width text-anchor text-decoration text-rendering transform
  transform-origin unicode-bidi vector-effect visibility word-spacing writing-mode`);
const PLAIN_ATTRIBUTES = names(`id class lang xml:lang xml:space role aria-label systemLanguage media viewBox
  preserveAspectRatio x y width height x1 y1 x2 y2 cx cy r rx ry fx fy fr d points pathLength dx dy rotate
  textLength lengthAdjust startOffset method spacing offset gradientUnits gradientTransform spreadMethod
  patternUnits patternContentUnits patternTransform clipPathUnits maskUnits maskContentUnits markerUnits
  markerWidth markerHeight refX refY orient filterUnits primitiveUnits in in2 result mode type values operator
  k1 k2 k3 k4 stdDeviation edgeMode radius scale xChannelSelector yChannelSelector tableValues slope intercept
  amplitude exponent order kernelMatrix divisor bias targetX targetY preserveAlpha surfaceScale diffuseConstant
  specularConstant specularExponent azimuth elevation z pointsAtX pointsAtY pointsAtZ limitingConeAngle
  baseFrequency numOctaves seed stitchTiles`);

const CSS_FUNCTIONS =
  names(`rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark icc-color var calc
  min max clamp matrix translate translatex translatey scale scalex scaley rotate skew skewx skewy blur brightness
  contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia rect inset circle ellipse polygon path
  cubic-bezier steps format not is where has lang nth-child nth-of-type`);
const CSS_RULES = names('media keyframes font-face');
/** A selector, a declaration or the head of a rule. */
const CSS_PART = /(?:"[^"]*"|'[^']*'|\([^()]*\)|[^{};])+/g;
const CSS_CALL = /(?<![\w-])([\w-]+)\((?=\s*["']?(.{0,40}))/gs;
/** An SVG within an SVG would be one that nothing has checked. */
const EMBEDDED_PICTURE = /^data:image\/(png|jpe?g|gif);base64,/i;
const EMBEDDED_FONT = /^data:(font\/|application\/(x-)?font-)[\w-]+;/i;

type Namespaces = ReadonlyMap<string, string | undefined>;

/** `removed` names each kind of thing that would have run, been fetched or been seen. */
export function sanitise(root: Element): { svg: Element; removed: string[] } {
  const sanitiser = new Sanitiser();
  // An SVG that was cut out of a web page declares no namespaces.
  const [svg] = sanitiser.element(
    root,
    new Map([
      ['', SVG],
      ['xlink', XLINK],
    ]),
  );
  if (svg?.name !== 'svg') throw new Error('it is XML, but not SVG');
  const attributes = { xmlns: SVG, 'xmlns:xlink': XLINK, ...svg.attributes };
  return { svg: { ...svg, attributes }, removed: [...sanitiser.removed] };
}

class Sanitiser {
  readonly removed = new Set<string>();

  element(element: Element, outer: Namespaces, hasFallback = false): Element[] {
    const namespaces = withDeclarations(outer, element);
    const [prefix, name] = splitName(element.name);
    const isSvg = namespaces.get(prefix) === SVG;
    if (!isSvg || !ELEMENTS.has(name)) {
      const isLoss = isSvg ? !INVISIBLE_ELEMENTS.has(name) && !hasFallback : name === 'script';
      if (isLoss) this.removed.add(`<${name}>`);
      return [];
    }
    const attributes = this.attributes(element, name, namespaces);
    if (name === 'image' && !attributes['xlink:href']) return [];
    if (name === 'style') return [{ name, attributes, children: [this.css(textOf(element))] }];
    const last = childElements(element).at(-1);
    const children = element.children.flatMap((child): (Element | string)[] =>
      typeof child === 'string'
        ? [child]
        : this.element(child, namespaces, name === 'switch' && child !== last),
    );
    return [{ name, attributes, children }];
  }

  private attributes({ attributes }: Element, owner: string, namespaces: Namespaces): Element['attributes'] {
    const kept: Record<string, string> = {};
    for (const [key, value = ''] of Object.entries(attributes)) {
      const [prefix, name] = splitName(key);
      if (PLAIN_ATTRIBUTES.has(key)) kept[key] = value;
      else if (key === 'style') kept[key] = this.css(value);
      else if (STYLE_ATTRIBUTES.has(key)) {
        if (this.admitsCss(value)) kept[key] = value;
      } else if (name === 'href' && (!prefix || namespaces.get(prefix) === XLINK)) {
        // A picture's links cannot be followed, so nothing is lost with them.
        if (owner !== 'a' && this.admitsAddress(value.trim(), owner)) kept['xlink:href'] = value.trim();
      } else if (/^on/i.test(key)) this.removed.add('event handlers');
    }
    return kept;
  }

  private admitsAddress(address: string, owner: string): boolean {
    const isEmbedded = (owner === 'image' || owner === 'feImage') && EMBEDDED_PICTURE.test(address);
    if (isEmbedded || (address.startsWith('#') && owner !== 'image')) return true;
    this.removed.add(
      address.startsWith('data:')
        ? 'embedded files other than PNG, JPEG and GIF'
        : 'references to other files',
    );
    return false;
  }

  private css(text: string): string {
    const uncommented = text.replace(/\/\*.*?(\*\/|$)/gs, ' ');
    return uncommented.replace(CSS_PART, (part) => (this.admitsCss(part) ? part : ''));
  }

  /** It looks inside strings too, so that it cannot disagree with a browser about where one ends. */
  private admitsCss(text: string): boolean {
    const admitsCall = ([, name = '', start = '']: string[]): boolean =>
      name.toLowerCase() === 'url'
        ? start.startsWith('#') || EMBEDDED_FONT.test(start)
        : CSS_FUNCTIONS.has(name.toLowerCase());
    // An escape can spell any name.
    const isSafe =
      !text.includes('\\') &&
      [...text.matchAll(CSS_CALL)].every(admitsCall) &&
      [...text.matchAll(/@([\w-]*)/g)].every(([, rule = '']) => CSS_RULES.has(rule));
    if (!isSafe) this.removed.add('styles that could refer to other files');
    return isSafe;
  }
}

function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

function withDeclarations(outer: Namespaces, { attributes }: Element): Namespaces {
  const declared = Object.entries(attributes).filter(([key]) => /^xmlns(:|$)/.test(key));
  if (declared.length === 0) return outer;
  return new Map([...outer, ...declared.map(([key, value]) => [key.slice('xmlns:'.length), value] as const)]);
}
