// An input that the cells give but that could not be used, such as a lead time with no unit.
import { counted } from "../../../model/figure";
import { CATALOGUE, type InputName } from "../../catalogue/catalogue";
import type { MappedCells } from "../../extract/mappedCells";
import type { CellPlace, Fault } from "../../faults/fault";
import { wordLeftOut } from "../../faults/faultWords";
import type { InputError } from "../../faults/inputError";
import type { Product } from "../../reading";
import { timePower } from "../../text/unit";
import { unitOf } from "../../text/unitWords";
import { cure, type Watcher } from "../check";
import { type Origin, originOf, readAs } from "../columns";
import type { Cure } from "../doubt";

/** A spread changes nothing without a service level. */
const mattersTo = ({ inputs }: Product, input: InputName): boolean =>
  (input !== "demand sd" && input !== "lead time sd") || inputs["service level"] !== undefined;

const WORKING_DAYS = [8, 16, 24].map((hours) => cure(`Count ${hours} hours a day`, "hours per day", hours));

/** A unit of hours or less can be converted only with the hours in a working day, so the cure gives those too. */
function withHours(cures: Cure[], { byInput }: MappedCells): Cure[] {
  if (byInput.has("hours per day")) return cures;
  return cures.flatMap(({ label, corrections }) =>
    WORKING_DAYS.map(({ corrections: [hours] }) => ({
      label: `${label}, at ${hours.value} hours a day`,
      corrections: [...corrections, hours],
    })),
  );
}

function curesFor(fault: Fault, origin: Origin, mapped: MappedCells): Cure[] {
  const { input } = origin.feed;
  const reading = (...units: string[]): Cure[] =>
    units.flatMap((unit) => readAs(`Read it ${unit.startsWith("per") ? "" : "in "}${unit}`, origin, input, unit));
  switch (fault.kind) {
    case "no unit":
      if (timePower(input) > 0) return reading("per day", "per week", "per month", "per year");
      return input === "setup time" ? reading("hours", "minutes", "days") : reading("days", "weeks", "months");
    case "unit in a title":
      return readAs(`Read it as ${fault.stated}`, origin, input, fault.stated);
    case "may be time each":
      return withHours(
        readAs(`Read it as ${fault.stated} per unit`, origin, input, `${fault.stated} per unit`),
        mapped,
      );
    case "unit does not fit":
      return input === "lot min" && (unitOf(fault.stated).money || fault.stated === "value")
        ? readAs("Read it as minimum order value", origin, "minimum order value")
        : [];
    case "needs multiple":
      return reading("units");
    case "unclear percent":
      return readAs("Read it in per cent", origin, input, "%");
    case "needs hours":
      return WORKING_DAYS;
    default:
      return [];
  }
}

export function leftOut(mapped: MappedCells): Watcher {
  /** For each input, the products that lack it, and the fault of the first of them. */
  const lost = new Map<InputName, { products: number[]; first: number; error: InputError }>();
  return {
    see(product, index) {
      if (product.leftOut === undefined) return;
      for (const error of product.leftOut) {
        const input = error.input as InputName;
        if (!mattersTo(product, input)) continue;
        const known = lost.get(input) ?? { products: [], first: index, error };
        if (index < known.first) Object.assign(known, { first: index, error });
        known.products.push(index);
        lost.set(input, known);
      }
    },
    conclude({ suspicions }) {
      for (const [input, { products, first, error }] of lost) {
        const origin = originOf(input, first, mapped);
        const fault = error.fault as Fault;
        const wordedAt = (place?: CellPlace): string => wordLeftOut({ fault, input, place }, mapped.address);
        const others =
          products.length > 1 ? ` The same goes for ${counted(products.length - 1, "other product")}.` : "";
        suspicions.push({
          about: origin?.about ?? input,
          kind: "left out",
          seen: wordedAt(origin?.place) + others,
          brief: `${CATALOGUE[input].label.toLowerCase()} left out`,
          place: origin?.place,
          cures: origin ? curesFor(fault, origin, mapped) : [],
          products,
          restates: [wordedAt(origin?.place && error.place)],
          hasAdvice: fault.kind !== "unit does not fit",
        });
      }
    },
  };
}
