import { speedAlone } from './counting';

console.log(speedAlone(Number(process.argv[2])));
