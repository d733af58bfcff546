/** The pages that every engine renders, and their data. @module */

export interface Product {
  id: number;
  name: string;
  summary: string;
  price: string;
  image: string;
  tags: string[];
  inStock: boolean;
}

export interface Comment {
  id: number;
  author: string;
  body: string;
}

export interface Branch {
  label: string;
  branches: Branch[];
}

export interface User {
  id: number;
  name: string;
  email: string;
  hue: number;
  role: string;
  active: boolean;
  usage: number;
}

export interface Question {
  id: string;
  label: string;
  hint?: string;
  error?: string;
  type: "text" | "email" | "tel";
  value: string;
  /** Present for a `select`. */
  options?: string[];
  required: boolean;
}

/** The props of each page. */
export interface Props {
  cards: { title: string; products: Product[] };
  foreign: { title: string; products: Product[] };
  admin: { users: User[] };
  form: { questions: Question[] };
  numbers: { rows: number[][] };
  comments: { comments: Comment[] };
  tree: { root: Branch };
  card: { product: Product };
}

export type Page = keyof Props;

/** What each page is, for the report. */
export const PAGES: Record<Page, string> = {
  cards: "60 product cards",
  foreign: "The same, not in English",
  comments: "100 long comments",
  admin: "An admin table",
  form: "A form of 64 fields",
  numbers: "100×100 numbers",
  tree: "1,365 nested components",
  card: "One small card",
};

/** The pages that are like users' own, and so make the headline figure. */
export const HEADLINE: Page[] = [
  "cards",
  "foreign",
  "comments",
  "admin",
  "form",
];

const WORDS = `the a of and to with for oak linen steel desk lamp chair shelf
  light warm plain small sturdy folds stacks arrived works well enough quickly
  would order again after three weeks assembly instructions finish`.split(
  /\s+/,
);

/** About one word in twenty needs escaping, and as many are not ASCII. */
const ODD_WORDS = `it's "fine" <3 R&D café naïve größer 日本`.split(" ");

/** Japanese, Russian and German: each foreign product is in one of them. */
const LANGUAGES = [
  "木製の 机 椅子 棚 照明 丈夫な 小さい 折りたたみ 組み立て 簡単 三週間で 届きました",
  "стол стул полка лампа дубовый прочный тёплый складной сборка быстро и для",
  "Tisch Stuhl Regal Lampe Eiche größer schön stabil für und mit Rückenlehne",
].map((words) => words.split(" "));

/** The props for a page, or for one that is `scale` times as large. */
export function propsOf<P extends Page>(page: P, scale = 1): Props[P] {
  let seed = 1;
  const random = (below: number) => (seed = seed * 48271 % 0x7fffffff) % below;
  const pick = (words: string[]) => words[random(words.length)];
  const times = <T>(length: number, make: (i: number) => T) =>
    Array.from({ length }, (_, i) => make(i));
  const phrase = (length: number, words = WORDS) =>
    times(length, () => pick(words)).join(" ");
  const product = (i: number, words = WORDS): Product => ({
    id: 1000 + i,
    name: phrase(3, words) + (i % 6 === 5 ? " & stand" : ""),
    summary: phrase(12, words),
    price: `$${10 + random(490)}.${10 + random(90)}`,
    image: `/images/${1000 + i}.webp`,
    tags: times(3, () => pick(words)),
    inStock: i % 5 < 4,
  });
  const branch = (depth: number, width = 4): Branch => ({
    label: phrase(2),
    branches: times(depth > 0 ? width : 0, () => branch(depth - 1)),
  });
  const makers: { [Name in Page]: () => Props[Name] } = {
    cards: () => ({ title: "Furniture", products: times(60 * scale, product) }),
    foreign: () => ({
      title: "家具",
      products: times(60 * scale, (i) => product(i, LANGUAGES[i % 3])),
    }),
    admin: () => ({
      users: times(100 * scale, (i) => ({
        id: 1000 + i,
        name: phrase(2) + (i % 10 === 9 ? " O'Neil" : ""),
        email: `${pick(WORDS)}${random(1000)}@example.com`,
        hue: random(360),
        role: pick(["admin", "editor", "viewer"]),
        active: i % 4 < 3,
        usage: random(100),
      })),
    }),
    form: () => ({
      questions: times(64 * scale, (i) => {
        const options = i % 4 === 3
          ? times(6, (n) => `${phrase(1)} ${n}`)
          : undefined;
        return {
          id: `${pick(WORDS)}-${i}`,
          label: phrase(3),
          hint: i % 3 === 0 ? phrase(8) : undefined,
          error: i % 7 === 0 ? `${phrase(2)} can't be empty` : undefined,
          type: (["text", "email", "tel"] as const)[i % 3],
          value: options ? options[i % 6] : phrase(2),
          options,
          required: i % 5 < 2,
        };
      }),
    }),
    numbers: () => ({
      rows: times(100 * scale, () => times(100, () => random(10_000))),
    }),
    comments: () => ({
      comments: times(100 * scale, (id) => ({
        id,
        author: `reader${random(1000)}`,
        body: times(80, () => pick(random(10) ? WORDS : ODD_WORDS)).join(" "),
      })),
    }),
    tree: () => ({ root: branch(5, 4 * scale) }),
    card: () => ({ product: product(0) }),
  };
  // Parsed strings are flat and unshared, as those from a database are.
  return JSON.parse(JSON.stringify(makers[page]()));
}
