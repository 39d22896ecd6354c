/** A uuid, a cuid, a ulid or a nanoid, as opposed to a padded counter. */
export function looksRandom(text: unknown): boolean {
  return typeof text === 'string' && /^[\w-]{20,}$/.test(text) && new Set(text).size > 10;
}
