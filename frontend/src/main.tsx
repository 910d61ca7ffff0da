import { render } from "preact";
import { App } from "./shell/App";
import { keepFocus } from "./shell/focus";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/layout.css";
import "./styles/sentence.css";
import "./styles/editor.css";
import "./styles/lists.css";
import "./styles/impact.css";
import "./styles/dictionaries.css";
import "./styles/exchange.css";
import "./styles/links.css";
import "./styles/diagram.css";
import "./styles/structures.css";
import "./styles/translation.css";
import "./styles/corrections.css";

const root = document.getElementById("app");
if (root) {
  keepFocus(root);
  render(<App />, root);
}
