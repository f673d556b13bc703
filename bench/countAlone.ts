import { countingSpeed, TEN } from './oneThread';

// One of the separate processes that the browser's two workers are compared with.
countingSpeed(TEN, -4, 20_000);
console.log(countingSpeed(TEN, -4, Number(process.argv[2])));
