import { createDarkTheme, createLightTheme, type BrandVariants, type Theme } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { officeIsDark } from "./host";

// prettier-ignore
const GREEN: BrandVariants = {
  10: "#03160A", 20: "#052912", 30: "#07361A", 40: "#094221", 50: "#0A4F28", 60: "#0C5C2F", 70: "#0E6B38", 80: "#107C41",
  90: "#2F9559", 100: "#55B17E", 110: "#6FC093", 120: "#8ACDA7", 130: "#A5DABB", 140: "#C0E6CF", 150: "#D9F0E3", 160: "#EFF9F3",
};
const LIGHT = createLightTheme(GREEN);
const DARK = createDarkTheme(GREEN);

/**
 * Office's light or dark theme. Excel raises no event when it changes, so it is read again when the pane gets the focus.
 * In high contrast the system's colours override either, and Fluent UI follows them.
 */
export function useOfficeTheme(): Theme {
  const [dark, setDark] = useState(officeIsDark);
  useEffect(() => {
    const update = (): void => setDark(officeIsDark());
    window.addEventListener("focus", update);
    return () => window.removeEventListener("focus", update);
  }, []);
  useEffect(() => void (document.documentElement.style.colorScheme = dark ? "dark" : "light"), [dark]);
  return dark ? DARK : LIGHT;
}
