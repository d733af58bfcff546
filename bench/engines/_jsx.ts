import { type Engine, stringEngine } from "../engine.ts";
import { pages } from "./pages.jsx";

/** The JSX pages, which Deno precompiles as the engine's `.json` file says. */
export function jsxEngine<Node>(render: (node: Node) => string): Engine {
  return stringEngine({
    card: (props) => render(pages.card(props)),
    cards: (props) => `<!DOCTYPE html>${render(pages.cards(props))}`,
    numbers: (props) => render(pages.numbers(props)),
    comments: (props) => render(pages.comments(props)),
    tree: (props) => render(pages.tree(props)),
  });
}
