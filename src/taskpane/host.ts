import { readCulture } from "../excel";

/** The locale for numbers: the regional format, or where Excel cannot tell that, its editing language. */
export async function userLocale(): Promise<string> {
  const tag = (await readCulture().catch(() => undefined)) || Office.context.contentLanguage || navigator.language;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return navigator.language;
  }
}

/** Office's theme by the lightness of its background, since older builds have no flag for it and some have no theme. */
export function officeIsDark(): boolean {
  const colour = Office.context.officeTheme?.bodyBackgroundColor;
  if (!colour) return false;
  const rgb = parseInt(colour.replace("#", ""), 16);
  return (rgb >> 16) + ((rgb >> 8) & 255) + (rgb & 255) < 3 * 128;
}

/** A function's name as users of this site type it. `greenlot site --namespace` fills in the page's namespace. */
export function functionName(id: string): string {
  const namespace = document.querySelector<HTMLMetaElement>('meta[name="greenlot-namespace"]')?.content;
  return namespace ? `${namespace}.${id}` : id;
}
