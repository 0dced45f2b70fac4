import { safeUrl } from '../../sanitize.js';
import type { Value } from '../table.js';

const FILE = /\.(?:jpe?g|png|webp|gif|avif|svg|bmp|html?|php|aspx?)\b/i;
const MAY_BE_SEVERAL = /[\s|;,[]/;
/** A comma may be part of a link, so it separates only before another link or after a file name. */
const BETWEEN_LINKS =
  /[|\n]|[\s,;](?=https?:\/\/)|(?<=\.(?:jpe?g|png|webp|gif|avif|svg))(?:[,;]|\s(?=\S+\.\w{3}))|["'] ?, ?["']/i;

export function looksLikeLink(value: Value): boolean {
  const text = String(value).slice(0, 500);
  return (
    /^\W{0,3}(?:https?:|www\.)|^\.{0,2}\/\S|^[\w.-]{3,}\/[\w./?=&%-]{2,}$/i.test(text) || FILE.test(text)
  );
}

/** The picture that a site shows for a home without photos, or its logo. */
export function isStandInPhoto(link: string): boolean {
  return /\/(?:(?:no|sin|sem)[-_]?(?:photo|pic|image|img|foto|imagen|imagem|disponible)|(?:image|photo)[-_]?not[-_]?(?:found|available))[\w-]*\.\w+$|\/(?:(?:(?:web)?site|company|agency)[-_])?logo[\w-]*\.(?:svg|png)$/i.test(
    link,
  );
}

/** The links in a cell of photos: separated by bars, commas, semicolons or spaces, or written as a list. */
export function splitLinks(text: string): string[] {
  if (!MAY_BE_SEVERAL.test(text)) return [text];
  return text
    .split(BETWEEN_LINKS)
    .map((link) => link.trim().replace(/^[["' ]{1,4}|[\]"',; ]{1,4}$/g, ''))
    .filter(Boolean);
}

/** A safe link from a cell, or nothing. Words such as "no photo" would otherwise pass for a relative link. */
export function readLink(text: string, baseUrl?: string | URL): string | undefined {
  if (text.startsWith('http')) return safeUrl(text, baseUrl);
  if (/^www\./i.test(text)) return safeUrl(`https://${text}`);
  // An email address is no link, but a file may be called `front@2x.jpg`.
  return /[./?]/.test(text) && (!/^[^/]*@/.test(text) || FILE.test(text))
    ? safeUrl(text, baseUrl)
    : undefined;
}

export function isWebLink(value: Value): boolean {
  return /^https?:/i.test(String(value));
}

/** Whether a value is the address of a picture, or starts with one. */
export function isImageLink(value: Value): boolean {
  return (
    typeof value === 'string' &&
    /^(?:\W{0,3}https?:\S*|[^:]{1,120})\.(?:jpe?g|png|webp|avif|gif)(?![a-z])/i.test(value.slice(0, 600))
  );
}
