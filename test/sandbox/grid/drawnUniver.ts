import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType } from "@univerjs/presets";

/** The whole spreadsheet, as a person sees it. */
export const { univer, univerAPI } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: english },
  presets: [
    UniverSheetsCorePreset({
      container: "grid",
      ribbonType: "simple",
      sheets: { disableForceStringAlert: true, disableForceStringMark: true },
    }),
  ],
});
