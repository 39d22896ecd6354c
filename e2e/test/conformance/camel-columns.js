/** For a client that cannot rename columns, `team_id` is really "teamId". The suite's own SQL is translated. */

export const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export function withCamelColumns(text, dialect) {
  const quote = dialect === 'mysql' ? '`' : '"';
  return text.replaceAll('"Parent Id"', 'parent_id').replace(/\b([a-z]+)_id\b/g, `${quote}$1Id${quote}`);
}

/** A connection that takes and gives the names in snake case. */
export function overCamelColumns({ query, exec, close }, dialect) {
  const renamed = (row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [snake(name), value]));
  return {
    query: async (text, values) => (await query(withCamelColumns(text, dialect), values)).map(renamed),
    exec: (text, values) => exec(withCamelColumns(text, dialect), values),
    close,
  };
}
