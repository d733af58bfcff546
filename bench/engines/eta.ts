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

/** Eta has no spread, so this is the helper that its users would write. */
function attrs(attributes: Record<string, unknown> = {}): string {
  let html = "";
  for (const name in attributes) {
    const value = attributes[name];
    if (value === true) html += ` ${name}`;
    else if (value !== false && value !== undefined) {
      html += ` ${name}="${eta.config.escapeFunction(value)}"`;
    }
  }
  return html;
}

const ui = {
  attrs,
  table: compile(`
    <table class="table"><thead><tr><%~ it.head %></tr></thead><tbody>
    <% for (const item of it.rows) { %><tr><%~ it.row(item) %></tr><% } %>
    </tbody></table>`),
  cell: compile(`
    <td class="cell<% if (it.numeric) { %> numeric<% } %>"<%~ it.ui.attrs(it.attrs) %>>
    <%~ it.body %></td>`),
  avatar: compile(`
    <span class="avatar" style="--hue:<%= it.hue %>;width:2rem" title="<%= it.name %>"></span>`),
  badge: compile(`
    <span class="badge <%= it.tone %><% if (it.muted) { %> muted<% } %>"><%= it.text %></span>`),
  meter: compile(`
    <div class="meter<% if (it.value > 80) { %> full<% } %>" style="width:<%= it.value %>%"></div>`),
  button: compile(`
    <button type="button" class="button <%= it.tone %>"<%~ it.ui.attrs(it.attrs) %>>
    <%~ it.body %></button>`),
  field: compile(`
    <div class="field<% if (it.error) { %> invalid<% } %>">
    <label class="label" for="<%= it.id %>"><%= it.label %></label>
    <% if (it.hint) { %><p class="hint" id="<%= it.id %>-hint"><%= it.hint %></p><% } %>
    <div class="control"><%~ it.body %></div>
    <% if (it.error) { %><p class="error" id="<%= it.id %>-error"><%= it.error %></p><% } %>
    </div>`),
  input: compile(`
    <input type="<%= it.type %>" class="input"<%~ it.ui.attrs(it.attrs) %>>`),
  select: compile(`
    <select class="select"<%~ it.ui.attrs(it.attrs) %>>
    <% for (const option of it.options) { %>
      <option value="<%= option %>"<% if (option === it.value) { %> selected<% } %>><%= option %></option>
    <% } %></select>`),
};

const form = compile(`
  <% const { ui } = it %><form method="post" action="/profile">
  <% for (const { id, label, hint, error, type, value, options, required } of it.questions) { %>
    <% const describedBy = hint && id + "-hint", invalid = error ? "true" : undefined %>
    <%~ ui.field({ id, label, hint, error, body: options
      ? ui.select({ ui, options, value,
        attrs: { id, name: id, required, "aria-describedby": describedBy, "aria-invalid": invalid } })
      : ui.input({ ui, type,
        attrs: { id, name: id, value, required, "aria-describedby": describedBy, "aria-invalid": invalid } }) }) %>
  <% } %>
  <p><%~ ui.button({ ui, tone: "primary", body: "Save", attrs: { name: "save" } }) %></p></form>`);

const userRow = compile(`
  <% const { ui, user } = it, { name, hue, id, active } = user %>
  <%~ ui.cell({ ui, attrs: { title: user.email },
    body: ui.avatar({ name, hue }) + "<b>" + this.config.escapeFunction(name) + "</b>" }) %>
  <%~ ui.cell({ ui, body: ui.badge({ tone: user.role, muted: !active, text: user.role }) }) %>
  <%~ ui.cell({ ui, numeric: true, body: ui.meter({ value: user.usage }) }) %>
  <%~ ui.cell({ ui, body:
    ui.button({ ui, tone: "plain", body: "Edit",
      attrs: { "hx-get": "/users/" + id + "/edit", "hx-target": "#dialog" } }) +
    ui.button({ ui, tone: "danger", body: "Delete",
      attrs: { "hx-delete": "/users/" + id, disabled: !active } }) }) %>`);

export const engine = stringEngine({
  admin: ({ users }) =>
    ui.table({
      rows: users,
      head: "<th>Name</th><th>Role</th><th>Usage</th><th>Actions</th>",
      row: (user: object) => userRow({ ui, user }),
    }),
  form: ({ questions }) => form({ ui, questions }),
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
