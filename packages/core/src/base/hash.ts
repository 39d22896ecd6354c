function mix(state: number): number {
  const first = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/** 32 bits of the text: FNV-1a, then mixed. Seeds and journals depend on it, so it must never change. */
export function hash32(text: string, basis = 0x811c9dc5): number {
  let state = basis;
  for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
  return mix(state);
}

/** 64 bits of the text, as 16 hexadecimal digits. */
export function digest(text: string): string {
  const low = hash32(text);
  return [hash32(text, low), low].map((half) => half.toString(16).padStart(8, '0')).join('');
}

/** Numbers in [0, 1) that depend only on the seed. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state) / 2 ** 32;
  };
}
