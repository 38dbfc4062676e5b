import { createRoot } from "react-dom/client";
import { setFigureLocale } from "../model/figure";
import { App } from "./App";
import { userLocale } from "./host";

void Office.onReady().then(async ({ host }) => {
  const root = document.getElementById("root")!;
  if (!host) {
    root.textContent = "Greenlot is an Excel add-in. Open it from the Home tab in Excel.";
    return;
  }
  setFigureLocale(await userLocale());
  createRoot(root).render(<App />);
});
