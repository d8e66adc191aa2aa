// The kinds of sort key, in natural order.
export const BOOLEAN = 0;
export const NUMBER = 1;
export const DATE = 2;
export const STRING = 3;
export const ARRAY = 4;
export const BLANK = 5;
