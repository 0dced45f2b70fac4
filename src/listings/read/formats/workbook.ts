import { SaxesParser } from 'saxes';
import { ListingsError } from '../error.js';
import type { Reading } from '../reading.js';
import type { Row } from '../table.js';
import type { Archive } from './zip.js';

/** A block of cells, by row number and column index, ends included. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Sheet {
  /** Those that hold a value. */
  rows: Row[];
  rowNumbers: number[];
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  dateColumns: Set<number>;
  merges: Range[];
  links: (Range & { target: string })[];
}

type Attributes = Record<string, string>;
/** Handlers by element name, without its prefix. */
interface Visitor {
  open?: Record<string, (attributes: Attributes) => void>;
  close?: Record<string, (text: string) => void>;
}

const SLICE = 1 << 16;
const LAST_COLUMN = 16_383;
/** Old workbooks from a Mac count their days from 1904, and all others from 1900. */
const DAYS_TO_1904 = 1462;

function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return Math.min(index - 1, LAST_COLUMN);
}

/** Excel writes control characters as `_x000D_`. */
function unescape(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** A number as its format shows it, where the format holds facts: a currency, a unit or leading zeros. */
function formatted(value: number, format = ''): string | number {
  const [positive] = format.split(';');
  if (/^0{4,}$/.test(positive)) return String(value).padStart(positive.length, '0');
  const literals = positive
    .replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General|[#0?,.\\"]/g, '$1')
    .trim();
  // Commas after the digits show thousands or millions of the value, so its "k" or "M" is no fact.
  if (!/\p{Sc}|\p{L}{2}|²/u.test(literals) || /[#0],+(?![#0,])|yy|dd|mm|E\+/i.test(positive)) return value;
  // Four decimals cannot be taken for a group of thousands.
  return `${Number.isInteger(value) ? value : value.toFixed(4)} ${literals}`;
}

function isSet(flag?: string): boolean {
  return flag === '1' || flag === 'true';
}

function relationshipId(attributes: Attributes): string {
  return Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
}

function rangeOf(reference = ''): Range {
  const [first, last = first] = reference.split(':');
  const rowOf = (corner: string): number => Number(corner.replace(/\D/g, ''));
  return { top: rowOf(first), bottom: rowOf(last), left: columnIndex(first), right: columnIndex(last) };
}

/** Whether a number format shows a day. Those with these ids are built in. */
function showsDate(id: number, code = ''): boolean {
  const isBuiltIn = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 31);
  return isBuiltIn || /yy|d.{0,3}m|m.{0,3}d/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
}

/** The address that `HYPERLINK()` or `IMAGE()` makes of texts and of cells in its own row: `"https://…/" & A2`. */
function linkOfFormula(formula: string, row: Row): string | undefined {
  const address =
    /(?:HYPERLINK|IMAGE)\(((?:"[^"]*"|\$?[A-Z]{1,3}\$?\d+|[ &])+)[,;)]/i.exec(formula)?.[1] ?? '';
  const parts = address.match(/(?:"[^"]*")+|[A-Z]+\$?/g) ?? [];
  // A cell with a fixed row is in another one.
  if (parts.some((part) => part.endsWith('$'))) return undefined;
  return parts.map((part) => (part[0] === '"' ? part.slice(1, -1) : (row[columnIndex(part)] ?? ''))).join('');
}

export class Workbook {
  private readonly archive: Archive;
  private readonly reading: Reading;
  private readonly strings: string[] = [];
  private readonly formats: (string | undefined)[] = [];
  private readonly dateStyles = new Set<number>();
  private epochShift = 0;
  readonly sheets: { name: string; path: string; isHidden: boolean }[] = [];

  constructor(archive: Archive, reading: Reading) {
    this.archive = archive;
    this.reading = reading;
  }

  async open(): Promise<void> {
    const paths = await this.relationships('xl/_rels/workbook.xml.rels');
    const sheet = (attributes: Attributes): void => {
      const path = paths.get(relationshipId(attributes)) ?? '';
      this.sheets.push({
        name: attributes.name,
        path: path[0] === '/' ? path.slice(1) : `xl/${path}`,
        isHidden: /hidden/i.test(attributes.state),
      });
    };
    const workbookPr = ({ date1904 }: Attributes): number =>
      (this.epochShift = isSet(date1904) ? DAYS_TO_1904 : 0);
    await this.visit('xl/workbook.xml', { open: { sheet, workbookPr } });

    const codes = new Map<string, string>();
    await this.visit('xl/styles.xml', {
      open: {
        numFmt: ({ numFmtId, formatCode }) => codes.set(numFmtId, formatCode),
        cellXfs: () => {
          this.formats.length = 0;
          this.dateStyles.clear();
        },
        xf: ({ numFmtId }) => {
          if (showsDate(Number(numFmtId), codes.get(numFmtId))) this.dateStyles.add(this.formats.length);
          this.formats.push(codes.get(numFmtId));
        },
      },
    });

    let runs: string[] = [];
    await this.visit('xl/sharedStrings.xml', {
      open: { si: () => (runs = []) },
      // A phonetic run is a reading aid, not part of the text.
      close: {
        t: (text) => runs.push(text),
        rPh: () => runs.pop(),
        si: () => this.strings.push(unescape(runs.join(''))),
      },
    });
  }

  async sheet(path: string): Promise<Sheet> {
    const sheet: Sheet = {
      rows: [],
      rowNumbers: [],
      hiddenRows: new Set(),
      hiddenColumns: new Set(),
      dateColumns: new Set(),
      merges: [],
      links: [],
    };
    const { rows, rowNumbers, links } = sheet;
    const targets = await this.relationships(path.replace(/[^/]*$/, '_rels/$&.rels'));
    let row: Row = [];
    let rowNumber = 0;
    let cell: Attributes = {};
    let column = -1;
    /** The formulas of this row that make links, by column. */
    let formulas: [number, string][] = [];
    const sharedFormulas = new Map<string, string>();
    let formula: Attributes = {};

    await this.visit(path, {
      open: {
        col: ({ min, max, hidden }) => {
          const last = isSet(hidden) ? Math.min(Number(max), LAST_COLUMN) : 0;
          for (let number = Math.max(1, Number(min)); number <= last; number++)
            sheet.hiddenColumns.add(number - 1);
        },
        row: ({ r, hidden }) => {
          rowNumber = Number(r) || rowNumber + 1;
          if (isSet(hidden)) sheet.hiddenRows.add(rowNumber);
          [row, formulas, column] = [[], [], -1];
        },
        c: (attributes) => {
          cell = attributes;
          column = cell.r ? columnIndex(cell.r) : column + 1;
        },
        f: (attributes) => (formula = attributes),
        mergeCell: ({ ref }) => sheet.merges.push(rangeOf(ref)),
        hyperlink: (attributes) => {
          const target = targets.get(relationshipId(attributes));
          if (target) links.push({ ...rangeOf(attributes.ref), target });
        },
      },
      close: {
        f: (text) => {
          if (text && formula.si) sharedFormulas.set(formula.si, text);
          const source = text || (sharedFormulas.get(formula.si) ?? '');
          if (/(?:HYPERLINK|IMAGE)\(/i.test(source)) formulas.push([column, source]);
        },
        v: (text) => {
          const isDate = text !== '' && (cell.t ?? 'n') === 'n' && this.dateStyles.has(Number(cell.s));
          if (isDate) sheet.dateColumns.add(column);
          row[column] = isDate
            ? Number(Number(text).toPrecision(15)) + this.epochShift
            : this.cellValue(cell, text);
        },
        t: (text) => (row[column] = `${row[column] ?? ''}${unescape(text)}`),
        row: () => {
          for (const [left, source] of formulas) {
            const target = linkOfFormula(source, row);
            if (target) links.push({ top: rowNumber, bottom: rowNumber, left, right: left, target });
          }
          if (row.length === 0) return;
          rowNumbers.push(rowNumber);
          this.reading.enforce('rows', rows.push(row) - 100);
        },
      },
    });
    return sheet;
  }

  private async relationships(path: string): Promise<Map<string, string>> {
    const targets = new Map<string, string>();
    await this.visit(path, { open: { Relationship: ({ Id, Target = '' }) => targets.set(Id, Target) } });
    return targets;
  }

  private cellValue({ t: type = 'n', s: style = '0' }: Attributes, text: string): string | number {
    if (type === 's') return this.strings[Number(text)] ?? '';
    if (type !== 'n' || !text) return text;
    // Excel stores 17 digits and shows 15.
    return formatted(Number(Number(text).toPrecision(15)), this.formats[Number(style)]);
  }

  private async visit(path: string, { open = {}, close = {} }: Visitor): Promise<void> {
    const openers = new Map(Object.entries(open));
    const closers = new Map(Object.entries(close));
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    const parser = new SaxesParser();
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      openers.get(local(name))?.(attributes);
    });
    parser.on('text', (more) => (text += more));
    parser.on('closetag', ({ name }) => closers.get(local(name))?.(text));
    parser.on('error', (cause) => {
      throw new ListingsError('malformed', `The workbook is damaged, in ${path}: ${cause.message}`, {
        cause,
      });
    });

    const bytes = await this.archive.file(path);
    const decoder = new TextDecoder();
    for (let start = 0; start < bytes.length; start += SLICE) {
      parser.write(decoder.decode(bytes.subarray(start, start + SLICE), { stream: true }));
      await this.reading.breathe();
    }
    if (bytes.length > 0) parser.close();
  }
}
