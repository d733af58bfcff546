// @ts-types="npm:@types/pug@2.0.10"
import pug from "npm:pug@3.0.4";
import { stringEngine } from "../engine.ts";

const MIXINS = `
mixin layout(title)
  doctype html
  html(lang="en")
    head
      meta(charset="utf-8")
      title= title
      link(rel="stylesheet" href="/site.css")
    body
      header: h1= title
      main.grid
        block
      footer: p Prices include tax.

mixin card(product)
  article.card(data-id=product.id)
    img(src=product.image alt=product.name loading="lazy")
    h2.card-title: a(href="/products/" + product.id)= product.name
    p.card-summary= product.summary
    ul.tags
      each tag in product.tags
        li.tag= tag
    p.price= product.price
    if product.inStock
      button.button.primary(type="button") Add to basket
    else
      p.sold-out Sold out

mixin cell(numeric)
  td(class=numeric ? "cell numeric" : "cell")&attributes(attributes)
    block

mixin avatar(name, hue)
  span.avatar(style="--hue:" + hue + ";width:2rem" title=name)

mixin badge(tone, muted)
  span(class="badge " + tone + (muted ? " muted" : ""))
    block

mixin meter(value)
  div(class=value > 80 ? "meter full" : "meter" style="width:" + value + "%")

mixin button(tone)
  button(type="button" class="button " + tone)&attributes(attributes)
    block

mixin field(id, label, hint, error)
  div(class=error ? "field invalid" : "field")
    label.label(for=id)= label
    if hint
      p.hint(id=id + "-hint")= hint
    .control
      block
    if error
      p.error(id=id + "-error")= error

mixin input(type)
  input.input(type=type)&attributes(attributes)

mixin select(options, value)
  select.select&attributes(attributes)
    each option in options
      option(value=option selected=option === value)= option

mixin item(branch)
  li
    span.label= branch.label
    if branch.branches.length > 0
      ul
        each child in branch.branches
          +item(child)
`;

/** `self` spares Pug its `with`, and unused mixins are compiled away. */
const compile = (source: string) =>
  pug.compile(MIXINS + source, {
    self: true,
    compileDebug: false,
    doctype: "html",
  });

export const engine = stringEngine({
  card: compile("+card(self.product)"),
  cards: compile(`
+layout(self.title)
  each product in self.products
    +card(product)`),
  admin: compile(`
table.table
  thead: tr
    th Name
    th Role
    th Usage
    th Actions
  tbody
    each user in self.users
      tr
        +cell(false)(title=user.email)
          +avatar(user.name, user.hue)
          b= user.name
        +cell(false)
          +badge(user.role, !user.active)= user.role
        +cell(true)
          +meter(user.usage)
        +cell(false)
          +button("plain")(hx-get="/users/" + user.id + "/edit" hx-target="#dialog") Edit
          +button("danger")(hx-delete="/users/" + user.id disabled=!user.active) Delete`),
  form: compile(`
form(method="post" action="/profile")
  each question in self.questions
    - const { id, label, hint, error, type, value, options, required } = question
    - const describedBy = hint && id + "-hint", invalid = error ? "true" : undefined
    +field(id, label, hint, error)
      if options
        +select(options, value)(id=id name=id required=required aria-describedby=describedBy aria-invalid=invalid)
      else
        +input(type)(id=id name=id value=value required=required aria-describedby=describedBy aria-invalid=invalid)
  p
    +button("primary")(name="save") Save`),
  numbers: compile(`
table: tbody
  each row in self.rows
    tr
      each cell in row
        td= cell`),
  comments: compile(`
section
  each comment in self.comments
    article.comment(id="comment-" + comment.id)
      h3= comment.author
      p= comment.body`),
  tree: compile(`
ul.tree
  +item(self.root)`),
});
