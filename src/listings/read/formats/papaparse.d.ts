// The published types would bring Node's globals into all of src.
declare module 'papaparse' {
  interface Config {
    delimiter: string;
    quoteChar?: string;
    newline: '\n';
    preview?: number;
    fastMode?: boolean;
  }
  interface Result {
    data: string[][];
    errors: { code: string; row: number }[];
    meta: { cursor: number };
  }
  const Papa: { parse(text: string, config: Config): Result };
  export default Papa;
}
