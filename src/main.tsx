import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startStore } from "./store/start";
import "./ui/styles/base.css";
import { App } from "./ui/shell/App";

void startStore().then(() => {
  createRoot(document.getElementById("root") ?? document.body).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
