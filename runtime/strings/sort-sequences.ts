// The language sort sequences of IBM i, for Latin-1: other characters, then digits, then letters.
import { codePointWeight, comparePadded, stringsEqual, trimTrailingBlanks } from './compare.js';
import { isAscii } from './units.js';

const baseLetter = (character: string): string => character.normalize('NFD').charAt(0).toUpperCase().charAt(0);

function rankOf(code: number): number {
  const character = String.fromCharCode(code);
  const base = baseLetter(character);
  if (!/[0-9A-Z]/.test(base)) return code;
  // Each accent in turn, lower case first.
  const lower = character.toLowerCase();
  return base.charCodeAt(0) * 0x200 + lower.charCodeAt(0) * 2 + (character === lower ? 0 : 1);
}

let ranks: Uint32Array | undefined;

function dictionaryWeight(unit: number): number {
  ranks ??= Uint32Array.from({ length: 0x100 }, (_, code) => rankOf(code));
  return ranks[unit] ?? 0x10000 + codePointWeight(unit);
}

/** Gives characters of shared weight one spelling. Positions stay as they were. */
export function foldCase(text: string): string {
  if (isAscii(text)) return text.toUpperCase();
  return text.replace(/[a-zÀ-ÿ]/g, (letter) => (/[A-Z]/.test(baseLetter(letter)) ? baseLetter(letter) : letter));
}

export const compareDictionary = (a: string, b: string): number => comparePadded(a, b, 0x20, dictionaryWeight);

export const compareCaseless = (a: string, b: string): number => compareDictionary(foldCase(a), foldCase(b));

export const caselessEqual = (a: string, b: string): boolean => a === b || stringsEqual(foldCase(a), foldCase(b));

export const caselessKey = (text: string): string => foldCase(trimTrailingBlanks(text));
