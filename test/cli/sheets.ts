export const AWKWARD_TEXTS = [
  "=A1",
  "+10%",
  "@x",
  "1-2",
  "007",
  "<b>",
  "_x000D_",
  " a&b ",
  "a\nb",
  "蓋 👩‍🔧",
  "bell\x07",
];

export const area = (row, column, rows = 1, columns = 1) => ({ row, column, rows, columns });

export function plainSheet(parts) {
  const empty = { cells: [], looks: [], columnWidths: [], rowHeights: [], frozenRows: 0, landscape: false, charts: [] };
  return { kind: "test", name: "Sheet", ...empty, ...parts };
}

/** One chart of each type. */
export function chartSheet() {
  const cells = [
    [null, "Low <case>", "High", "Step"],
    ["First", 3, -2, 1],
    ["Second", 5, null, 2],
    ["Third", 4, -1, 4],
  ];
  const series = (column, x, colour, mark?) => ({
    name: area(0, column),
    x: area(1, x, 3),
    y: area(1, column, 3),
    colour,
    mark,
  });
  const charts = [
    { type: "scatter", series: [series(1, 3, "#0072B2", "dashed"), series(2, 3, "#D55E00", "points")] },
    { type: "column", series: [series(1, 0, "#0072B2")] },
    { type: "bar", series: [series(1, 0, "#0072B2"), series(2, 0, "#D55E00")] },
    { type: "surface", grid: area(0, 0, 4, 4), depthTitle: "Depth" },
  ].map((chart, i) => ({
    ...{ title: `A ${chart.type} & its title`, xTitle: "Across", yTitle: "Up", xFormat: "General", yFormat: "0.0" },
    place: area(5 + 13 * i, 0, 12, 8),
    ...chart,
  }));
  return plainSheet({ name: "Charts", cells, charts });
}
