import { InputError } from "./inputError";
import { type Block, nameAt, NOWHERE, placeAt, type Search } from "./layout";
import { refuseTooMany } from "./table";
import { quote } from "./wording";

/** The products that the blocks describe between them. */
export interface Products {
  isTable: boolean;
  count: number;
  name(index: number): string;
  /** A block's positions, in the order of the products. */
  positionsOf(block: Block): readonly number[];
}

/** Each block in a sequence keeps a position for every product, so their number is bounded. */
const MOST_PARTS = 200;

const nameIn = ({ frame, nameLine, positions }: Block, index: number): string | undefined =>
  nameAt(frame, nameLine, positions[index]);

/** Lines a second table up with the first: by name where both have names, and otherwise in order. */
function aligned(block: Block, leader: Block, search: Search): readonly number[] {
  const place = placeAt(block.frame, block.entries[0].line, block.positions[0]);
  const fail = (problem: string): never => {
    const message = `The table at ${search.address(place)} ${problem}. Give both the same products, or solve them apart.`;
    throw new InputError(message, undefined, place);
  };
  const count = leader.positions.length;
  if (block.positions.length !== count) fail(`has ${block.positions.length} products, and another has ${count}`);
  if (block.nameLine === undefined || leader.nameLine === undefined) return block.positions;
  const keysOf = (table: Block): string[] =>
    table.positions.map((_, index) => nameIn(table, index)?.toLowerCase() ?? "");
  const [wanted, present] = [keysOf(leader), keysOf(block)];
  if (wanted.every((key, index) => key === present[index])) return block.positions;
  const positions = new Map(present.map((key, index) => [key, block.positions[index]]));
  return wanted.map((key, index) => {
    const position = positions.get(key) ?? fail(`lacks ${quote(nameIn(leader, index) ?? "")}, which another table has`);
    positions.delete(key);
    return position;
  });
}

/**
 * Blocks in one range that give the same inputs for different products, such as a block for each product or a table
 * for each region, follow on from one another.
 */
function inSequence(blocks: readonly Block[]): Products | undefined {
  const parts = blocks.filter(({ positions, hasProductHeading }) => positions.length > 1 || hasProductHeading);
  const [first] = parts;
  const continues = ({ frame, entries }: Block): boolean =>
    frame.item === first.frame.item &&
    entries.some(({ meaning }) => first.entries.some((entry) => entry.meaning.name === meaning.name));
  if (parts.length < 2 || parts.length > MOST_PARTS || !parts.every(continues)) return undefined;
  const names = parts.flatMap((part) => part.positions.map((_, index) => nameIn(part, index)));
  if (names.includes(undefined) || new Set(names).size < names.length) return undefined;
  return {
    isTable: true,
    count: names.length,
    name: (index) => names[index] as string,
    positionsOf: (block) =>
      parts.includes(block)
        ? parts.flatMap((part) => (part === block ? part.positions : part.positions.map(() => NOWHERE)))
        : block.positions,
  };
}

/** Otherwise every block with several positions describes the same products, and a block with one is shared. */
function sideBySide(search: Search): Products {
  const { blocks } = search.layout;
  const tables = blocks.filter(({ positions }) => positions.length > 1);
  const leader =
    tables.find(({ nameLine }) => nameLine !== undefined) ??
    tables[0] ??
    blocks.find(({ hasProductHeading }) => hasProductHeading);
  const orders = new Map(
    tables.map((block) => [block, block === leader ? block.positions : aligned(block, leader, search)]),
  );
  const namer = leader ?? blocks.find(({ frame, nameLine }) => frame.across && nameLine !== undefined);
  return {
    isTable: leader !== undefined,
    count: leader?.positions.length ?? 1,
    name: (index) => (namer && nameIn(namer, index)) ?? `Product ${index + 1}`,
    positionsOf: (block) => orders.get(block) ?? block.positions,
  };
}

export function productsOf(search: Search): Products {
  const products = inSequence(search.layout.blocks) ?? sideBySide(search);
  refuseTooMany(products.count, search);
  return products;
}
