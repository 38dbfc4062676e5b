import { digitsText, type Digits } from "../kit";

// How many digits a person would give: whole units and days, prices to the cent, and yearly money without cents.

export const WHOLE: Digits = { decimals: 0 };
export const PERCENT: Digits = { decimals: 1, unit: "%" };

const threeDigits = (size: number): number => (size > 0 ? Math.min(12, 2 - Math.floor(Math.log10(size))) : 0);

/** For units and days: whole from 10 up. Fewer than that would lose too much, so 2.4 days stays 2.4. */
export function countDigits(value: number): Digits {
  const size = Math.abs(value);
  if (size >= 10 || Math.abs(size - Math.round(size)) < 0.01 * size) return WHOLE;
  return { decimals: Math.max(0, threeDigits(size) - 1) };
}

export const priceDigits = (price: number): Digits => ({ decimals: Math.max(2, threeDigits(price)) });

/** For sums of money of about this size. Cents are kept where the sum is small, or where they are much of a change in it. */
export function moneyDigits(size: number, change = 0): Digits {
  const isFine = Math.abs(size) < 1000 || (Math.abs(change) >= 0.005 && Math.abs(change) < 20);
  return isFine ? priceDigits(Math.abs(size)) : WHOLE;
}

export const countText = (value: number): string => digitsText(value, countDigits(value));
export const moneyText = (value: number): string =>
  digitsText(value, Math.abs(value) < 100 ? priceDigits(value) : WHOLE);
