/** Three users and two pages of articles, for trying the site out. @module */
import { hashPassword } from "../lib/passwords.ts";
import type { Database } from "./database.ts";

/** The other sample users have the same password. */
export const SAMPLE_LOGIN = {
  email: "baker@example.com",
  password: "flour water salt",
};

const DAY = 24 * 60 * 60 * 1000;

const BIOS = {
  baker: "A sample account, mostly about bread.",
  gardener: "A sample account with a small, shady plot.",
  stargazer: "A sample account that stays up too late.",
};

const LOAF = `Most of the work is **waiting**, and you can do that asleep.

## What goes in

| Ingredient | Grams |
| ---------- | ----: |
| Flour      |   500 |
| Water      |   375 |
| Salt       |    10 |
| Dry yeast  |     1 |

## What to do

1. Stir it all together in the evening, and cover the bowl.
2. In the morning, fold the dough into a ball and rest it for an hour.
3. Bake at 230 °C in a hot pot: 30 minutes with the lid, and 15 without.

> Let it cool before you cut it. The inside is still setting.

For another size, scale everything from the \`flour\`:

\`\`\`js
const dough = (flour) => ({ flour, water: flour * 0.75, salt: flour * 0.02 });
\`\`\`

There is more under [#bread](/tag/bread).`;

/** Newest first: author, tags, title, description and body. */
const ARTICLES: [keyof typeof BIOS, string, string, string, string][] = [
  [
    "baker",
    "bread beginners",
    "An overnight loaf",
    "Four ingredients, one bowl and no kneading.",
    LOAF,
  ],
  [
    "stargazer",
    "planets beginners",
    "Jupiter's moons in binoculars",
    "Four dots that change places every night.",
    "Rest your elbows on a wall, and *sketch* what you see. Look again tomorrow.",
  ],
  [
    "gardener",
    "soil",
    "Compost: greens & browns",
    "What to add when the heap smells, and when it stalls.",
    "- If it smells, add torn cardboard.\n- If it stalls, add grass and water.",
  ],
  [
    "baker",
    "bread",
    "Feeding a starter",
    "A routine that survives a weekend away.",
    "Keep a spoonful, and add the same weight of flour and of water.",
  ],
  [
    "gardener",
    "seeds beginners",
    "Salad in the shade",
    "Leaves that are happy with three hours of sun.",
    "Sow a short row of lettuce or rocket **every fortnight**.",
  ],
  [
    "stargazer",
    "moon",
    "Skip the full Moon",
    "Craters look best when they cast shadows.",
    "Look along the line between day and night, around the first quarter.",
  ],
  [
    "baker",
    "pastry",
    "Cold butter, flaky pastry",
    "Why the lumps should stay.",
    "Each lump becomes a layer. If the butter softens, chill the bowl.",
  ],
  [
    "gardener",
    "seeds",
    "Saving tomato seeds",
    "Next year's crop, from this year's best fruit.",
    "Soak the seeds for three days, rinse them, and dry them on a plate.",
  ],
  [
    "stargazer",
    "beginners",
    "Give your eyes half an hour",
    "The cheapest upgrade in astronomy.",
    "Put the phone away, and use a dim red light for the chart.",
  ],
  [
    "baker",
    "bread",
    "Uses for a stale loaf",
    "Crumbs, croutons and pudding.",
    "Slice what you will not eat by tomorrow, and freeze it for toast.",
  ],
  [
    "gardener",
    "soil",
    "Mulch instead of digging",
    "Let the worms do it.",
    "Spread compost in autumn, and plant straight into it in spring.",
  ],
  [
    "stargazer",
    "planets",
    "Is that a star or a planet?",
    "Watch whether it twinkles.",
    "A planet usually shines steadily, unless it is close to the horizon.",
  ],
];

export async function addSampleData(db: Database): Promise<void> {
  const ids: Record<string, number> = {};
  const passwordHash = await hashPassword(SAMPLE_LOGIN.password);
  for (const [username, bio] of Object.entries(BIOS)) {
    const id = db.users.create(
      username,
      `${username}@example.com`,
      passwordHash,
    );
    db.users.updateProfile({ id, username, bio, image: "" });
    ids[username] = id;
  }

  const now = Date.now();
  const [loaf, moons, compost] = ARTICLES.map((row, i) => {
    const [author, tags, title, description, body] = row;
    const draft = { title, description, body, tags: tags.split(" ") };
    const slug = db.articles.create(ids[author], draft, now - (i + 1) * DAY);
    return db.articles.find(slug)!.id;
  });

  const { baker, gardener, stargazer } = ids;
  db.users.setFollowing(baker, gardener, true);
  db.articles.setFavourite(loaf, gardener, true);
  db.articles.setFavourite(moons, gardener, true);
  db.articles.setFavourite(compost, baker, true);
  db.articles.setFavourite(compost, stargazer, true);
  db.comments.create(loaf, stargazer, "Does wholemeal work too?", now);
  db.comments.create(loaf, baker, "Yes, with a splash more water.", now);
}
