import { Eta } from "npm:eta@4.6.1";
import { stringEngine } from "../engine.ts";

const eta = new Eta();

/** Partials are called as compiled functions: `include` looks each up by name. */
function compile(source: string): (data: object) => string {
  const template = eta.compile(source.replace(/\n\s*/g, ""));
  const options = { async: false };
  return (data) => template.call(eta, data, options);
}

const layout = compile(`
  <!DOCTYPE html><html lang="en">
  <head><meta charset="utf-8"><title><%= it.title %></title>
    <link rel="stylesheet" href="/site.css"></head>
  <body>
    <header><h1><%= it.title %></h1></header>
    <main class="grid"><%~ it.body %></main>
    <footer><p>Prices include tax.</p></footer>
  </body></html>`);

const card = compile(`
  <% const { product } = it %>
  <article class="card" data-id="<%= product.id %>">
    <img src="<%= product.image %>" alt="<%= product.name %>" loading="lazy">
    <h2 class="card-title">
      <a href="/products/<%= product.id %>"><%= product.name %></a></h2>
    <p class="card-summary"><%= product.summary %></p>
    <ul class="tags">
      <% for (const tag of product.tags) { %>
        <li class="tag"><%= tag %></li>
      <% } %>
    </ul>
    <p class="price"><%= product.price %></p>
    <% if (product.inStock) { %>
      <button class="button primary" type="button">Add to basket</button>
    <% } else { %>
      <p class="sold-out">Sold out</p>
    <% } %>
  </article>`);

const cards = compile(`
  <% for (const product of it.products) { %><%~ it.card({ product }) %><% } %>`);

const item = compile(`
  <li><span class="label"><%= it.branch.label %></span>
    <% if (it.branch.branches.length > 0) { %><ul>
      <% for (const branch of it.branch.branches) { %>
        <%~ it.item({ branch, item: it.item }) %>
      <% } %>
    </ul><% } %>
  </li>`);

export const engine = stringEngine({
  card,
  cards: ({ title, products }) =>
    layout({ title, body: cards({ products, card }) }),
  numbers: compile(`
    <table><tbody><% for (const row of it.rows) { %>
      <tr><% for (const cell of row) { %><td><%= cell %></td><% } %></tr>
    <% } %></tbody></table>`),
  comments: compile(`
    <section><% for (const comment of it.comments) { %>
      <article class="comment" id="comment-<%= comment.id %>">
        <h3><%= comment.author %></h3><p><%= comment.body %></p>
      </article>
    <% } %></section>`),
  tree: ({ root }) => `<ul class="tree">${item({ branch: root, item })}</ul>`,
});
