import { readInputs } from "../../src/inputs/read";
import layouts from "../cases/layouts.json";
import { errorFrom, EXAMPLE, inputsOf } from "./support";

const TODAY = { "current lot": 700, "current price": 480, "current green": 2 };

describe("the reference layouts", () => {
  test.each(layouts.filter((layout) => layout.OPTIMUM_TEP))("$name reads as Example 1", ({ name, inputs }) => {
    expect(inputsOf(inputs)).toEqual({ ...EXAMPLE, ...(name.startsWith("today's plan") ? TODAY : {}) });
  });

  const refused = layouts.filter((layout) => layout.errorNames && layout.name !== "contradictory limits");
  test.each(refused)("$name is refused", ({ inputs, errorNames }) => {
    const { message } = errorFrom(() => readInputs(inputs).product(0));
    for (const name of errorNames) expect(message).toContain(name);
  });
});
