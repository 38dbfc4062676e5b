import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { createUniver, LocaleType } from "@univerjs/presets";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import { UniverSheetsNumfmtPlugin } from "@univerjs/sheets-numfmt";
import "@univerjs/sheets/facade";
import "@univerjs/engine-formula/facade";
import "@univerjs/sheets-formula/facade";
import "@univerjs/sheets-numfmt/facade";

/** The same cells, formulas and number formats as in drawnUniver.ts, with no canvas, toolbar or cell editor. */
export const { univer, univerAPI } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: {} },
  presets: [],
  plugins: [UniverFormulaEnginePlugin, UniverSheetsPlugin, UniverSheetsNumfmtPlugin, UniverSheetsFormulaPlugin],
});
