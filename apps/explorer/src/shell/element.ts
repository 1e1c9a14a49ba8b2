/** What an element may hold. Strings stay text, and `false` or `undefined` is left out. */
export type Child = Node | string | false | undefined;

/** Attributes by name. `true` sets one that has no value; `false` and `undefined` leave it out. */
export type Attributes = Record<string, string | number | boolean | undefined>;

/** Makes an HTML element. Text is never parsed as markup, so no link can inject any. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false)
      node.setAttribute(name, value === true ? '' : String(value));
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

/** An element of index.html. */
export function pagePart(id: string): HTMLElement {
  const part = document.getElementById(id);
  if (!part) throw new Error(`the page has no #${id}`);
  return part;
}

/** Whether the user has asked their system for less motion. */
export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
