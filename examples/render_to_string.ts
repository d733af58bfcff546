// A component is a function, and `render()` turns its result into a string.
import { Button } from "../templates/mod.ts";

const button = Button({ text: "Moons & rings", href: "/moons" });
console.log(button.render());
