// Deno compiles this once each for Preact, Hono and Kita. Nothing here is ever
// updated in a browser, so keys would only slow them down.
// deno-lint-ignore-file jsx-key

let e = (text) => text;

/** Kita escapes text only where it is told to. The others leave this alone. */
export function escapeWith(escape) {
  e = escape;
}

function Layout({ title, children }) {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>{e(title)}</title>
        <link rel="stylesheet" href="/site.css" />
      </head>
      <body>
        <header>
          <h1>{e(title)}</h1>
        </header>
        <main class="grid">{children}</main>
        <footer>
          <p>Prices include tax.</p>
        </footer>
      </body>
    </html>
  );
}

function Card({ product }) {
  return (
    <article class="card" data-id={product.id}>
      <img src={product.image} alt={product.name} loading="lazy" />
      <h2 class="card-title">
        <a href={`/products/${product.id}`}>{e(product.name)}</a>
      </h2>
      <p class="card-summary">{e(product.summary)}</p>
      <ul class="tags">
        {product.tags.map((tag) => <li class="tag">{e(tag)}</li>)}
      </ul>
      <p class="price">{e(product.price)}</p>
      {product.inStock
        ? <button class="button primary" type="button">Add to basket</button>
        : <p class="sold-out">Sold out</p>}
    </article>
  );
}

function Item({ branch }) {
  return (
    <li>
      <span class="label">{e(branch.label)}</span>
      {branch.branches.length > 0 && (
        <ul>{branch.branches.map((child) => <Item branch={child} />)}</ul>
      )}
    </li>
  );
}

function Table({ rows, head, row }) {
  return (
    <table class="table">
      <thead>
        <tr>{head}</tr>
      </thead>
      <tbody>{rows.map((item) => <tr>{row(item)}</tr>)}</tbody>
    </table>
  );
}

function Cell({ numeric, children, ...attrs }) {
  return (
    <td class={numeric ? "cell numeric" : "cell"} {...attrs}>{children}</td>
  );
}

function Avatar({ name, hue }) {
  return (
    <span class="avatar" style={`--hue:${hue};width:2rem`} title={name}></span>
  );
}

function Badge({ tone, muted, children }) {
  return <span class={`badge ${tone}${muted ? " muted" : ""}`}>{children}
  </span>;
}

function Meter({ value }) {
  return (
    <div class={value > 80 ? "meter full" : "meter"} style={`width:${value}%`}>
    </div>
  );
}

function Button({ tone = "plain", children, ...attrs }) {
  return (
    <button type="button" class={`button ${tone}`} {...attrs}>
      {children}
    </button>
  );
}

function Field({ id, label, hint, error, children }) {
  return (
    <div class={error ? "field invalid" : "field"}>
      <label class="label" for={id}>{e(label)}</label>
      {hint && <p class="hint" id={`${id}-hint`}>{e(hint)}</p>}
      <div class="control">{children}</div>
      {error && <p class="error" id={`${id}-error`}>{e(error)}</p>}
    </div>
  );
}

function Input(attrs) {
  return <input type="text" class="input" {...attrs} />;
}

function Select({ options, value, ...attrs }) {
  return (
    <select class="select" {...attrs}>
      {options.map((option) => (
        <option value={option} selected={option === value}>{e(option)}</option>
      ))}
    </select>
  );
}

function question({ id, label, hint, error, type, value, options, required }) {
  const describedBy = hint && `${id}-hint`;
  const invalid = error ? "true" : undefined;
  return (
    <Field id={id} label={label} hint={hint} error={error}>
      {options
        ? (
          <Select
            options={options}
            value={value}
            id={id}
            name={id}
            required={required}
            aria-describedby={describedBy}
            aria-invalid={invalid}
          />
        )
        : (
          <Input
            type={type}
            id={id}
            name={id}
            value={value}
            required={required}
            aria-describedby={describedBy}
            aria-invalid={invalid}
          />
        )}
    </Field>
  );
}

export const pages = {
  form: ({ questions }) => (
    <form method="post" action="/profile">
      {questions.map(question)}
      <p>
        <Button tone="primary" name="save">Save</Button>
      </p>
    </form>
  ),
  admin: ({ users }) => (
    <Table
      rows={users}
      head={
        <>
          <th>Name</th>
          <th>Role</th>
          <th>Usage</th>
          <th>Actions</th>
        </>
      }
      row={(user) => (
        <>
          <Cell title={user.email}>
            <Avatar name={user.name} hue={user.hue} />
            <b>{e(user.name)}</b>
          </Cell>
          <Cell>
            <Badge tone={user.role} muted={!user.active}>{e(user.role)}</Badge>
          </Cell>
          <Cell numeric>
            <Meter value={user.usage} />
          </Cell>
          <Cell>
            <Button hx-get={`/users/${user.id}/edit`} hx-target="#dialog">
              Edit
            </Button>
            <Button
              tone="danger"
              hx-delete={`/users/${user.id}`}
              disabled={!user.active}
            >
              Delete
            </Button>
          </Cell>
        </>
      )}
    />
  ),
  card: Card,
  cards: ({ title, products }) => (
    <Layout title={title}>
      {products.map((product) => <Card product={product} />)}
    </Layout>
  ),
  numbers: ({ rows }) => (
    <table>
      <tbody>
        {rows.map((row) => <tr>{row.map((cell) => <td>{cell}</td>)}</tr>)}
      </tbody>
    </table>
  ),
  comments: ({ comments }) => (
    <section>
      {comments.map((comment) => (
        <article class="comment" id={`comment-${comment.id}`}>
          <h3>{e(comment.author)}</h3>
          <p>{e(comment.body)}</p>
        </article>
      ))}
    </section>
  ),
  tree: ({ root }) => (
    <ul class="tree">
      <Item branch={root} />
    </ul>
  ),
};
