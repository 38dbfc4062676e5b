import { toProblem } from "../../src/inputs/catalogue/toProblem";
import { EXAMPLE_1 } from "../support/plants";

const COSTS = { K: 50, tau1: 10, h: 2 };
const TODAY = { ...COSTS, "current demand": 900, "current price": 14 };
const QUOTES = { "supplier order cost": 20, "supplier unit price": 11 };

test.each([
  ["the paper's curve", EXAMPLE_1, "curve"],
  ["an elasticity", { ...TODAY, elasticity: 2 }, "elasticity"],
  ["a fixed demand", { ...COSTS, "fixed demand": 900 }, "fixed"],
  ["a fixed demand beside a curve", { ...EXAMPLE_1, "fixed demand": 100 }, "fixed"],
  ["today's demand alone", TODAY, "fixed"],
])("%s is tagged with its kind of demand", (_, inputs, demandKind) => {
  expect(toProblem(inputs).plant.demandKind).toBe(demandKind);
});

test.each([
  [{}, "bought", false],
  [{ P: 5000 }, "made", true],
  [{ P: 5000, ...QUOTES }, "made", true],
  [{ P: 5000, pi: 0.4, ...QUOTES }, "split", true],
  [{ P: 5000, pi: 1, ...QUOTES }, "bought", true],
])("with %j an item is %s", (given, supply, hasLine) => {
  expect(toProblem({ ...TODAY, ...given }).plant).toMatchObject({ supply, hasLine });
});
