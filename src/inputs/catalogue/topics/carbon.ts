import { inTopic, measure } from "../spec";

const CARBON_PER_UNIT = measure("carbon per unit", "carbon", { per: "unit" });

// prettier-ignore
export const CARBON = inTopic("Carbon", {
  "carbon per setup": { ...measure("carbon per setup", "carbon", { per: "setup" }),
    range: "zero or more", ifUnusable: "leave out", emittedOn: ["perSetup"] },
  "carbon per order": { ...measure("carbon per order", "carbon", { per: "order" }),
    range: "zero or more", ifUnusable: "leave out", emittedOn: ["perOrder"],
    synonyms: "carbon per delivery; carbon per shipment" },
  "carbon per unit made": { ...CARBON_PER_UNIT, range: "zero or more",
    ifUnusable: "leave out", emittedOn: ["perUnitMade"],
    synonyms: "production carbon; unit production carbon; carbon per unit produced" },
  "carbon per unit bought": { ...CARBON_PER_UNIT, range: "zero or more",
    ifUnusable: "leave out", emittedOn: ["perUnitBought"],
    synonyms: "carbon per unit purchased; purchase carbon" },
  "carbon per unit reworked": { ...CARBON_PER_UNIT, range: "zero or more",
    ifUnusable: "leave out", emittedOn: ["perUnitReworked"],
    synonyms: "rework carbon" },
  "carbon per unit held": { label: "Carbon per unit held",
    ...measure("carbon per unit a year", "carbon", { per: "unit", time: 1 }), range: "zero or more",
    ifUnusable: "leave out", emittedOn: ["perUnitHeld", "perUnitQueued"],
    synonyms: "holding carbon; unit holding carbon; carbon per unit stored" },
  "carbon price": { ...measure("money per unit of carbon", "money", { per: "carbon" }),
    range: "zero or more", ifUnusable: "leave out",
    synonyms: "carbon tax; carbon tax rate" },
});
