const format = new Intl.NumberFormat('en');

export function formatNumber(value: number): string {
  return format.format(value);
}
