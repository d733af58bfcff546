import { compileSync } from "npm:@marko/compiler@5.42.3";
import "npm:@marko/runtime-tags@6.3.45/html";
import * as translator from "npm:@marko/runtime-tags@6.3.45/translator";
import { importCode, stringEngine } from "../engine.ts";

const CARD = `
<define/Card|{ product }|>
  <article class="card" data-id=product.id>
    <img src=product.image alt=product.name loading="lazy">
    <h2 class="card-title"><a href=\`/products/\${product.id}\`>\${product.name}</a></h2>
    <p class="card-summary">\${product.summary}</p>
    <ul class="tags"><for|tag| of=product.tags><li class="tag">\${tag}</li></for></ul>
    <p class="price">\${product.price}</p>
    <if=product.inStock>
      <button class="button primary" type="button">Add to basket</button>
    </if>
    <else><p class="sold-out">Sold out</p></else>
  </article>
</define>`;

const BUTTON = `
<define/Button|{ tone, text, ...attrs }|>
  <button type="button" class=\`button \${tone}\` ...attrs>\${text}</button>
</define>`;

async function page(source: string) {
  const { code } = compileSync(
    source.replace(/\n\s*/g, ""),
    `${import.meta.dirname}/${crypto.randomUUID()}.marko`,
    {
      translator,
      output: "html",
      optimize: true,
    },
  );
  const module = await importCode(
    code.replace(
      /"(?:marko|@marko\/runtime-tags)\//g,
      '"npm:@marko/runtime-tags@6.3.45/',
    ),
  );
  return (props: object): string => module.default.render(props).toString();
}

export const engine = stringEngine({
  card: await page(`${CARD}<Card product=input.product/>`),
  cards: await page(`${CARD}
    <define/Layout|{ title, content }|>
      <!DOCTYPE html><html lang="en">
      <head><meta charset="utf-8"><title>\${title}</title>
        <link rel="stylesheet" href="/site.css"></head>
      <body>
        <header><h1>\${title}</h1></header>
        <main class="grid"><\${content}/></main>
        <footer><p>Prices include tax.</p></footer>
      </body></html>
    </define>
    <Layout title=input.title>
      <for|product| of=input.products><Card product=product/></for>
    </Layout>`),
  admin: await page(`
    <define/Table|{ rows, content }|>
      <table class="table">
        <thead><tr><th>Name</th><th>Role</th><th>Usage</th><th>Actions</th></tr></thead>
        <tbody><for|item| of=rows><tr><\${content}(item)/></tr></for></tbody>
      </table>
    </define>
    <define/Cell|{ numeric, content, ...attrs }|>
      <td class=(numeric ? "cell numeric" : "cell") ...attrs><\${content}/></td>
    </define>
    <define/Avatar|{ name, hue }|>
      <span class="avatar" style=\`--hue:\${hue};width:2rem\` title=name></span>
    </define>
    <define/Badge|{ tone, muted, text }|>
      <span class=\`badge \${tone}\${muted ? " muted" : ""}\`>\${text}</span>
    </define>
    <define/Meter|{ value }|>
      <div class=(value > 80 ? "meter full" : "meter") style=\`width:\${value}%\`></div>
    </define>
    ${BUTTON}
    <Table|user| rows=input.users>
      <Cell title=user.email><Avatar name=user.name hue=user.hue/><b>\${user.name}</b></Cell>
      <Cell><Badge tone=user.role muted=!user.active text=user.role/></Cell>
      <Cell numeric><Meter value=user.usage/></Cell>
      <Cell>
        <Button tone="plain" text="Edit" hx-get=\`/users/\${user.id}/edit\` hx-target="#dialog"/>
        <Button tone="danger" text="Delete" hx-delete=\`/users/\${user.id}\` disabled=!user.active/>
      </Cell>
    </Table>`),
  form: await page(`${BUTTON}
    <define/Field|{ id, label, hint, error, content }|>
      <div class=(error ? "field invalid" : "field")>
        <label class="label" for=id>\${label}</label>
        <if=hint><p class="hint" id=\`\${id}-hint\`>\${hint}</p></if>
        <div class="control"><\${content}/></div>
        <if=error><p class="error" id=\`\${id}-error\`>\${error}</p></if>
      </div>
    </define>
    <define/Input|{ type, ...attrs }|><input type=type class="input" ...attrs></define>
    <define/Select|{ options, value, ...attrs }|>
      <select class="select" ...attrs>
        <for|option| of=options><option value=option selected=(option === value)>\${option}</option></for>
      </select>
    </define>
    <form method="post" action="/profile">
      <for|{ id, label, hint, error, type, value, options, required }| of=input.questions>
        <const/describedBy=(hint && id + "-hint")/>
        <const/invalid=(error ? "true" : undefined)/>
        <Field id=id label=label hint=hint error=error>
          <if=options>
            <Select options=options value=value id=id name=id required=required aria-describedby=describedBy aria-invalid=invalid/>
          </if>
          <else>
            <Input type=type id=id name=id value=value required=required aria-describedby=describedBy aria-invalid=invalid/>
          </else>
        </Field>
      </for>
      <p><Button tone="primary" text="Save" name="save"/></p>
    </form>`),
  numbers: await page(`
    <table><tbody><for|row| of=input.rows>
      <tr><for|cell| of=row><td>\${cell}</td></for></tr>
    </for></tbody></table>`),
  comments: await page(`
    <section><for|comment| of=input.comments>
      <article class="comment" id=\`comment-\${comment.id}\`>
        <h3>\${comment.author}</h3><p>\${comment.body}</p>
      </article>
    </for></section>`),
  tree: await page(`
    <define/Item|{ branch }|>
      <li><span class="label">\${branch.label}</span>
        <if=(branch.branches.length > 0)>
          <ul><for|child| of=branch.branches><Item branch=child/></for></ul>
        </if>
      </li>
    </define>
    <ul class="tree"><Item branch=input.root/></ul>`),
});
