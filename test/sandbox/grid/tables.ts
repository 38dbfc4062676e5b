import { RemoveSuperTableMutation, SetDefinedNameMutation, SetSuperTableMutation } from "@univerjs/engine-formula";
import { toUniver } from "./area";
import { readValues } from "./cells";
import { definedNames, defineName, findPlace, type Place, removeName } from "./names";
import { commands, onCommand, UNIT_ID } from "./univer";

export interface Table {
  id: string;
  name: string;
  showTotals: boolean;
}

/** Each table's cells are held by a defined name in a scope that no sheet has, so that they follow inserted rows. */
const TABLE_SCOPE = "tables";

let tables: Table[] = [];

export function tablePlace({ id }: Table): Place | null {
  const holder = definedNames().find((name) => name.id === id);
  return holder ? findPlace(holder.formulaOrRefString) : null;
}

export const allTables = (): Table[] => tables.filter(tablePlace);

/** Lets formulas say Products[#All]. */
function announceTables(): void {
  for (const table of tables) {
    const place = tablePlace(table);
    if (!place) continue;
    const [titles] = readValues(place.sheet, { ...place.area, rows: 1 });
    const titleMap = new Map(titles.map((title, index) => [String(title), index]));
    const reference = {
      sheetId: place.sheet.getSheetId(),
      range: toUniver(place.area),
      titleMap,
      showFooter: table.showTotals,
    };
    commands.syncExecuteCommand(SetSuperTableMutation.id, { unitId: UNIT_ID, tableName: table.name, reference });
  }
}

onCommand([SetDefinedNameMutation], announceTables);

export function addTable(name: string, place: Place, showTotals: boolean): void {
  tables.push({ id: defineName(`_cells_of_${name}`, place, TABLE_SCOPE, true).id, name, showTotals });
  announceTables();
}

function withdraw({ name }: Table): void {
  commands.syncExecuteCommand(RemoveSuperTableMutation.id, { unitId: UNIT_ID, tableName: name });
}

export function renameTable(table: Table, name: string): void {
  withdraw(table);
  table.name = name;
  announceTables();
}

export function removeTable(table: Table): void {
  tables = tables.filter((other) => other !== table);
  definedNames()
    .filter(({ id }) => id === table.id)
    .forEach(removeName);
  withdraw(table);
}
