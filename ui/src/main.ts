import { mount } from "svelte";
import App from "./App.svelte";
import { keepDrawing } from "./automation";
import Wall from "./screens/Wall.svelte";
import "./styles/base.css";
import "./styles/controls.css";

mount(location.hash.startsWith("#wall") ? Wall : App, {
  target: document.getElementById("app") ?? document.body,
});

if (navigator.webdriver) keepDrawing();
