/** The stylesheet of a new project. @module */
import type { Files, Plan } from "./plan.ts";

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
  <rect width="32" height="32" rx="8" fill="#0f766e" />
  <path d="m13 10-6 6 6 6m6-12 6 6-6 6" fill="none" stroke="#fff"
    stroke-width="3" stroke-linecap="round" stroke-linejoin="round" />
</svg>
`;

const BASE = `:root {
  color-scheme: light dark;
  --page: light-dark(#fafaf8, #111615);
  --surface: light-dark(#ffffff, #1a211f);
  --line: light-dark(#e0e3df, #2e3936);
  --text: light-dark(#1a2220, #e9efed);
  --muted: light-dark(#586461, #9fada9);
  --accent: light-dark(#0f766e, #5eead4);
}

* {
  box-sizing: border-box;
}

body {
  display: flex;
  flex-direction: column;
  max-width: 52rem;
  min-height: 100dvh;
  margin: 0 auto;
  padding: 0 1.25rem;
  background: var(--page);
  color: var(--text);
  font: 1rem/1.6 system-ui, sans-serif;
  overflow-wrap: anywhere;
}

main {
  flex: 1;
  padding: clamp(2rem, 8vw, 4.5rem) 0 3rem;
}

h1 {
  margin: 0;
  font-size: clamp(2.25rem, 8vw, 3.75rem);
  letter-spacing: -0.03em;
  line-height: 1.1;
}

h2 {
  margin: 3rem 0 1rem;
  font-size: 1.25rem;
}

h3 {
  margin: 0;
  font-size: 1rem;
}

a {
  color: var(--accent);
}

code {
  color: var(--accent);
  font: 0.9em ui-monospace, Menlo, Consolas, monospace;
}

:focus-visible {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}

.lead {
  margin: 1rem 0 0;
  color: var(--muted);
  font-size: 1.2rem;
}

.top {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 0.5rem 1.5rem;
  padding: 1.25rem 0;
  border-bottom: 1px solid var(--line);
}

.brand {
  padding-left: 2.1rem;
  background: url("../static/icon.svg") left center / 1.5rem no-repeat;
  color: inherit;
  font-weight: 650;
  text-decoration: none;
}

.bottom {
  padding: 1.25rem 0;
  border-top: 1px solid var(--line);
  color: var(--muted);
  font-size: 0.875rem;
}

.steps {
  margin: 0;
  padding: 0;
  border: 1px solid var(--line);
  border-radius: 0.75rem;
  background: var(--surface);

  li {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0.25rem 0;
    padding: 1rem 1.25rem;
  }

  li + li {
    border-top: 1px solid var(--line);
  }

  code {
    grid-column: 1;
  }
}
`;

const SERVER = `nav {
  display: flex;
  gap: 1.25rem;

  a {
    color: var(--muted);
    text-decoration: none;
  }

  a:hover,
  a[aria-current] {
    color: var(--text);
    text-decoration: underline 2px var(--accent);
    text-underline-offset: 0.5em;
  }
}

.path {
  margin-top: 2rem;
  padding-left: 1.5rem;

  li + li {
    margin-top: 0.75rem;
  }
}

.copy {
  grid-area: 1 / 2 / 3;
  align-self: center;
  margin-left: 1rem;
  padding: 0.4rem 0.75rem;
  border: 1px solid var(--line);
  border-radius: 0.5rem;
  background: none;
  color: var(--muted);
  font: inherit;
  font-size: 0.875rem;
  cursor: pointer;
}
`;

const EXAMPLES = `.cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(17rem, 100%), 1fr));
  gap: 1rem;
}

.card {
  padding: 1.25rem;
  border: 1px solid var(--line);
  border-radius: 0.75rem;
  background: var(--surface);

  p {
    margin: 0.25rem 0 0;
    color: var(--muted);
  }

  footer {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
    margin-top: 1rem;
  }
}

.card-outlined {
  border-color: var(--accent);
  background: none;
}

.card-elevated {
  box-shadow: 0 0.5rem 1.5rem light-dark(#0002, #0008);
}

.btn {
  padding: 0.45em 1em;
  border: 0;
  border-radius: 0.5rem;
  background: var(--accent);
  color: var(--page);
  font: inherit;
  font-weight: 600;
  cursor: pointer;

  &:disabled {
    opacity: 0.6;
    cursor: not-allowed;
  }
}

.btn-secondary {
  background: var(--line);
  color: var(--text);
}

.btn-danger {
  background: light-dark(#b91c1c, #fca5a5);
}

.btn-small {
  font-size: 0.85rem;
}

.btn-large {
  font-size: 1.2rem;
}
`;

/** The look of a new project, with only the rules that its templates use. */
export function styleFiles({ server, examples }: Plan): Files {
  const sheets = [BASE, server && SERVER, examples && EXAMPLES];
  return {
    "static/icon.svg": ICON,
    "client/styles.css": sheets.filter(Boolean).join("\n"),
  };
}
