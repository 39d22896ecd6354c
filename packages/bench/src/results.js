/** A row's result is `{ work, figures, checks }`: a description, texts, and `{ target, found, met }` objects. */

const digits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

export const count = (value) => value.toLocaleString('en-US');
export const amount = (value, unit) => `${digits.format(value)} ${unit}`;
export const figuresOf = (medians, unit) =>
  Object.entries(medians).map(([name, value]) => `${name} ${amount(value, unit)}`);

// Ratios are rounded against us, so that a miss never reads as the target itself.
export function timesFaster(target, peer, medians) {
  const ratio = medians[peer] / medians.fixturesmith;
  const found = `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`;
  return { target: `${target}× as fast as ${peer}`, found, met: ratio >= target };
}

export function atMostTimes(target, what, ratio) {
  const found = `${(Math.ceil(ratio * 100 - 1e-9) / 100).toFixed(2)}×`;
  return { target: `at most ${target}× ${what}`, found, met: ratio > 0 && ratio <= target };
}
