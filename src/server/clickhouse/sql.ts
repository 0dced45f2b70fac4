// The only ways in which a value gets into SQL. Old servers have no query parameters.

const encoder = new TextEncoder();

/** Every byte is written as `\xHH`, so no text can end the literal. */
export function text(value: string): string {
  const bytes = Array.from(encoder.encode(value), (byte) => `\\x${byte.toString(16).padStart(2, '0')}`);
  return `'${bytes.join('')}'`;
}

/** Always with an exponent, so that the server reads it as the same 64-bit float. */
export function number(value: number): string {
  return Number(value).toExponential().replace('Infinity', 'inf').replace('NaN', 'nan');
}

/** The parts of `table` or `database.table`, checked. */
export function nameParts(name: unknown, option: string): string[] {
  if (typeof name !== 'string' || !/^(\w+\.)?\w+$/.test(name))
    throw new TypeError(`\`${option}\` must be a name of letters, digits and underscores.`);
  return name.split('.');
}

export function tableName(name: unknown): string {
  return nameParts(name, 'table')
    .map((part) => `\`${part}\``)
    .join('.');
}

export function oneOf(column: string, literals: (string | number | bigint)[]): string {
  return literals.length ? `${column} IN (${[...new Set(literals)].join(', ')})` : '0';
}

export function all(conditions: (string | false | undefined)[]): string {
  return conditions.filter(Boolean).join(' AND ') || '1';
}
