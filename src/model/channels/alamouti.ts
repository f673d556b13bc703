import type { Channel } from './channel';

/**
 * Alamouti's code makes two antennas' gains the branches of one stream. Turning the branches changes no decision, so
 * they are taken as the sum and the difference of the two gains, which are independent, each with a real mean.
 */
export function withAlamouti(inner: Channel): Channel {
  const { mean, variance, onesDirection, txCorrelation, phaseStep } = inner.statistics;
  const [cosine, sine] = [Math.cos(phaseStep / 2), Math.sin(phaseStep / 2)];
  const stacked = (rows: Float64Array, inSum: number, inDifference: number): Float64Array =>
    Float64Array.of(...rows.map((each) => each * inSum), ...rows.map((each) => each * inDifference));
  const height = 2 * mean.length;
  return {
    statistics: {
      onesDirection: stacked(onesDirection, Math.SQRT2, 0),
      mean: stacked(mean, Math.SQRT2 * cosine, Math.SQRT2 * sine),
      variance: stacked(variance, 1 + txCorrelation, 1 - txCorrelation),
      phaseStep: 0,
      txCorrelation: 0,
    },
    draw(random, matrix) {
      inner.draw(random, matrix);
      for (let at = 0; at < height; at += 2) {
        const sumReal = (matrix[at] + matrix[height + at]) * Math.SQRT1_2;
        const sumImag = (matrix[at + 1] + matrix[height + at + 1]) * Math.SQRT1_2;
        const differenceReal = (matrix[at] - matrix[height + at]) * Math.SQRT1_2;
        const differenceImag = (matrix[at + 1] - matrix[height + at + 1]) * Math.SQRT1_2;
        matrix[at] = cosine * sumReal + sine * sumImag;
        matrix[at + 1] = cosine * sumImag - sine * sumReal;
        matrix[height + at] = sine * differenceReal - cosine * differenceImag;
        matrix[height + at + 1] = sine * differenceImag + cosine * differenceReal;
      }
    },
  };
}
