import type { InputName } from "./catalogue";

/** The other ways in which people name an input, each list separated by semicolons. */
export interface Synonyms {
  symbols?: string;
  /** Word order, plurals, units and the swaps in SAME_WORDS make no difference. */
  words?: string;
  /** These count only where the input is not named more exactly. */
  loose?: string;
  /** Words that make an unknown label a look-alike. */
  hints?: string;
}

/** An input's name, symbol and label in the catalogue are always known, so it needs no entry here. */
// prettier-ignore
export const SYNONYMS: Partial<Record<InputName, Synonyms>> = {
  "K": { words: "order cost; fixed setup cost; fixed order cost; cost per setup; cost per order; cost per batch; cost per run; production setup cost; batch setup cost; machine setup cost; line setup cost; order setup cost; cost of placing an order; fixed cost per batch; setup cost per production run",
    loose: "setup", hints: "setup" },
  "Ke": { words: "energy cost for in-house setup formation; setup energy; energy cost per setup; energy per setup", hints: "energy; setup energy" },
  "tau1": { words: "unit cost; raw material cost; direct material cost; scaling parameter of raw material cost for manufacturing system; material cost scale; raw material cost scale",
    loose: "unit production cost; unit variable cost; unit variable production cost; unit purchase cost; unit purchase price; unit standard cost; item cost; unit cogs; purchase price; direct material; unit material; unit raw material",
    hints: "material; variable cost; production cost; purchase cost" },
  "tau2": { words: "scaling parameter of the development cost for the product during manufacturing; development cost scale; product development cost", hints: "t2; R&D cost; development" },
  "tau3": { words: "scaling parameter of tool/die cost; tool/die cost; die cost; tool cost scale; tool wear cost", hints: "t3; tool" },
  "P": { words: "production capacity; line rate; line capacity; output rate; production speed", loose: "capacity; max production rate; plant capacity; throughput" },
  "h": { words: "cost of holding products; stock holding cost; finished goods holding cost; warehousing cost", loose: "holding", hints: "holding" },
  "holding rate": { words: "holding cost rate; stock holding rate; stock holding cost rate; holding charge rate" },
  "he": { words: "energy cost for holding the products; holding energy", hints: "energy; holding energy" },
  "E[x]": { symbols: "x; E(x); Ex; zeta",
    words: "expected value of x; expected x; defect share; defect probability; reject rate; number of repairable defective products produced during fabrication",
    hints: "defect; reject; scrap rate; scrap share; yield; rework share; failure rate; error rate; nonconforming; quality loss" },
  "x sd": { symbols: "sd(x)", words: "defect rate sd; defect sd; sd of x", hints: "defect variance" },
  "x max": { words: "max defect rate; worst case defect rate" },
  "MR": { words: "repair cost; cost of reworking the products; rework cost per defect" },
  "MeR": { words: "energy cost for reworking the products; rework energy", hints: "energy; rework energy" },
  "hr": { words: "holding cost of each reworked good; holding cost of reworked items; holding cost of reworked products; holding cost of defective items; holding cost during rework; rework holding" },
  "her": { words: "energy cost for holding reworked products; energy cost for holding reworked items; rework holding energy" },
  "R1": { words: "rework capacity; rework speed; repair rate" },
  "pi": { words: "outsourcing portion of the lot size item; outsourcing rate; outsourced share of lot; share bought in; buy share",
    hints: "outsource; bought in; make share; supplier share; external share; purchased share; third party share; contract production" },
  "alpha1": { words: "connecting variable between K, Aπ; supplier order premium; supplier setup premium; outsourcing fixed premium; outsourcing setup premium; fixed outsourcing cost premium" },
  "alpha2": { words: "connection of C and Nπ; supplier price premium; supplier unit price premium; outsourcing unit premium; unit outsourcing cost premium; supplier variable premium" },
  "supplier order cost": { words: "constant type of outsourcing cost; fixed outsourcing cost; outsourcing order cost; outsourcing setup cost; supplier fixed cost; supplier setup cost; supplier cost per order; outsourcing cost per order" },
  "supplier unit price": { words: "unit outsourcing cost; unit outsourcing price; supplier price; supplier unit cost" },
  "sigma1": { words: "price scale of demand", loose: "demand scale" },
  "smin": { words: "demand curve min price; low price of demand curve" },
  "smax": { words: "demand curve max price; demand curve high price; choke price" },
  "fixed demand": { words: "constant demand", loose: "demand; demand rate; demand forecast; sales volume; demand volume; usage" },
  "fixed price": { words: "fixed selling price" },
  "sigma2": { words: "green demand sensitivity; green demand effect", hints: "green demand; green sensitivity; green elasticity; green scale; sig2" },
  "sigma3": { words: "green investment cost scale; green investment scale" },
  "green basis": { words: "green cost basis; green investment basis; green spend basis" },
  "lot min": { words: "min lot size; min order quantity; moq; min Q" },
  "lot max": { words: "max lot size; max order quantity; max Q; lot limit; lot size limit; lot cap; lot size cap" },
  "price floor": { words: "selling price floor; sales price floor; lower price limit" },
  "price cap": { words: "selling price cap; sales price cap; upper price limit", hints: "price limit" },
  "green min": { words: "min gc" },
  "green max": { words: "max gc; green level cap; green level limit" },
  "green budget": { words: "green investment budget; green spend limit; green spend cap; max green spend", hints: "sustainability budget" },
  "cycle max": { words: "max cycle time; max cycle length; cycle limit; cycle time limit; max T" },
  "demand cap": { words: "max demand; demand limit; sales cap; max sales; sales limit" },
  "stock max": { words: "stock cap; storage capacity; storage limit; warehouse capacity; warehouse limit; max stock on hand" },
  "current lot": { symbols: "Q", words: "current lot size; current order quantity; current Q; lot size goods", loose: "lot size; order quantity" },
  "current price": { words: "current selling price; current p", loose: "price; selling price; sales price" },
  "current green": { symbols: "gc", words: "current gc; investment for greening product", loose: "green level; green investment level" },
  "method": { words: "solver method; solution method; solve method" },
};

/** Labels that could be an end of the demand curve or a limit, unless a symbol beside them says which. */
export const UNCLEAR: readonly (readonly [words: string, first: InputName, second: InputName])[] = [
  ["min price; min selling price; min sales price", "smin", "price floor"],
  ["max price; max selling price; max sales price", "smax", "price cap"],
];

/** Words that mean the same in a label. */
export const SAME_WORDS: Record<string, string> = {
  batch: "lot",
  cap: "ceiling",
  cost: "charge fee expense",
  current: "today todays existing present",
  defect: "defective faulty",
  energy: "electricity power",
  green: "greening",
  holding: "carrying carry storage",
  max: "maximum highest largest longest",
  min: "minimum lowest smallest",
  order: "ordering",
  outsource: "outsourced outsourcing subcontract subcontracted subcontracting",
  premium: "markup surcharge uplift",
  production: "manufacturing",
  quantity: "qty",
  rework: "reworking reworked remanufacturing",
  scale: "scaling coefficient factor",
  sd: "stdev stddev",
  setup: "changeover",
  share: "fraction proportion portion ratio",
  stock: "inventory",
  supplier: "vendor subcontractor",
  tool: "tooling",
};

/** Words that add nothing to a label. */
export const FILLER_WORDS =
  "a an as one the of for in to and per on is s inhouse average avg mean expected estimated assumed allowed parameter";

/** A label with one of these words is a result, and never an input or a look-alike. */
export const RESULT_WORDS =
  "total subtotal profit revenue margin tep optimal optimum best result seen observed eoq epq economic perfect";

/** With one of these words added, an input's label names something else. */
export const CHANGING_WORDS =
  "last prior previous old ly py change growth increase variance difference saving time duration energy supplier outsource rework max min sd limit cap floor budget target competitor";
