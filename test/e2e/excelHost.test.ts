import { useProbe } from "./support/useProbe";

describe("the sandbox's host", () => {
  const { sandbox, attempt } = useProbe({ excelApi: "1.9", theme: "dark", locale: "de-DE", blanks: "zero" });

  test("declares its API level, theme and locale, and office.js enforces the level", async () => {
    const seen = await sandbox.pane.evaluate(() => {
      const { officeTheme, displayLanguage } = Office.context;
      return [excel.readHostInfo(), officeTheme.bodyBackgroundColor, displayLanguage, (1234.5).toLocaleString()];
    });
    const host = { host: "Excel", platform: "PC", version: "16.0.0.0 (sandbox)", excelApi: "1.9" };
    expect(seen).toEqual([host, "#262626", "de-DE", "1.234,5"]);
    expect(await attempt("sheet.comments")).toBe("ApiNotFound");
    expect(sandbox.requests.filter((url) => !url.startsWith("http://127.0.0.1:"))).toEqual([]);
  });

  test("converts text as Excel does, unless it has an apostrophe, and leaves a cell alone for null", async () => {
    await sandbox.setCells("H1", [["kept"]]);
    await attempt(
      `sheet.getRange("A1:H1").values = [["007", "+10%", "TRUE", "=1+1", "1/2/2020", "'007", "''x", null]]`,
    );
    expect(await sandbox.values("A1:H1")).toEqual([[7, 0.1, true, 2, 43832, "007", "'x", "kept"]]);
  });

  test("gives null for the values of whole columns, and refuses several areas as one range", async () => {
    const read = `const range = sheet.getRange("A:B").load("values"); await context.sync(); return [range.values]`;
    expect(await attempt(read)).toEqual([null]);
    await sandbox.select("A1:B2", "D4");
    expect(await attempt("context.workbook.getSelectedRange()")).toBe("InvalidSelection");
  });

  test.each([
    ['context.workbook.worksheets.add("a/b")', "InvalidArgument"],
    ['context.workbook.worksheets.add("History")', "InvalidArgument"],
    ['context.workbook.worksheets.add("x".repeat(32))', "InvalidArgument"],
    ['context.workbook.worksheets.add("SHEET1")', "ItemAlreadyExists"],
    ["sheet.delete()", "InvalidOperation"],
    ['sheet.getRange("A1:B1").values = [[1]]', "InvalidArgument"],
    ['sheet.getRange("A1:A200").values = Array(200).fill(["x".repeat(30000)])', "RequestPayloadSizeLimitExceeded"],
  ])("refuses %s", async (statement, code) => {
    expect(await attempt(statement)).toBe(code);
  });

  test("enforces protection, and does not roll back a failed batch", async () => {
    await sandbox.protectWorkbook();
    expect(await attempt(`sheet.getRange("A1").values = [[1]]; context.workbook.worksheets.add("New")`)).toBe(
      "AccessDenied",
    );
    await sandbox.protectSheet("Sheet1");
    expect(await attempt(`sheet.getRange("A1").values = [[2]]`)).toBe("AccessDenied");
    expect(await sandbox.value("A1")).toBe(1);
  });

  test("fails loudly on what it lacks", async () => {
    expect(await attempt('sheet.tabColor = "#FF0000"')).toBe("NotImplemented");
    expect(sandbox.takeProblems()).toEqual([expect.stringContaining("The sandbox lacks Worksheet.tabColor")]);
  });

  test("turns references to a deleted sheet into #REF!", async () => {
    await sandbox.addSheet("Costs");
    await sandbox.setCells("A1", [["=Costs!B7"]]);
    await sandbox.deleteSheet("Costs");
    expect(await sandbox.value("A1")).toBe("#REF!");
  });

  test("can hand blank cells to a function as 0, as some builds do", async () => {
    await sandbox.setCells("A1", [["K", null, '=ECHO(1,"x",A1:B1)']]);
    expect(await sandbox.value("C1")).toBe('[1,"x",[[["K",0]]]]');
  });

  test("under manual calculation, leaves formulas as they were", async () => {
    await sandbox.setCells("A1", [[1, "=A1*2"]]);
    await sandbox.setManualCalculation();
    await sandbox.setCells("A1", [[5]]);
    expect(await sandbox.value("B1")).toBe(2);
    await sandbox.setManualCalculation(false);
    expect(await sandbox.value("B1")).toBe(10);
  });
});

describe.each([
  ["cut", "Setup cost is missing.".repeat(20).slice(0, 255)],
  ["none", ""],
] as const)("as a desktop build whose error messages are: %s", (errorMessages, shown) => {
  const { sandbox } = useProbe({ errorMessages, blankArgument: "zero" });

  test("shows only so much of a long message", async () => {
    await sandbox.setCells("A1", [['=FAIL("#VALUE!",20)']]);
    expect([await sandbox.value("A1"), await sandbox.errorMessage("A1")]).toEqual(["#VALUE!", shown]);
  });

  test("hands over a lone blank cell as 0, but not a blank in a range or an omitted argument", async () => {
    await sandbox.setCells("E1", [["=ECHO(A1,,A1,A1:B1)"]]);
    expect(await sandbox.value("E1")).toBe("[0,null,[[[0]],[[null,null]]]]");
  });
});

describe.each([
  { functions: "direct", namespace: undefined, prefix: "" },
  { functions: "runtime", namespace: "ACME", prefix: "ACME." },
] as const)("custom functions, called by way of: $functions", ({ functions, namespace, prefix }) => {
  const { sandbox } = useProbe({ functions, namespace });

  test("tables and names arrive as their cells", async () => {
    await sandbox.setCells("A1", [["K"], [5]]);
    await sandbox.addTable("Products", "A1:A2");
    await sandbox.addName("Shared", "A2");
    await sandbox.setCells("E1", [[`=${prefix}ECHO(1,"x",Products[#All],Shared)`]]);
    expect(await sandbox.value("E1")).toBe('[1,"x",[[["K"],[5]],[[5]]]]');
  });

  test("an array spills, and its texts stay texts", async () => {
    await sandbox.setCells("A1", [['[["007",1],["TRUE",""]]', `=${prefix}PARSE(A1)`]]);
    expect(await sandbox.values("B1:C2")).toEqual([
      ["007", 1],
      ["TRUE", ""],
    ]);
  });

  test("only #VALUE! and #N/A carry a message, which shows while the cell is selected", async () => {
    await sandbox.setCells("A1", [["#VALUE!", "#N/A", "#NUM!", "plain"].map((code) => `'${code}`)]);
    await sandbox.setCells("A2", [[..."ABCD"].map((column) => `=${prefix}FAIL(${column}1)`)]);
    expect(await sandbox.values("A2:D2")).toEqual([["#VALUE!", "#N/A", "#NUM!", "#VALUE!"]]);
    const messages = await Promise.all(["A2", "B2", "C2", "D2"].map((cell) => sandbox.errorMessage(cell)));
    expect(messages).toEqual(["Setup cost is missing.", "Setup cost is missing.", "", ""]);
    await sandbox.select("B2");
    await sandbox.page.getByText("Setup cost is missing.").waitFor();
  });
});
