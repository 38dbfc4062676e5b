import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";

const rule = `1px solid ${tokens.colorNeutralStroke2}`;

export const useStyles = makeStyles({
  page: {
    minHeight: "100vh",
    boxSizing: "border-box",
    padding: "12px 16px 16px",
    overflowWrap: "anywhere",
    // In high contrast a link has no colour to set it apart.
    "@media (forced-colors: active)": { "& .fui-Link": { textDecorationLine: "underline" } },
  },
  stack: { display: "flex", flexDirection: "column", gap: "12px", minWidth: 0 },
  tight: { display: "flex", flexDirection: "column", gap: "6px", minWidth: 0 },
  /** Equal columns. */
  columns: {
    display: "grid",
    gridAutoFlow: "column",
    gridAutoColumns: "minmax(0, 1fr)",
    gap: "8px",
    alignItems: "end",
  },
  /** Something that takes the room, with something small after it. */
  spread: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", gap: "8px", alignItems: "center" },
  twoAcross: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: "6px" },
  links: { display: "flex", flexWrap: "wrap", gap: "6px 14px" },
  card: { border: rule, borderRadius: tokens.borderRadiusLarge, padding: "12px" },
  title: { ...typographyStyles.subtitle1, margin: 0, outlineStyle: "none" },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  text: { margin: 0 },
  /** A line or a heading that is given the focus when the control that had it goes. */
  landing: { margin: 0, outlineStyle: "none" },
  landingHeading: { ...typographyStyles.body1Strong, margin: 0, outlineStyle: "none" },
  question: {
    padding: "8px 10px 10px",
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
  buttons: { display: "flex", flexWrap: "wrap", gap: "6px" },
  /** Its label holds the user's own words, which may be long. */
  answer: { maxWidth: "100%", textAlign: "left" },
  quiet: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground2 },
  list: { margin: 0, padding: 0, listStyleType: "none", "& li + li": { marginTop: "8px" } },
  /** Fluent's inputs are as wide as their content, which a narrow pane cannot afford. */
  fill: {
    minWidth: 0,
    width: "100%",
    "& > select, & > input": { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  },
  choice: { display: "block", width: "100%", textAlign: "left", padding: "8px 12px", "& > span": { display: "block" } },
  back: { alignSelf: "flex-start", minWidth: 0, marginLeft: "-8px" },
  notice: {
    position: "sticky",
    bottom: "8px",
    marginTop: "12px",
    backgroundColor: tokens.colorNeutralBackground1,
    zIndex: 1,
  },
  /** Fills the pane, so that a footer stays at its foot however little is above it. */
  tall: { display: "flex", flexDirection: "column", gap: "12px", minHeight: "calc(100vh - 28px)" },
  footer: {
    position: "sticky",
    bottom: 0,
    margin: "auto -16px -16px",
    padding: "8px 16px 12px",
    borderTop: rule,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  /** A figure and its unit. */
  measured: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) minmax(0, 2fr)", gap: "6px" },
  ruled: { margin: 0, padding: 0, listStyleType: "none", "& > li": { padding: "8px 0", borderTop: rule } },
  clipped: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap", maxWidth: "130px" },
  sample: { display: "flex", alignItems: "baseline", gap: "6px" },
  wrong: { ...typographyStyles.caption1, margin: 0, color: tokens.colorPaletteRedForeground1 },
  recommendation: { ...typographyStyles.subtitle2, margin: 0, outlineStyle: "none" },
  details: { "& > summary": { cursor: "pointer", color: tokens.colorBrandForegroundLink, padding: "3px 0" } },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": { padding: "4px 0 4px 8px", borderBottom: rule, textAlign: "right", verticalAlign: "top" },
    "& thead th": { overflowWrap: "break-word" },
    "& td": { fontVariantNumeric: "tabular-nums" },
    "& th:first-child": { paddingLeft: 0, textAlign: "left", overflowWrap: "break-word" },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
  },
  /** Terms on the left, and their figures on the right. */
  pairs: { margin: 0, "& dd": { ...typographyStyles.body1Strong, margin: 0, fontVariantNumeric: "tabular-nums" } },
  figure: { whiteSpace: "nowrap" },
});
