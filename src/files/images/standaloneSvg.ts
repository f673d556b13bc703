import { svgPaint } from './svgPaint';

/** What a vector editor needs of the page's style sheets, besides the paint. */
const OUTLINE = ['stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin', 'opacity'];
const TYPE = ['font-family', 'font-size', 'font-style', 'font-weight', 'text-anchor'];

const MARGIN = 8;

export interface Caption {
  title: string;
  /** The settings and the permalink. */
  notes: readonly string[];
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
}

/** A figure as it is drawn now, with its theme's colours written in and nothing left that needs the page. */
export function standaloneSvg(figure: SVGSVGElement, { title, notes }: Caption): Picture {
  const [width, height] = [
    figure.viewBox.baseVal.width + 2 * MARGIN,
    figure.viewBox.baseVal.height + 2 * MARGIN,
  ];
  const copy = figure.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [figure, ...figure.querySelectorAll('*')].forEach((element, i) => {
    const style = getComputedStyle(element);
    for (const name of copies[i].getAttributeNames()) {
      if (/^(class|style|role|tabindex|aria-.*)$/.test(name)) copies[i].removeAttribute(name);
    }
    for (const name of ['fill', 'stroke']) {
      const { paint, opacity } = svgPaint(
        style.getPropertyValue(name),
        Number(style.getPropertyValue(`${name}-opacity`)),
      );
      copies[i].setAttribute(name, paint);
      copies[i].setAttribute(`${name}-opacity`, String(opacity));
    }
    for (const name of element instanceof SVGTextContentElement ? [...OUTLINE, ...TYPE] : OUTLINE) {
      copies[i].setAttribute(name, style.getPropertyValue(name).replaceAll(/(\d)px/g, '$1'));
    }
  });
  for (const control of copy.querySelectorAll('[data-screen-only]')) control.remove();
  for (const text of copy.querySelectorAll('text[x*=" "]')) placeSingly(text);

  const add = (tag: string, text: string, attributes: Record<string, string | number> = {}): void => {
    const element = document.createElementNS(copy.namespaceURI, tag);
    element.textContent = text;
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    copy.prepend(element);
  };
  add('rect', '', {
    x: -MARGIN,
    y: -MARGIN,
    width,
    height,
    fill: getComputedStyle(figure).getPropertyValue('--surface'),
    stroke: 'none',
  });
  add('desc', notes.join('\n'));
  add('title', title);
  copy.setAttribute('viewBox', `${-MARGIN} ${-MARGIN} ${width} ${height}`);
  // Otherwise some renderers drop the spaces on either side of a symbol.
  copy.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  copy.setAttribute('width', String(width));
  copy.setAttribute('height', String(height));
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
