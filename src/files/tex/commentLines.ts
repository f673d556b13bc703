/** One % line for each line of each comment, so that no line break lets text out of its comment. */
export function commentLines(comments: string[]): string[] {
  return comments
    .flatMap((comment) => comment.split(/\r\n|[\n\v\f\r\u0085\u2028\u2029]/))
    .map((line) => `% ${line.replace(/\p{Cc}/gu, ' ')}`.trimEnd());
}
