import { svgPaint } from './svgPaint';

/** What a vector editor needs of the page's style sheets, besides the paint. */
const OUTLINE = ['stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin', 'opacity'];
const TYPE = ['font-family', 'font-size', 'font-style', 'font-weight', 'text-anchor'];

const LEAST_POINTS = 8;
const POINTS_PER_INCH = 72;

export interface Description {
  title: string;
  /** The settings and the permalink. */
  notes: readonly string[];
}

export interface Picture {
  svg: string;
  /** In inches. */
  width: number;
  height: number;
}

/** A drawn figure at a width in inches, with its styles written in, no type under 8 pt, and nothing left that needs the page. */
export function standaloneSvg(
  figure: SVGSVGElement,
  { title, notes }: Description,
  width: number,
  isGrey: boolean,
): Picture {
  const box = figure.viewBox.baseVal;
  const height = Number(((width * box.height) / box.width).toFixed(3));
  const leastType = Math.ceil((10 * LEAST_POINTS * box.width) / (width * POINTS_PER_INCH)) / 10;
  const copy = figure.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [figure, ...figure.querySelectorAll('*')].forEach((element, i) => {
    const style = getComputedStyle(element);
    for (const name of copies[i].getAttributeNames()) {
      if (/^(class|style|role|tabindex|aria-.*)$/.test(name)) copies[i].removeAttribute(name);
    }
    // What glides is placed by a style, which SVG 1.1 has only as an attribute.
    if (element instanceof SVGElement && element.style.transform)
      copies[i].setAttribute('transform', style.transform);
    for (const name of ['fill', 'stroke']) {
      const { paint, opacity } = svgPaint(
        style.getPropertyValue(name),
        Number(style.getPropertyValue(`${name}-opacity`)),
        isGrey,
      );
      copies[i].setAttribute(name, paint);
      copies[i].setAttribute(`${name}-opacity`, String(opacity));
    }
    for (const name of element instanceof SVGTextContentElement ? [...OUTLINE, ...TYPE] : OUTLINE) {
      copies[i].setAttribute(name, style.getPropertyValue(name).replaceAll(/(\d)px/g, '$1'));
    }
    if (element instanceof SVGTextContentElement && parseFloat(style.fontSize) < leastType)
      copies[i].setAttribute('font-size', String(leastType));
  });
  for (const control of copy.querySelectorAll('[data-screen-only]')) control.remove();
  for (const text of copy.querySelectorAll('text[x*=" "]')) placeSingly(text);

  for (const [tag, text] of Object.entries({ desc: notes.join('\n'), title }))
    copy.prepend(Object.assign(document.createElementNS(copy.namespaceURI, tag), { textContent: text }));
  // Otherwise some renderers drop the spaces on either side of a symbol.
  copy.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  copy.setAttribute('width', `${width}in`);
  copy.setAttribute('height', `${height}in`);
  // XML has no way to write most control characters, and a curve's name may hold them.
  const xml = new XMLSerializer()
    .serializeToString(copy)
    .replaceAll(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  return { svg: `<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`, width, height };
}

/** Not every renderer takes a list of positions, so each character gets its own. */
function placeSingly(text: Element): void {
  const places = text.getAttribute('x')?.split(' ') ?? [];
  const spans = places.map((x, i) => {
    const span = document.createElementNS(text.namespaceURI, 'tspan');
    span.setAttribute('x', x);
    span.textContent = text.textContent[i];
    return span;
  });
  text.removeAttribute('x');
  text.replaceChildren(...spans);
}
