/** A large project, for the benchmarks of the tools. @module */

/** About thirty lines, which call one of the first ten components. */
export function template(index: number, heading: string): string {
  const call = index < 10 ? "" : `@Card${index % 10}(title: title, items: [])`;
  const sections = Array.from(
    { length: 3 },
    (_, section) =>
      `    <section id="part-${section}">
      for item, i in items {
        <p class={["item", { first: i === 0 }]}>{i + 1}. {item}</p>
      } else {
        <p>Nothing under {title} yet.</p>
      }
    </section>`,
  );
  return `ruitl Card${index}(title: string, items: string[], href: string?) {
  <article class="card">
    <h2>${heading} {title}</h2>
    if href {
      <a href={href}>More</a>
    }
${sections.join("\n")}
    ${call}
  </article>
}
`;
}

export function pathOf(index: number): string {
  return `templates/group${index % 25}/Card${index}.ruitl`;
}

/** The files of a project that has `count` templates. */
export function corpus(count: number): Record<string, string> {
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [pathOf(i), template(i, "First")]),
  );
}
