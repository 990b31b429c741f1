import type { FieldValue } from "../../records/record.ts";
import type { Delimiter } from "../../text/table.ts";
import { MINUTES_PER_DAY, MS_PER_MINUTE } from "../../time/calendar.ts";
import { isTextField, namedValue } from "../syntax/values.ts";

// Three groups of thousands at most, since four with points are an IP address.
const WITH_POINT: RegExp =
  /^-?(?:[1-9]\d{0,2}(?:[,'\u00a0\u202f]\d{3}){1,2}(?:\.\d{1,15})?|\d(?:\.\d{1,15})?E[+-]\d\d)$/;
const WITH_COMMA: RegExp =
  /^-?(?:[1-9]\d{0,2}(?:[.\u00a0\u202f]\d{3}){1,2}|\d{1,15}(?=,))(?:,\d{1,15})?(?:E[+-]\d\d)?$/;
/** Days since the end of 1899, from 1982 to 2091. */
const SERIAL: RegExp = /^[3-6]\d{4}(?:[.,]\d{1,15})?$/;
const SERIAL_OF_1970: number = 25_569;

/** Whether a table's numbers have a decimal comma. Spreadsheets part cells with semicolons for that very reason. */
export function usesDecimalComma(cells: readonly string[], delimiter: Delimiter): boolean {
  const shows = (cell: string): boolean =>
    cell.includes(",") && WITH_COMMA.test(cell) && (delimiter === ";" || !WITH_POINT.test(cell));
  return delimiter !== "," && cells.some(shows);
}

/** A cell's value, which is a number also where a spreadsheet has grouped its digits or given it an exponent. */
export function cellValue(name: string, text: string, hasDecimalComma: boolean): FieldValue {
  if (!(hasDecimalComma ? WITH_COMMA : WITH_POINT).test(text) || isTextField(name)) return namedValue(name, text);
  return Number(hasDecimalComma ? text.replace(/[.\s]/g, "").replace(",", ".") : text.replace(/[,'\s]/g, ""));
}

/** The time, to the second and with no zone, that a spreadsheet's serial number stands for. */
export function serialTime(text: string): string | undefined {
  if (!SERIAL.test(text)) return undefined;
  const milliseconds = (Number(text.replace(",", ".")) - SERIAL_OF_1970) * MINUTES_PER_DAY * MS_PER_MINUTE;
  return new Date(Math.round(milliseconds / 1000) * 1000).toISOString().slice(0, 19);
}
