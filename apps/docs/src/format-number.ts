/** The locale is fixed, so that the server and the browser render the same text. */
export function formatNumber(value: number, significantDigits?: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: significantDigits });
}
