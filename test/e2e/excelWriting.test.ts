import type { Overwrite } from "../../src/excel";
import { RESULTS_MARK, type Sheet } from "../../src/report/kit/sheet";
import { area, plainSheet, surfaceSheet, tableSheet } from "./support/sampleSheets";
import { useProbe } from "./support/useProbe";

describe("at ExcelApi 1.9", () => {
  const { sandbox, layer } = useProbe({ excelApi: "1.9" });
  const write = (sheet: Sheet, overwrite?: Overwrite) =>
    layer.writeSheets([sheet], { fingerprint: "inputs", overwrite });
  const chartTitles = async (sheetName: string) => (await sandbox.charts(sheetName)).map(({ title }) => title);

  describe.each(["a new sheet", "a refreshed sheet"])("on %s", (which) => {
    beforeEach(async () => {
      if (which === "a refreshed sheet") await write(tableSheet(1, 12));
    });

    test("texts stay texts", async () => {
      const texts = ["=A1", "+10%", "-x", "@x", "1-2", "007", "<b>", "'x", "TRUE", "#N/A", "1e3", " padded "];
      await write(plainSheet([texts], { looks: [{ area: area(0, 0, 1, 12), numberFormat: "0.00" }] }));
      expect(await sandbox.values("Results")).toEqual([texts]);
      await sandbox.select("Results");
      expect((await layer.readChoice({ kind: "selection" })).areas[0].cells).toEqual([texts]);
    });

    test("results carry one hidden mark, and inputs none", async () => {
      await write(tableSheet(2, 2));
      await layer.addSheet(plainSheet([[1]], { kind: "inputs" }));
      expect([await sandbox.names(), await layer.listSources()]).toEqual([[RESULTS_MARK], []]);
    });

    test("formulas show right values under manual calculation, which stays on", async () => {
      await sandbox.setManualCalculation();
      await write(tableSheet(5, 2));
      expect(await sandbox.values("Results!C3:C4")).toEqual([[10], [20]]);
      expect((await layer.readStatus()).manualCalculation).toBe(true);
    });
  });

  test("a user's sheet with our name is left alone, and a bad name is mended", async () => {
    await sandbox.renameSheet("Sheet1", "results");
    await sandbox.setCells("A1", [["mine"]]);
    await write(tableSheet(1, 2));
    await write(tableSheet(2, 2));
    await write(plainSheet([[1]], { kind: "sweep", name: "'Sweep: E[x] / a name that is far too long" }));
    expect(await sandbox.sheetNames()).toEqual(["results", "Results (2)", "Sweep  E x    a name that is f"]);
    expect(await sandbox.values("results")).toEqual([["mine"]]);
    expect((await sandbox.selection()).sheetName).toBe("results");
  });

  test("our sheet is refreshed in place when renamed and filtered, and formulas that refer to it follow", async () => {
    const [{ sheetId }] = await write(tableSheet(1, 6));
    await sandbox.setCells("Sheet1!A1", [["=Results!C4"]]);
    await sandbox.renameSheet("Results", "Board");
    await sandbox.filter("Board", [3, 5]);
    await sandbox.reloadPane();
    await layer.writeSheets([tableSheet(10, 2)], { fingerprint: "second" });
    expect(await sandbox.sheetNames()).toEqual(["Sheet1", "Board"]);
    expect(await sandbox.values("Board")).toEqual([
      ["Run 10", "", ""],
      ["Price", "Profit", "Double"],
      [1, 10, 20],
      [2, 20, 40],
    ]);
    expect(await sandbox.value("Sheet1!A1")).toBe(40);
    expect((await layer.readStatus()).sheets).toEqual({
      results: { sheetId, sheetName: "Board", fingerprint: "second" },
    });
  });

  test("a deleted sheet is made anew, and a hidden one is shown", async () => {
    await write(tableSheet(1, 2));
    await sandbox.deleteSheet("Results");
    expect((await layer.readStatus()).sheets).toEqual({});
    await write(tableSheet(2, 2));
    await sandbox.hideSheet("Results");
    await write(tableSheet(3, 2));
    expect([await sandbox.visibleSheetNames(), await sandbox.value("Results!A1")]).toEqual([
      ["Sheet1", "Results"],
      "Run 3",
    ]);
  });

  test("the user's own chart on our sheet is never touched", async () => {
    await write(tableSheet(1, 2));
    await sandbox.addChart("Mine", "Results!B3:B4");
    await write(tableSheet(2, 2));
    await write(tableSheet(3, 2), "replace");
    expect(await chartTitles("Results")).toEqual(["Mine", "Chart 3"]);
  });

  describe("where the user has changed our sheet", () => {
    let changed: unknown;
    beforeEach(async () => {
      await write(tableSheet(1, 3));
      await sandbox.setCells("Results!B3", [[99, 2], [""]]);
      await sandbox.setCells("Results!F2", [["ask Ann"]]);
      await sandbox.setCells("Results!A30", [["footnote"]]);
      changed = await sandbox.formulas("Results");
    });

    test("the write asks first, and names the cells", async () => {
      await expect(write(tableSheet(2, 3))).rejects.toMatchObject({
        trouble: "edited",
        message: expect.stringContaining('"Results" (B3, C3, B4, F2, A30)'),
        edited: [{ kind: "results", sheetName: "Results", cells: ["B3", "C3", "B4", "F2", "A30"] }],
      });
      expect([await sandbox.formulas("Results"), await sandbox.sheetNames()]).toEqual([changed, ["Sheet1", "Results"]]);
    });

    test("replace leaves only the new results", async () => {
      await sandbox.addTable("Mine", "Results!A2:C5");
      await write(tableSheet(2, 1), "replace");
      expect(await sandbox.values("Results")).toEqual([
        ["Run 2", "", ""],
        ["Price", "Profit", "Double"],
        [1, 2, 4],
      ]);
      await expect(write(tableSheet(3, 1))).resolves.toMatchObject([{ sheetName: "Results" }]);
    });

    test("keep hands the sheet over, and later runs refresh the new one", async () => {
      await write(tableSheet(2, 3), "keep");
      await write(tableSheet(3, 3), "keep");
      expect(await sandbox.sheetNames()).toEqual(["Sheet1", "Results", "Results (2)"]);
      expect([await sandbox.formulas("Results"), await chartTitles("Results")]).toEqual([changed, ["Chart 1"]]);
      expect(await sandbox.value("'Results (2)'!A1")).toBe("Run 3");
    });
  });

  test("protection is found before anything is written", async () => {
    await write(tableSheet(1, 2));
    const before = await sandbox.settings();
    await sandbox.protectSheet("Results");
    await expect(write(tableSheet(2, 2))).rejects.toMatchObject({
      message: expect.stringMatching(/"Results".*Unprotect Sheet/),
    });
    await sandbox.protectSheet("Results", false);
    await sandbox.protectWorkbook();
    for (const call of [() => write(tableSheet(2, 2)), () => layer.addSheet(tableSheet(2, 2))]) {
      await expect(call()).rejects.toMatchObject({
        trouble: "protected",
        message: expect.stringContaining("Protect Workbook"),
      });
    }
    expect([await sandbox.settings(), await sandbox.value("Results!A1")]).toEqual([before, "Run 1"]);
  });

  test("two writes at once leave one sheet with one chart", async () => {
    await sandbox.pane.evaluate(
      (sheets) => Promise.all(sheets.map((sheet) => excel.writeSheets([sheet], { fingerprint: "" }))),
      [tableSheet(1, 2), tableSheet(2, 2)],
    );
    expect([await sandbox.sheetNames(), await chartTitles("Results")]).toEqual([["Sheet1", "Results"], ["Chart 2"]]);
  });

  test("10,000 rows of over 5 MB go in pieces, and a change to one is noticed", async () => {
    const cells = Array.from({ length: 10_000 }, (_, row) => [`${row} ${"é".repeat(280)}`, row, row / 7]);
    await write(plainSheet(cells));
    expect((await sandbox.syncs()).reduce((sum, { bytes }) => sum + bytes, 0)).toBeGreaterThan(5 * 2 ** 20);
    expect(JSON.stringify(await sandbox.values("Results")) === JSON.stringify(cells)).toBe(true);
    await sandbox.setCells("Results!B9000", [[0]]);
    await expect(write(plainSheet([[1]]))).rejects.toMatchObject({ edited: [{ sheetName: "Results", cells: [] }] });
  });

  test("a surface chart is drawn from its grid", async () => {
    await write(surfaceSheet(1));
    await expect(write(surfaceSheet(100))).resolves.toMatchObject([{ kind: "map", refusedCharts: [] }]);
    const [chart, ...others] = await sandbox.charts("Map");
    expect([chart.type, chart.depthTitle, chart.series[4].name, chart.series[4].y[3], others]).toEqual([
      "surface",
      "Green level",
      "4%",
      3000,
      [],
    ]);
  });
});

describe("in an Excel without surface charts, with Microsoft's function runtime", () => {
  const { sandbox, layer } = useProbe({ surfaceCharts: "refuse", functions: "runtime" });

  test("the sheet is written, and the chart is reported", async () => {
    const written = await layer.writeSheets([surfaceSheet(1)], { fingerprint: "" });
    expect(written).toMatchObject([{ sheetName: "Map", refusedCharts: ["Profit map"] }]);
    expect([await sandbox.value("Map!E6"), await sandbox.charts("Map")]).toEqual([30, []]);
  });

  test("a trial on a scratch sheet reads back custom functions and leaves nothing behind", async () => {
    const sheet = tableSheet(1, 1);
    sheet.cells.push(["007", { formula: '=PARSE("42")', value: 42 }]);
    const cells = [
      ["Run 1", null, null],
      ["Price", "Profit", "Double"],
      [1, 1, 2],
      ["007", 42, null],
    ];
    expect(await layer.tryOnScratchSheet(sheet)).toEqual({ cells, calculated: true, chartCount: 1, refusedCharts: [] });
    expect(await sandbox.sheetNames()).toEqual(["Sheet1"]);
  });
});
