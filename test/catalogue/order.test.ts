import { CATALOGUE, INPUT_NAMES } from "../../src/inputs/catalogue/catalogue";

test("every input has one place in the order of rows and columns", () => {
  expect([...INPUT_NAMES].sort()).toEqual(Object.keys(CATALOGUE).sort());
});
