/** Where a pointer event is, in the coordinates of an SVG element. */
export function pointerIn({ clientX, clientY }: MouseEvent, element: SVGGraphicsElement): [number, number] {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(element.getScreenCTM()?.inverse());
  return [x, y];
}
