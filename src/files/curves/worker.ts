import { exposeToPage } from '../../../workers/exposeToPage';
import { checkSize } from './limits';
import { readCurveFile, type CurveFile } from './readCurveFile';
import type { Choice } from './table';

const curveReader = {
  async read(file: Blob, choice: Choice): Promise<CurveFile> {
    checkSize(file.size);
    return readCurveFile(new Uint8Array(await file.arrayBuffer()), choice);
  },
};

export type CurveReader = typeof curveReader;

exposeToPage(curveReader);
