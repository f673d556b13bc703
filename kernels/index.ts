// AssemblyScript. Each kernel has a plain loop in `src/model`, which states its contract and gives the same bits.
// The kernels hold no data of their own: `kernelArray` hands out all of the memory.

export { columnProducts } from './columnProducts';
export { scoreSymbols, weighSymbols } from './posteriorSums';
export { addCompareSelect } from './viterbi';
export { zigguratBlock } from './ziggurat';
