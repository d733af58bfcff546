// Loads the search, and keeps the current page in view in the sidebar.

// Pagefind writes these two files after `ruitl build` has checked the pages'
// links, so the pages cannot name them.
const search = new URL("../pagefind/pagefind-component-ui", import.meta.url);
const stylesheet = document.createElement("link");
stylesheet.rel = "stylesheet";
stylesheet.href = `${search}.css`;
const script = document.createElement("script");
script.src = `${search}.js`;
document.head.prepend(stylesheet, script);

const sidebar = document.querySelector("#contents");
const current = sidebar.querySelector("[aria-current]");
if (current) sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
