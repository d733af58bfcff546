import type { Html } from "@ruitl/runtime";
import type { Engine, Pages } from "../engine.ts";
import {
  Admin,
  Card,
  Cards,
  Comments,
  Form,
  Numbers,
  Tree,
} from "../templates/mod.ts";

const pages: Pages<Html> = {
  cards: Cards,
  foreign: Cards,
  admin: Admin,
  form: Form,
  numbers: Numbers,
  comments: Comments,
  tree: Tree,
  card: Card,
};

export const engine: Engine = (page, props) => {
  const component = pages[page];
  return {
    string: () => component(props).render(),
    bytes: () => component(props).toBytes(),
    response: () => component(props).toResponse(),
  };
};
