/** Swings a page of the new spread in from the spine, as when a book's leaf lands. */
export function animatePageTurn(page: HTMLElement, landsOnLeft: boolean): void {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const spread = [...(page.parentElement?.children ?? [])] as HTMLElement[];
  const leftToRight = spread.sort((a, b) => a.offsetLeft - b.offsetLeft);
  const transformOrigin = landsOnLeft ? 'right' : 'left';
  leftToRight.at(landsOnLeft ? 0 : -1)?.animate(
    [
      { transformOrigin, transform: `perspective(2400px) rotateY(${landsOnLeft ? 90 : -90}deg)` },
      { transformOrigin, transform: 'perspective(2400px) rotateY(0)' },
    ],
    { duration: 320, easing: 'ease-out' },
  );
}
