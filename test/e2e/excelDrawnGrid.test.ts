import { MAX_SERIES, type Sheet } from "../../src/report/kit/sheet";
import { showcaseSheet, stackedSheet, tableSheet } from "./support/sampleSheets";
import { useProbe } from "./support/useProbe";

// The tests of src/excel and the host that type in the grid or look at it. A drawn grid is slow, so they share one.

describe("at ExcelApi 1.9", () => {
  const { sandbox, layer, attempt } = useProbe({ excelApi: "1.9", grid: "drawn" });
  const write = (sheet: Sheet) => layer.writeSheets([sheet], { fingerprint: "inputs" });

  describe.each(["a new sheet", "a refreshed sheet"])("on %s", (which) => {
    beforeEach(async () => {
      if (which === "a refreshed sheet") await write(tableSheet(1, 12));
    });

    test("looks, layout and charts are drawn as described", async () => {
      await write(showcaseSheet());
      const look = (cell: string) => sandbox.look(`Results!${cell}`);
      expect(await sandbox.texts("Results!A8:C8")).toEqual([["Total", "-2,100.00", "4,800.00"]]);
      expect(await sandbox.formulas("Results!B8")).toEqual([["=SUM(B4:B7)"]]);
      expect(await look("A1")).toMatchObject({ bold: true, fontSize: 16, fontColour: "#14733F", widthInPoints: 114 });
      expect(await look("A1")).not.toHaveProperty("merged");
      expect(await look("A2")).toMatchObject({
        merged: "A2:D2",
        wrap: true,
        italic: true,
        verticalAlign: "top",
        heightInPoints: 33,
      });
      expect(await look("D3")).toMatchObject({ bold: false, align: "center", fill: "#E2EFDA" });
      expect(await look("D4")).toMatchObject({ choices: ["best", "paper"] });
      expect(await look("C8")).toMatchObject({ ruleAbove: "#808080" });
      expect(await look("A14")).not.toHaveProperty("fill");
      expect(await sandbox.layout("Results")).toMatchObject({
        frozenRows: 3,
        gridlines: false,
        orientation: "Landscape",
        zoom: { horizontalFitToPages: 1 },
        titleRows: "1:3",
      });
      const low = { name: "Low", colour: "#0072B2", x: [400, 450, 500, 550], y: [-1200, -800, null, -100] };
      expect(await sandbox.charts("Results")).toMatchObject([
        {
          type: "scatter",
          place: "A10:D24",
          xTitle: "Price",
          yTitle: "Profit a year",
          yFormat: "#,##0",
          series: [
            { ...low, line: "solid", points: true },
            { line: "dashed", points: false },
            { line: "none", colour: "#009E73" },
          ],
        },
        { type: "column", legend: false, series: [{ name: "High" }] },
        {
          type: "bar",
          title: "Tornado",
          legend: true,
          reversed: true,
          overlapping: true,
          series: [low, { name: "High" }],
        },
      ]);
      await sandbox.showSheet("Results");
      expect(await sandbox.page.locator("#charts").getByRole("img").count()).toBe(3);
    });

    test("a waterfall, and a Gantt chart of as many series as Excel allows, are drawn on one page", async () => {
      expect(await write(stackedSheet(MAX_SERIES / 3))).toMatchObject([{ cosmetic: [] }]);
      const [waterfall, gantt] = await sandbox.charts("Results");
      expect(waterfall).toMatchObject({
        type: "column",
        stacked: true,
        overlapping: true,
        legend: false,
        xTitle: "",
        yBounds: { min: 300, max: 500 },
        series: [{ colour: null, y: [null, 400, null] }, { colour: "#56B4E9" }, { y: [null, 60, null] }],
      });
      expect(gantt).toMatchObject({ type: "bar", stacked: true, series: { length: 255 } });
      expect((await sandbox.layout("Results")).zoom).toEqual({ horizontalFitToPages: 1, verticalFitToPages: 1 });
      await sandbox.showSheet("Results");
      expect(await sandbox.page.locator("#charts").getByRole("img").count()).toBe(2);
    });
  });

  test("the host is in cell-edit mode while someone really types in a cell", async () => {
    await sandbox.focusGrid();
    await sandbox.page.keyboard.type("1");
    await sandbox.editStarted();
    await sandbox.page.keyboard.type("2");
    expect(await attempt('sheet.load("name")')).toBe("InvalidOperationInCellEditMode");
    await sandbox.page.keyboard.press("Enter");
    await sandbox.editEnded();
    expect(await attempt('sheet.load("name")')).toBe("done");
    expect(await sandbox.value("A1")).toBe(12);
  });

  test("the grid's Calibri is a sans-serif face of about its width, whichever fonts the machine has", async () => {
    const [digit, letterL] = await sandbox.page.evaluate(() => {
      const pen = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
      pen.font = "100px Calibri, serif";
      const { actualBoundingBoxLeft, actualBoundingBoxRight } = pen.measureText("l");
      return [pen.measureText("0").width, actualBoundingBoxLeft + actualBoundingBoxRight];
    });
    expect(Math.abs(digit - 50.7)).toBeLessThan(2);
    // With serifs, an l is over 20 wide.
    expect(letterL).toBeLessThan(13);
  });
});

describe.each([
  { functions: "direct", namespace: undefined, prefix: "" },
  { functions: "runtime", namespace: "ACME", prefix: "ACME." },
] as const)("custom functions, called by way of: $functions", ({ functions, namespace, prefix }) => {
  const { sandbox } = useProbe({ functions, namespace, grid: "drawn" });

  test("a typed formula gets omitted arguments as null, ranges as matrices and errors as objects", async () => {
    await sandbox.setCells("A1", [
      ["K", 5, "'007"],
      [null, "=1/0", true],
    ]);
    await sandbox.type("E1", `=${prefix}ECHO(1.5,,A1:C2,"h",2)`);
    const error = { type: "Error", basicType: "Error", basicValue: "#DIV/0!" };
    const range = [
      ["K", 5, "007"],
      [null, error, true],
    ];
    expect(JSON.parse(String(await sandbox.value("E1")))).toEqual([1.5, null, [range, [["h"]], [[2]]]]);
  });
});
