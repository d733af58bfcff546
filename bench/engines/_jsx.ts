import { type Engine, type Pages, stringEngine } from "../engine.ts";

/** An engine for JSX pages, which Deno compiles as the engine's `.json` file says. */
export function jsxEngine<Node>(
  pages: Omit<Pages<Node>, "foreign">,
  render: (node: Node) => string,
): Engine {
  return stringEngine({
    card: (props) => render(pages.card(props)),
    cards: (props) => `<!DOCTYPE html>${render(pages.cards(props))}`,
    admin: (props) => render(pages.admin(props)),
    form: (props) => render(pages.form(props)),
    numbers: (props) => render(pages.numbers(props)),
    comments: (props) => render(pages.comments(props)),
    tree: (props) => render(pages.tree(props)),
  });
}
