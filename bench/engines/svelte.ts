import "npm:svelte@5.61.1/internal/server";
import { compile } from "npm:svelte@5.61.1/compiler";
import { render } from "npm:svelte@5.61.1/server";
import { importCode, stringEngine } from "../engine.ts";

/** Snippets are Svelte's cheapest components. */
const SNIPPETS = `
{#snippet card(product)}
  <article class="card" data-id={product.id}>
    <img src={product.image} alt={product.name} loading="lazy">
    <h2 class="card-title"><a href="/products/{product.id}">{product.name}</a></h2>
    <p class="card-summary">{product.summary}</p>
    <ul class="tags">{#each product.tags as tag}<li class="tag">{tag}</li>{/each}</ul>
    <p class="price">{product.price}</p>
    {#if product.inStock}
      <button class="button primary" type="button">Add to basket</button>
    {:else}
      <p class="sold-out">Sold out</p>
    {/if}
  </article>
{/snippet}
{#snippet item(branch)}
  <li><span class="label">{branch.label}</span>
    {#if branch.branches.length > 0}
      <ul>{#each branch.branches as child}{@render item(child)}{/each}</ul>
    {/if}
  </li>
{/snippet}
{#snippet button(tone, attrs, text)}
  <button type="button" class="button {tone}" {...attrs}>{text}</button>
{/snippet}
{#snippet layout(title, children)}
  {@html "<!DOCTYPE html>"}<html lang="en">
  <head><meta charset="utf-8"><title>{title}</title>
    <link rel="stylesheet" href="/site.css"></head>
  <body>
    <header><h1>{title}</h1></header>
    <main class="grid">{@render children()}</main>
    <footer><p>Prices include tax.</p></footer>
  </body></html>
{/snippet}`;

async function page(props: string, markup: string) {
  const source =
    `<script>const { ${props} } = $props();</script>${SNIPPETS}${markup}`;
  const { js } = compile(source.replace(/\n\s*/g, ""), {
    generate: "server",
    dev: false,
    runes: true,
  });
  const module = await importCode(
    js.code.replaceAll("'svelte/", "'npm:svelte@5.61.1/"),
  );
  return (props: object) => render(module.default, { props }).body;
}

export const engine = stringEngine({
  card: await page("product", "{@render card(product)}"),
  cards: await page(
    "title, products",
    `{#snippet body()}
      {#each products as product}{@render card(product)}{/each}
    {/snippet}
    {@render layout(title, body)}`,
  ),
  admin: await page(
    "users",
    `{#snippet table(rows, head, row)}
      <table class="table"><thead><tr>{@render head()}</tr></thead>
      <tbody>{#each rows as item}<tr>{@render row(item)}</tr>{/each}</tbody></table>
    {/snippet}
    {#snippet cell(numeric, attrs, body)}
      <td class={numeric ? "cell numeric" : "cell"} {...attrs}>{@render body()}</td>
    {/snippet}
    {#snippet avatar(name, hue)}
      <span class="avatar" style="--hue:{hue};width:2rem" title={name}></span>
    {/snippet}
    {#snippet badge(tone, muted, text)}
      <span class="badge {tone}{muted ? ' muted' : ''}">{text}</span>
    {/snippet}
    {#snippet meter(value)}
      <div class={value > 80 ? "meter full" : "meter"} style="width:{value}%"></div>
    {/snippet}
    {#snippet head()}<th>Name</th><th>Role</th><th>Usage</th><th>Actions</th>{/snippet}
    {#snippet row(user)}
      {#snippet a()}{@render avatar(user.name, user.hue)}<b>{user.name}</b>{/snippet}
      {#snippet b()}{@render badge(user.role, !user.active, user.role)}{/snippet}
      {#snippet c()}{@render meter(user.usage)}{/snippet}
      {#snippet d()}
        {@render button("plain", { "hx-get": "/users/" + user.id + "/edit", "hx-target": "#dialog" }, "Edit")}
        {@render button("danger", { "hx-delete": "/users/" + user.id, disabled: !user.active }, "Delete")}
      {/snippet}
      {@render cell(false, { title: user.email }, a)}{@render cell(false, undefined, b)}
      {@render cell(true, undefined, c)}{@render cell(false, undefined, d)}
    {/snippet}
    {@render table(users, head, row)}`,
  ),
  form: await page(
    "questions",
    `{#snippet field(id, label, hint, error, body)}
      <div class={error ? "field invalid" : "field"}>
        <label class="label" for={id}>{label}</label>
        {#if hint}<p class="hint" id="{id}-hint">{hint}</p>{/if}
        <div class="control">{@render body()}</div>
        {#if error}<p class="error" id="{id}-error">{error}</p>{/if}
      </div>
    {/snippet}
    {#snippet input(type, attrs)}<input {type} class="input" {...attrs}>{/snippet}
    {#snippet select(options, value, attrs)}
      <select class="select" {...attrs}>
        {#each options as option}
          <option value={option} selected={option === value}>{option}</option>
        {/each}
      </select>
    {/snippet}
    <form method="post" action="/profile">
      {#each questions as { id, label, hint, error, type, value, options, required }}
        {@const describedBy = hint && id + "-hint"}
        {@const invalid = error ? "true" : undefined}
        {#snippet control()}
          {#if options}
            {@render select(options, value, { id, name: id, required, "aria-describedby": describedBy, "aria-invalid": invalid })}
          {:else}
            {@render input(type, { id, name: id, value, required, "aria-describedby": describedBy, "aria-invalid": invalid })}
          {/if}
        {/snippet}
        {@render field(id, label, hint, error, control)}
      {/each}
      <p>{@render button("primary", { name: "save" }, "Save")}</p>
    </form>`,
  ),
  numbers: await page(
    "rows",
    `<table><tbody>{#each rows as row}
      <tr>{#each row as cell}<td>{cell}</td>{/each}</tr>
    {/each}</tbody></table>`,
  ),
  comments: await page(
    "comments",
    `<section>{#each comments as comment}
      <article class="comment" id="comment-{comment.id}">
        <h3>{comment.author}</h3><p>{comment.body}</p>
      </article>
    {/each}</section>`,
  ),
  tree: await page("root", `<ul class="tree">{@render item(root)}</ul>`),
});
