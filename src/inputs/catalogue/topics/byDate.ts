import { inTopic, measure, UNITS } from "../spec";

const DATE = { ...measure("date", "date"), range: "date" } as const;

// Synonyms are in order of preference, for a table that has two. text/byDateLabels.ts says how they are matched.
// prettier-ignore
export const BY_DATE = inTopic("Planning by date", {
  "on hand": { ...UNITS, range: "any", ifUnusable: "refuse",
    synonyms: `stock on hand; on hand stock; stock in hand; SOH; QOH; current stock; physical stock; LABST;
      unrestricted stock; opening stock; starting stock; beginning stock; initial stock`,
    weakSynonyms: `in stock; stock; in hand; unrestricted; stock balance; available stock; stock available; available;
      quantite stock; quantité en stock; Lagerbestand; Bestand; existencias; estoque` },
  "on order": { ...UNITS, range: "zero or more", ifUnusable: "refuse",
    synonyms: "stock on order; on order stock; on purchase order; on purch. order; on PO; open PO quantity; in transit; scheduled receipts",
    weakSynonyms: `open PO; open POs; open purchase orders; stock in transit; in transit stock;
      incoming; incoming stock; inbound; open quantity; outstanding quantity` },
  "due date": { ...DATE, ifUnusable: "refuse",
    synonyms: `ETA; ETA date; PO due date; PO ETA; expected delivery; expected delivery date; expected receipt date;
      expected arrival; expected arrival date; arrival date; next delivery; next delivery date; EINDT`,
    weakSynonyms: "due; expected date; delivery date" },
  "supplier": { ...measure("name", "word"), range: "text", ifUnusable: "refuse",
    synonyms: `supplier name; preferred supplier; primary supplier; main supplier; default supplier; supplier code;
      supplier id; supplier no; supplier number; LIFNR; fournisseur; Lieferant; proveedor; fornecedor` },
  "payment days": { ...measure("days", "number"), range: "zero or more", ifUnusable: "refuse",
    synonyms: "payment terms; payment term; supplier payment terms; credit days; credit terms; days to pay",
    weakSynonyms: "terms; supplier terms; payment terms code" },
  "start date": { ...DATE, ifUnusable: "refuse",
    synonyms: "plan start; plan start date; planning start; planning start date; start of plan; stock as at; stock as of" },
  "period": { ...measure("day, week, month or quarter", "word"),
    range: ["day", "week", "month", "quarter"], ifUnusable: "refuse",
    synonyms: "planning period; period length; time bucket" },
  "orders per period": { ...measure("orders", "number"), range: "count", fallback: 1,
    ifUnusable: "refuse",
    synonyms: "deliveries per period" },
  "shared order cost": { ...measure("money per delivery", "money"), range: "zero or more",
    ifUnusable: "refuse",
    synonyms: `joint order cost; major order cost; major setup cost; delivery charge; delivery fee; cost per delivery;
      fixed delivery cost; freight per delivery; freight per order; freight per shipment; shipping per order`,
    weakSynonyms: "delivery cost; freight; freight cost; freight charge; shipping cost; shipping fee; carriage" },
  "minimum order value": { ...measure("money per delivery", "money"),
    range: "zero or more", ifUnusable: "refuse",
    synonyms: `MOV; supplier MOV; min order amount; min spend; min order spend; min purchase value; min purchase amount;
      min PO value; supplier min order value; Mindestbestellwert` },
  "purchase budget": { ...measure("money per period", "money"), range: "zero or more",
    ifUnusable: "refuse",
    synonyms: `purchasing budget; procurement budget; buying budget; purchases budget; open to buy; OTB;
      purchasing limit; purchase spend limit` },
});
