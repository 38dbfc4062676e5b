import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { version } from "../package.json";

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
}

type ParsedNode = Record<string, unknown> & { ":@"?: Record<string, string> };

const ROOT = path.join(__dirname, "..");
const BASE_URL = "https://localhost:3000/";
const xml = readFileSync(path.join(ROOT, "manifest.xml"), "utf8");

function toElements(nodes: ParsedNode[]): Element[] {
  return nodes.flatMap(({ ":@": attributes = {}, ...node }) => {
    const [name, content] = Object.entries(node)[0] as [string, ParsedNode[]];
    if (name === "#text" || name === "?xml") return [];
    return { name, attributes, children: toElements(content), text: String(content[0]?.["#text"] ?? "") };
  });
}

const parser = new XMLParser({ preserveOrder: true, ignoreAttributes: false, attributeNamePrefix: "" });
const flatten = (element: Element): Element[] => [element, ...element.children.flatMap(flatten)];
const elements = toElements(parser.parse(xml)).flatMap(flatten);
const all = (name: string) => elements.filter((element) => element.name === name);
const last = (name: string) => all(name)[all(name).length - 1];
const resources = all("Resources")[0].children.flatMap((list) =>
  list.children.map(({ attributes }) => ({ list: list.name, id: attributes.id, value: attributes.DefaultValue })),
);
const references = elements.filter(({ attributes }) => "resid" in attributes);
const urls = elements.map(({ attributes }) => attributes.DefaultValue ?? "").filter((value) => value.includes("://"));

test("the manifest is well-formed XML with a GUID for its id", () => {
  expect(XMLValidator.validate(xml)).toBe(true);
  expect(last("Id").text).toMatch(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);
});

test("its version follows the package's", () => {
  expect(last("Version").text).toBe(`${version}.0`);
});

test("it asks for ExcelApi 1.9 and a shared runtime", () => {
  expect(all("Set").map(({ attributes }) => attributes)).toEqual([
    { Name: "ExcelApi", MinVersion: "1.9" },
    { Name: "SharedRuntime", MinVersion: "1.1" },
  ]);
});

test("it has no Namespace element, not even an empty one", () => {
  expect(all("Namespace")).toEqual([]);
});

test("the runtime, the functions and the pane share one page", () => {
  const pages = [last("FunctionFile"), last("Page").children[0], last("Action").children[0]];
  expect(all("Runtime").map(({ attributes }) => attributes)).toEqual([{ resid: "Taskpane.Url", lifetime: "long" }]);
  expect(pages.map(({ attributes }) => attributes.resid)).toEqual(Array(3).fill("Taskpane.Url"));
});

test.each([
  [
    "OfficeApp",
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
      "Hosts Requirements DefaultSettings Permissions VersionOverrides",
  ],
  ["VersionOverrides", "Hosts Resources"],
  ["Host", "Runtimes AllFormFactors DesktopFormFactor"],
  ["DesktopFormFactor", "GetStarted FunctionFile ExtensionPoint"],
  ["GetStarted", "Title Description LearnMoreUrl"],
  ["Group", "Label Icon Control"],
  ["Control", "Label Supertip Icon Action"],
  ["Supertip", "Title Description"],
  ["Resources", "bt:Images bt:Urls bt:ShortStrings bt:LongStrings"],
])("the children of %s stand in the schema's order", (parent, order) => {
  expect(last(parent).children.map(({ name }) => name)).toEqual(order.split(" "));
});

test("the custom functions are declared for all form factors", () => {
  const [point] = last("AllFormFactors").children;
  expect(point.attributes["xsi:type"]).toBe("CustomFunctions");
  expect(point.children.map(({ name }) => name)).toEqual(["Script", "Page", "Metadata"]);
});

test("every resid names a resource of the right kind, and every resource is used", () => {
  const lists: Record<string, string> = {
    "bt:Image": "bt:Images",
    Label: "bt:ShortStrings",
    Title: "bt:ShortStrings",
    Description: "bt:LongStrings",
  };
  const wanted = references.map(({ name, attributes }) => `${lists[name] ?? "bt:Urls"} ${attributes.resid}`);
  expect(resources.map(({ list, id }) => `${list} ${id}`).sort()).toEqual([...new Set(wanted)].sort());
});

test("ids and strings are within Office's limits", () => {
  const longest: Record<string, number> = { "bt:ShortStrings": 125, "bt:LongStrings": 250 };
  expect(resources.filter(({ id, list, value }) => id.length > 32 || value.length > (longest[list] ?? 2048))).toEqual(
    [],
  );
  expect(last("DisplayName").attributes.DefaultValue.length).toBeLessThanOrEqual(125);
  expect(all("Description")[0].attributes.DefaultValue.length).toBeLessThanOrEqual(250);
});

test("every URL is under one base and names a file of the site", () => {
  const built = ["taskpane.html", "functions.js", "functions.json", "help/index.html"];
  const files = urls.map((url) => url.replace(BASE_URL, ""));
  expect(files.filter((file) => !built.includes(file) && !existsSync(path.join(ROOT, file)))).toEqual([]);
  expect(files).toEqual(expect.arrayContaining(built));
});

test("each ribbon icon comes in the three required sizes, from files of those sizes", () => {
  for (const icon of all("Icon")) {
    expect(icon.children.map(({ attributes }) => attributes.size)).toEqual(expect.arrayContaining(["16", "32", "80"]));
    for (const { attributes } of icon.children) {
      expect(resources.find(({ id }) => id === attributes.resid)?.value).toContain(`icon-${attributes.size}.png`);
    }
  }
});

test.each([16, 32, 64, 80, 128])("icon-%i.png is a square PNG of that size", (size) => {
  const png = readFileSync(path.join(ROOT, `assets/icon-${size}.png`));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
});
