import type { TestElement } from '@angular/cdk/testing';

const PATIENCE_MS = 30_000;

/** pdf.js works outside Angular, so a stable fixture says nothing about it. */
export async function waitFor<T>(what: string, read: () => Promise<T>): Promise<NonNullable<T>> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const value = await read();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

export const nameOf = async (element: TestElement) =>
  (await element.getAttribute('aria-label')) ?? element.text();

export const namesOf = (elements: readonly TestElement[]) => Promise.all(elements.map(nameOf));

export const textsOf = (elements: readonly TestElement[]) =>
  Promise.all(elements.map((element) => element.text()));

export async function named(
  elements: readonly TestElement[],
  name: string,
): Promise<TestElement | undefined> {
  return elements[(await namesOf(elements)).indexOf(name)];
}

export const notAmong = (name: string, names: readonly string[]) =>
  new Error(`There is no "${name}" among: ${names.join(', ')}.`);

export async function requireNamed(elements: readonly TestElement[], name: string): Promise<TestElement> {
  const found = await named(elements, name);
  if (!found) throw notAmong(name, await namesOf(elements));
  return found;
}

export async function visible(elements: readonly TestElement[]): Promise<TestElement[]> {
  const widths = await Promise.all(elements.map(async (element) => (await element.getDimensions()).width));
  return elements.filter((_, index) => widths[index] > 0);
}
