import { render } from "preact";
import { App } from "./shell/app.tsx";
import { acceptDropsAndPastes } from "./shell/drops.ts";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/panels.css";
import "./styles/lines.css";
import "./styles/records.css";
import "./styles/review.css";

acceptDropsAndPastes();
render(<App />, document.getElementById("app") as HTMLElement);
