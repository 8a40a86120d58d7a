/** Whether an element is in a toolbar at the viewer's side. */
export const isVertical = (element: Element) => !!element.closest('.pdf-vertical');
