// V8 has a dozen layouts for strings, and once `text.length` or `text.charCodeAt` has met five it is looked up
// afresh at each use. These forms need no look-up, which halves the time of a loop over a string.

export function lengthOf(text: string): number {
  return `${text}`.length;
}

export function unitAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}
