import { countOf } from '../model/countOf';
import { NoAlphabet } from '../model/infeasible';
import { MOST_CUSTOM_SYMBOLS, parseSymbols } from '../model/schemes/parseSymbols';
import type { Field } from './field';

/** Keeps the text as it was given, but for its spaces, so that a link says what its author wrote. */
export const symbolsField: Field<string> = {
  values: `2 to ${countOf(MOST_CUSTOM_SYMBOLS, 'symbol')} joined by commas; each a string of 0 and 1, or entries joined by colons, such as 0:-0.5j:0.3+0.4j, with antenna 0 last`,
  write: String,
  read(text) {
    const value = text.trim().replaceAll(/\s*([,:])\s*/g, '$1');
    try {
      parseSymbols(value);
      return { value };
    } catch (error) {
      if (error instanceof NoAlphabet) return { problem: `cannot be used: ${error.message}` };
      throw error;
    }
  },
};
