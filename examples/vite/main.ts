import { Shelf } from "./templates/mod.ts";

const teas = ["Assam", "Earl Grey", "Milk & honey"];
document.querySelector("main")!.innerHTML = Shelf({ teas }).render();
