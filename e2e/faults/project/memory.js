// Factories on a store in memory, for suites about a runner's behaviour that need no database.
import { defineFactory, ref } from 'fixturesmith';

export const rows = new Map();
let lastId = 0;

const store = {
  create(attrs) {
    const row = { id: ++lastId, ...attrs };
    rows.set(row.id, row);
    return row;
  },
  delete({ id }) {
    if (rows.get(id)?.label === 'stuck') throw new Error('the row is locked');
    rows.delete(id);
  },
};

const team = defineFactory('team', { label: '' }).store(store);
const user = defineFactory('user', { label: '', password: 'hunter2', team: ref(team, 'id') })
  .trait('admin', {})
  .store(store);
export const factories = { team, user };

export const count = (label) => [...rows.values()].filter((row) => row.label === label).length;
