import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startLanguage } from "./store/browser/language";
import { startStore } from "./store/start";
import "./ui/styles/base.css";
import { App } from "./ui/shell/App";
import { WordsProvider } from "./ui/shell/WordsProvider";

void Promise.all([startLanguage(), startStore()]).then(() => {
  createRoot(document.getElementById("root") ?? document.body).render(
    <StrictMode>
      <WordsProvider>
        <App />
      </WordsProvider>
    </StrictMode>,
  );
});
