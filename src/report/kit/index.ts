// Tables and sheets as plain data, and what lays them out. Nothing here knows what a plan is.
export * from "./address";
export * from "./charts";
export * from "./sheet";
export * from "./sheetBuilder";
export * from "./table";
export * from "./tableText";
export * from "./theme";
export * from "./waterfall";
